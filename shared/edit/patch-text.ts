import { parseTree, type Node, type ParseError } from 'jsonc-parser';
import type { Project } from '../project/schema/project.ts';
import { isObject } from '../project/shape.ts';
import { plainJson } from '../project/syntax.ts';
import { formatFile, formatJson, keyText, LINE_WIDTH, onOneLine, storedEntries, type Style } from './format-json.ts';

interface Source extends Style {
  text: string;
}

/** An entry of an object or a list, with the space and the comments before it and after it on its line. */
interface Item {
  lead: string;
  body: string;
  /** Between the entry and its comma. */
  gap: string;
  trail: string;
}

/** An entry of the new value, and the index of the written entry that it continues, if any. */
interface Match {
  key?: string;
  value: unknown;
  from?: number;
}

const COMMENT = String.raw`\/\/[^\r\n]*|\/\*(?:[^*]|\*(?!\/))*\*\/`;
/** What lies between entries: the gap before a comma, comments that end the line, and the rest. */
const BETWEEN = new RegExp(
  String.raw`^(?:((?:\s|(?=(${COMMENT}))\2)*),)?((?:[ \t]*(?:${COMMENT}))+(?=[ \t]*[\r\n]))?([^]*)$`,
);

const endOf = (node: Node): number => node.offset + node.length;
const valueNode = (node: Node): Node => (node.type === 'property' ? (node.children?.[1] ?? node) : node);
const keyOf = (property: Node): string => String(property.children?.[0].value);
const hasComments = (json: string): boolean => json.replace(/"(?:[^"\\]|\\.)*"/g, '').includes('/');
const lineBefore = ({ text }: Source, offset: number): string =>
  text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';

function holds(node: Node, value: unknown): boolean {
  const children = node.children ?? [];
  if (node.type === 'array') {
    return Array.isArray(value) && value.length === children.length && children.every((c, i) => holds(c, value[i]));
  }
  if (node.type !== 'object') return node.value === value;
  const entries = isObject(value) ? new Map(storedEntries(value)) : undefined;
  return entries?.size === children.length && children.every((c) => holds(valueNode(c), entries.get(keyOf(c))));
}

/** Pairs equal items at the end of the list, and pairs the remaining items from the start. */
function matchItems(nodes: readonly Node[], values: readonly unknown[]): Match[] {
  const [commonLength, shift] = [Math.min(nodes.length, values.length), nodes.length - values.length];
  let [head, tail] = [0, 0];
  while (head < commonLength && holds(nodes[head], values[head])) head++;
  while (head + tail < commonLength && holds(nodes[nodes.length - 1 - tail], values[values.length - 1 - tail])) tail++;
  return values.map((value, i) => ({
    value,
    from: i >= values.length - tail ? i + shift : i < commonLength - tail ? i : undefined,
  }));
}

/** A new key with the value or position of a removed key is treated as a rename. The file keeps its key order. */
function matchKeys(nodes: readonly Node[], value: object): Match[] {
  const written = new Map(nodes.map((node, i) => [keyOf(node), i]));
  const matches = storedEntries(value).map(([key, entry]): Match => ({ key, value: entry, from: written.get(key) }));
  const kept = new Set(matches.map(({ from }) => from));
  const lost = new Set([...nodes.keys()].filter((i) => !kept.has(i)));
  for (const [place, match] of matches.entries()) {
    if (match.from !== undefined) continue;
    match.from = lost.has(place) ? place : [...lost].find((i) => holds(valueNode(nodes[i]), match.value));
    lost.delete(match.from ?? -1);
  }
  let last = -1;
  const ranks = new Map(matches.map((match) => [match, match.from === undefined ? last + 0.5 : (last = match.from)]));
  return matches.toSorted((a, b) => Number(ranks.get(a)) - Number(ranks.get(b)));
}

/** The inside of a container: a comment on its opening line, its entries, and what stands before its closing bracket. */
function split(node: Node, { text }: Source): { head: string; items: Item[]; tail: string; lastComma: boolean } {
  const children = node.children ?? [];
  const starts = [node.offset + 1, ...children.map(endOf)];
  const spaces = starts.map((start, i) => {
    const [, gap, , trail = '', lead = ''] =
      BETWEEN.exec(text.slice(start, children[i]?.offset ?? endOf(node) - 1)) ?? [];
    return { gap: gap as string | undefined, trail, lead };
  });
  const items = children.map((child, i) => {
    const { gap = '', trail } = spaces[i + 1];
    return { lead: spaces[i].lead, body: text.slice(child.offset, endOf(child)), gap, trail };
  });
  const last = spaces[spaces.length - 1];
  return { head: spaces[0].trail, items, tail: last.lead, lastComma: last.gap !== undefined };
}

