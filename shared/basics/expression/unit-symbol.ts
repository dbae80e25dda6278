import { SPELLINGS, type NamedUnit } from '../units/quantities.ts';

/** One part of a symbol: its first word, a word that multiplies or divides, or a power. */
const PART = /(?:1\/|[*·⋅×/])?(?:[°%]|\p{L}[\p{L}\p{N}_]*)|\^\d+/uy;

/** A symbol as it is written in an expression. */
export const plainSymbol = (symbol: string): string => symbol.replace(/[·⋅×]/g, '*');

const keyOf = (symbol: string): string => plainSymbol(symbol).replace('²', '^2').replace('³', '^3').normalize('NFKC');

/** A product may be written without its sign (`Nm`), and a single word in any letter case (`RPM`). */
const UNITS = new Map<string, NamedUnit>();
for (const { quantity, unit } of SPELLINGS) {
  const keys = Object.values(unit.symbol).flatMap((symbol) => [keyOf(symbol), keyOf(symbol).replaceAll('*', '')]);
  const words = keys.filter((key) => /^\p{L}+$/u.test(key)).map((key) => key.toLowerCase());
  for (const key of [...keys, ...words]) if (!UNITS.has(key)) UNITS.set(key, { ...unit, quantity });
}

/** No symbol has more parts than `N*m*s/rad`. */
const MAX_PARTS = 4;

/**
 * The longest unit whose symbol starts at this index, and where it ends. A symbol has no spaces, so `2 N*m` is a
 * torque, and `2 N * m` is a force times the parameter `m`.
 */
export function unitAt(source: string, start: number): { unit: NamedUnit; end: number } | undefined {
  let found: ReturnType<typeof unitAt>;
  PART.lastIndex = start;
  for (let parts = 0; parts < MAX_PARTS && PART.test(source); parts++) {
    const key = keyOf(source.slice(start, PART.lastIndex));
    const unit = UNITS.get(key) ?? (parts === 0 ? UNITS.get(key.toLowerCase()) : undefined);
    if (unit) found = { unit, end: PART.lastIndex };
  }
  return found;
}

/** Whether the text that follows a symbol would be read as more of it. */
export const extendsSymbol = (symbol: string, following: string): boolean =>
  (unitAt(symbol + following, 0)?.end ?? 0) > symbol.length;
