/** A worksheet's cell may contain a number. Every cell of a text file is a string. */
export type TableCell = string | number;

export type DecimalMark = '.' | ',';

/** The role of a point or a comma in the numbers of one table. */
export type MarkRole = 'decimal' | 'grouping';

/** A number as a cell spells it. */
export interface Spelling {
  /** With `doubt`, the value if that mark is the decimal one. */
  value: number;
  /** What follows the digits, such as a unit. */
  suffix: string;
  /** The marks whose role the spelling itself shows. */
  roles: Partial<Record<DecimalMark, MarkRole>>;
  /** The mark of a number such as `1,234`, which alone could be read either way. */
  doubt?: DecimalMark;
}

const LONGEST = 64;
const NUMBER = /^([+-]?) ?([\d.,](?:[\d.,' ]*[\d.,])?)(e[+-]?\d+)? ?([\p{L}°%][^,;]*)?$/iu;
const SPACED = /^[1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d*)?$|^\d+[.,](?:\d{3} )+\d{1,3}$/;
const SINGLE_MARK = /^(?=.*\d)\d*([.,])\d*$/;
const GROUPED = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;

/** A cell's text without the invisible and typographic characters that copying brings along. */
export const tidy = (cell: TableCell | undefined): string =>
  String(cell ?? '')
    .replace(/(?!(?<=\p{Extended_Pictographic})\u200d)\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim();

function readDigits(
  written: string,
  certain: boolean,
): (Pick<Spelling, 'roles' | 'doubt'> & { digits: string }) | undefined {
  if (SPACED.test(written)) return readDigits(written.replace(/[ ']/g, ''), true);
  if (/^\d+$/.test(written)) return { digits: written, roles: {} };
  const single = SINGLE_MARK.exec(written)?.[1] as DecimalMark | undefined;
  const [, grouping, decimal] = GROUPED.exec(written) ?? [];
  if (single) {
    const digits = written.replace(',', '.');
    return grouping && !certain ? { digits, roles: {}, doubt: single } : { digits, roles: { [single]: 'decimal' } };
  }
  if (!grouping) return undefined;
  const digits = written.replaceAll(grouping, '').replace(',', '.');
  return { digits, roles: { [grouping]: 'grouping', ...(decimal && { [decimal]: 'decimal' }) } };
}

/** Reads a number in any common spelling; undefined if the cell holds none. */
export function spellingOf(cell: TableCell | undefined): Spelling | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? { value: cell, suffix: '', roles: {} } : undefined;
  const plain = tidy(cell)
    .replace(/[−–‒‐‑]/g, '-')
    .replaceAll('’', "'");
  const [, sign, written, exponent = '', suffix = ''] = (plain.length <= LONGEST && NUMBER.exec(plain)) || [];
  const read = written ? readDigits(written, exponent !== '') : undefined;
  if (!read) return undefined;
  const value = Number(sign + read.digits + exponent);
  return Number.isFinite(value) ? { value, suffix, roles: read.roles, doubt: read.doubt } : undefined;
}

/** A number, alone or with a short word that may be its unit. A type code such as `4A80B2` is not one. */
export const looksNumeric = (cell: TableCell | undefined): boolean => /^\D{0,5}$/.test(spellingOf(cell)?.suffix ?? '0');

/** The role of each separator that the table's other numbers show unambiguously and consistently. */
export function markRoles(rows: readonly (readonly TableCell[])[]): Partial<Record<DecimalMark, MarkRole>> {
  const seen = { '.': new Set<MarkRole>(), ',': new Set<MarkRole>() };
  for (const row of rows) {
    for (const cell of row) {
      const roles = spellingOf(cell)?.roles ?? {};
      if (roles['.']) seen['.'].add(roles['.']);
      if (roles[',']) seen[','].add(roles[',']);
    }
  }
  const only = (roles: Set<MarkRole>): MarkRole | undefined => (roles.size === 1 ? [...roles][0] : undefined);
  return { '.': only(seen['.']), ',': only(seen[',']) };
}