function patchEntry(node: Node, { key, value }: Match, source: Source): string {
  const [inner, name] = [valueNode(node), node.children?.[0]];
  if (key === undefined || !name) return patchNode(node, value, source);
  const written = key === name.value ? source.text.slice(name.offset, endOf(name)) : JSON.stringify(key);
  return written + source.text.slice(endOf(name), inner.offset) + patchNode(inner, value, source);
}

/** A comment on its own line may describe several entries, so it survives the deletion of the entry below it. */
const commentsAbove = (lead: string): string => (/\n[ \t]*$/.test(lead) ? lead.trimEnd() : '');

function patchContainer(node: Node, matches: readonly Match[], source: Source): string {
  const children = node.children ?? [];
  const { head, items, tail, lastComma } = split(node, source);
  const open = [...items.map(({ lead }) => lead), tail].some((space) => space.includes('\n'));
  const outer = indentOf(lineBefore(source, node.offset));
  const indent = items[0]?.lead.includes('\n') ? indentOf(lineBefore(source, children[0].offset)) : outer + source.step;
  const between = open ? source.newline + indent : ' ';
  const first = open ? between : indentOf(items[0]?.lead ?? '');
  let passed = 0;
  const orphans = (upTo: number): string => {
    const skipped = items.slice(passed, upTo).map(({ lead }) => commentsAbove(lead));
    passed = upTo + 1;
    return skipped.join('');
  };
  const written = matches.map((match, i): Item => {
    const lead = i === 0 ? first : between;
    if (match.from === undefined) {
      const key = match.key === undefined ? '' : keyText(match.key);
      const value = open ? formatJson(match.value, source, indent, indent.length + key.length) : onOneLine(match.value);
      return { lead, body: key + value, gap: '', trail: '' };
    }
    const [item, moved] = [items[match.from], match.from !== passed || (i === 0) !== (match.from === 0)];
    const own = moved && !item.lead.includes('\n') ? lead + item.lead.trimStart() : item.lead;
    return { ...item, lead: orphans(match.from) + own, body: patchEntry(children[match.from], match, source) };
  });
  let inside = head;
  let lineEnded = head !== '';
  const append = (space: string, rest: string, trail = ''): void => {
    inside += (lineEnded && !/^[ \t]*[\r\n]/.test(space) ? between : '') + space + rest + trail;
    lineEnded = trail !== '';
  };
  for (const [i, { lead, body, gap, trail }] of written.entries()) {
    append(lead, body + gap + (i < written.length - 1 || lastComma ? ',' : ''), trail);
  }
  const left = orphans(items.length);
  append(left + (left && !tail.includes('\n') ? source.newline + outer : '') + tail, '');
  return source.text[node.offset] + inside + source.text[endOf(node) - 1];
}

function patchNode(node: Node, value: unknown, source: Source): string {
  const written = source.text.slice(node.offset, endOf(node));
  if (holds(node, value)) return written;
  const line = lineBefore(source, node.offset);
  const afresh = (): string => formatJson(value, source, indentOf(line), line.length);
  const children = node.children ?? [];
  let matches: Match[];
  if (node.type === 'array' && Array.isArray(value)) matches = matchItems(children, value);
  else if (node.type === 'object' && isObject(value)) matches = matchKeys(children, value);
  else return afresh();
  const patched = patchContainer(node, matches, source);
  // A container is reformatted if it outgrows its line, becomes empty, or is a packed table whose length has changed.
  const grown = matches.length > children.length || patched.includes('\n');
  const outgrown = !written.includes('\n') && grown && line.length + patched.length >= LINE_WIDTH;
  const table = node.type === 'array' && matches.length !== children.length && typeof matches[0]?.value !== 'object';
  return (outgrown || table || matches.length === 0) && !hasComments(patched) ? afresh() : patched;
}

/**
 * Applies the minimal change that makes the file's text represent the project. Comments, layout and the notation of
 * untouched values are preserved, even across a rename. Text that is empty or is not a JSON object gives a new file.
 */
export function patchText(marked: string, project: Project): string {
  const mark = marked.startsWith('\uFEFF') ? '\uFEFF' : '';
  const text = plainJson(marked);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (root?.type !== 'object' || errors.length > 0) return formatFile(project);
  const source = { text, newline: text.includes('\r\n') ? '\r\n' : '\n', step: /^([ \t]+)"/m.exec(text)?.[1] ?? '  ' };
  return mark + text.slice(0, root.offset) + patchNode(root, project, source) + text.slice(endOf(root));
}
