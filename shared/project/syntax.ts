import { findNodeAtLocation, parseTree, printParseErrorCode, visit, type Node, type ParseError } from 'jsonc-parser';
import { InputError, refuse, type Fault, type Path } from '../basics/fault.ts';
import { quoted, type Text } from '../basics/i18n/text.ts';
import { syntaxTexts } from '../basics/i18n/texts/project.ts';
import { LIMITS } from '../basics/limits.ts';

const OPTIONS = { allowTrailingComma: true };

const EXPECTED: Record<string, Text | undefined> = {
  CommaExpected: syntaxTexts.comma,
  ColonExpected: syntaxTexts.colon,
  ValueExpected: syntaxTexts.value,
  PropertyNameExpected: syntaxTexts.key,
  UnexpectedEndOfString: syntaxTexts.quote,
  CloseBraceExpected: syntaxTexts.bracket,
  CloseBracketExpected: syntaxTexts.bracket,
  EndOfFileExpected: syntaxTexts.end,
};

function positionAt(source: string, offset: number): { line: number; column: number } {
  const lines = source.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

function refuseAt(source: string, offset: number, text: Text, path: Path = []): never {
  throw new InputError([{ text, path, ...positionAt(source, offset) }]);
}

function causeOf(source: string, { error, offset, length }: ParseError): Text {
  const code = printParseErrorCode(error);
  const atEnd = offset + length >= source.trimEnd().length;
  const isLastBracket = length === 1 && source[offset] === '}';
  if (atEnd && code !== 'EndOfFileExpected' && !isLastBracket) return syntaxTexts.truncated;
  if (/^\d,\d$/.test(source.slice(offset - 2, offset + 1))) return syntaxTexts.decimalComma;
  const what = EXPECTED[code];
  if (what) return syntaxTexts.expected({ what });
  return syntaxTexts.unexpected({ found: quoted(source.slice(offset, offset + Math.min(length, 20))) });
}

/** Stops at the first error, and at the first bracket, key or value past a limit, before any tree is built. */
function checkSyntax(source: string): void {
  const keysInOpenBrackets: number[] = [];
  let values = 0;
  const count = (offset: number): void => {
    if (++values > LIMITS.fileValues) refuseAt(source, offset, syntaxTexts.tooManyValues({ limit: LIMITS.fileValues }));
  };
  const enter = (offset: number): void => {
    count(offset);
    if (keysInOpenBrackets.push(0) <= LIMITS.nesting) return;
    refuseAt(source, offset, syntaxTexts.tooDeep({ limit: LIMITS.nesting }));
  };
  const leave = (): void => void keysInOpenBrackets.pop();
  visit(
    source,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: (_value, offset) => count(offset),
      onObjectProperty(_key, offset, _length, _line, _column, path) {
        if (++keysInOpenBrackets[keysInOpenBrackets.length - 1] <= LIMITS.keys) return;
        refuseAt(source, offset, syntaxTexts.tooManyKeys({ limit: LIMITS.keys }), path());
      },
      onError: (error, offset, length) => refuseAt(source, offset, causeOf(source, { error, offset, length })),
    },
    OPTIONS,
  );
}

function dataOf(node: Node, source: string, path: Path): unknown {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((child, i) => dataOf(child, source, [...path, i]));
  if (node.type !== 'object') return node.value;
  const entries = new Map<string, unknown>();
  for (const [key, value] of children.map((property) => property.children ?? [])) {
    const name = key.value as string;
    if (entries.has(name)) refuseAt(source, key.offset, syntaxTexts.repeatedKey({ key: quoted(name) }), path);
    entries.set(name, dataOf(value, source, [...path, name]));
  }
  // Unlike assignment, this keeps a key named __proto__ as an ordinary key.
  return Object.fromEntries(entries);
}

/** Matches a string, a comment or, outside both, a typographic minus or a no-break space. */
const WORDS_OR_SIGN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[−–\u00a0\u202f]/g;

/**
 * Removes the byte-order mark and restores the JSON characters that a word processor replaces, without moving any text.
 */
export const plainJson = (source: string): string =>
  source
    .replace(/^\uFEFF/, '')
    .replace(WORDS_OR_SIGN, (found) => ('"/'.includes(found[0]) ? found : '−–'.includes(found) ? '-' : ' '));

/** Reads JSON with comments and trailing commas. */
export function readJson(marked: string): unknown {
  if (marked.length > LIMITS.fileLength) refuse(syntaxTexts.tooLarge({ limit: LIMITS.fileLength }));
  const source = plainJson(marked);
  if (source.trim() === '') refuse(syntaxTexts.empty);
  checkSyntax(source);
  return dataOf(parseTree(source, [], OPTIONS) ?? refuse(syntaxTexts.empty), source, []);
}

/** Gives each fault the line and column of its path in the text, or of the nearest part of the path that is there. */
export function locateFaults(faults: readonly Fault[], marked: string): Fault[] {
  const source = plainJson(marked);
  const placeless = ({ line, path }: Fault): boolean => line === undefined && path.length > 0;
  const tree = faults.some(placeless) ? parseTree(source, [], OPTIONS) : undefined;
  return faults.map((fault) => {
    for (let depth = fault.path.length; tree && placeless(fault) && depth > 0; depth--) {
      const node = findNodeAtLocation(tree, fault.path.slice(0, depth));
      if (node)
        return { ...fault, ...positionAt(source, (node.parent?.type === 'property' ? node.parent : node).offset) };
    }
    return fault;
  });
}
