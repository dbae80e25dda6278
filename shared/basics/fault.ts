import { say, shortened, template, type Language, type Text } from './i18n/text.ts';

/** The keys that lead from the top of a project file to one of its values. */
export type Path = readonly (string | number)[];

/** One error in the user's input, with its location and cause. */
export interface Fault {
  text: Text;
  /** Empty if the fault does not belong to a single value. */
  path: Path;
  /** Counted from 1, where the file's text is known. */
  line?: number;
  column?: number;
  /** The links at fault, for highlighting. */
  links?: readonly string[];
  /** Set for a number that is out of range, so that the message can use the user's units. */
  range?: OutOfRange;
  /** The services could not be reached, so nothing in the project is at fault. */
  unreached?: true;
}

/** The limit that a number violated. Both numbers are stored values. */
export interface OutOfRange {
  rule: 'positive' | 'notNegative' | 'atLeast' | 'atMost' | 'tooLarge';
  value: number;
  limit: number;
}

const atLine = template('line {line}, column {column}', 'рядок {line}, позиція {column}');

export const formatPath = (path: Path): string =>
  path.map((key, i) => (typeof key === 'number' ? `[${key}]` : (i === 0 ? '' : '.') + shortened(key))).join('');

/** Formats the location and the cause on one line. */
export function formatFault({ text, path, line, column = 1 }: Fault, language: Language): string {
  const position = line === undefined ? '' : say(atLine({ line, column }), language);
  return [position, formatPath(path), text[language]].filter(Boolean).join(': ');
}

/** Bad input, as opposed to a defect. Hosts show its faults, and never its stack. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly faults: readonly Fault[]) {
    super(faults.map((fault) => formatFault(fault, 'en')).join('\n'));
  }
}

export function refuse(text: Text, path: Path = []): never {
  throw new InputError([{ text, path }]);
}

/** A result, or the faults that prevented it, as plain data. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; faults: readonly Fault[] };

export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (error instanceof InputError) return { ok: false, faults: error.faults };
    throw error;
  }
}

export const failure = (text: Text): Outcome<never> => ({ ok: false, faults: [{ text, path: [] }] });
