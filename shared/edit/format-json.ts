export const LINE_WIDTH = 120;

/** How a file is laid out. */
export interface Style {
  /** One level of indentation. */
  step: string;
  newline: string;
}

const PLAIN: Style = { step: '  ', newline: '\n' };

/** An object's entries as a file would hold them. */
export const storedEntries = (value: object): [string, unknown][] =>
  Object.entries(value).filter(([, entry]) => entry !== undefined);

const isContainer = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const keyText = (key: string): string => `${JSON.stringify(key)}: `;

export function onOneLine(value: unknown): string {
  if (!isContainer(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(onOneLine).join(', ')}]`;
  const entries = storedEntries(value).map(([key, entry]) => keyText(key) + onOneLine(entry));
  return `{${entries.join(', ')}}`;
}

/** Packs short items into as few lines as fit. */
function packItems(items: readonly string[], room: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length + 3 <= room) lines[lines.length - 1] = `${last}, ${item}`;
    else lines.push(item);
  }
  return lines;
}

function linesOf(value: object, style: Style, indent: string): string[] {
  if (!Array.isArray(value)) {
    return storedEntries(value).map(
      ([key, entry]) => keyText(key) + formatJson(entry, style, indent, indent.length + keyText(key).length),
    );
  }
  if (value.some(isContainer)) return value.map((item) => formatJson(item, style, indent, indent.length));
  return packItems(value.map(onOneLine), LINE_WIDTH - indent.length);
}

function onSeveralLines(value: object, style: Style, indent: string): string {
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const inner = indent + style.step;
  const lines = linesOf(value, style, inner).map((line) => style.newline + inner + line);
  return open + lines.join(',') + style.newline + indent + close;
}

/**
 * JSON that starts at `column` of a line indented by `indent`: on that line if it fits, and otherwise on several lines.
 */
export function formatJson(value: unknown, style: Style, indent: string, column: number): string {
  const line = onOneLine(value);
  return isContainer(value) && column + line.length >= LINE_WIDTH ? onSeveralLines(value, style, indent) : line;
}

/** The text of a new file. */
export const formatFile = (data: object): string => `${onSeveralLines(data, PLAIN, '')}\n`;
