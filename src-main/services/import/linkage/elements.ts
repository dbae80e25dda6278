import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { refuse } from '../../../../shared/basics/fault.ts';
import { quoted, type Text } from '../../../../shared/basics/i18n/text.ts';
import { own } from '../../../../shared/basics/names.ts';
import { importFaults, linkage2Texts } from '../../../texts/import.ts';
import { isUsable, limitParts } from '../drawn.ts';
import { refuseAt } from '../position.ts';

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** An element of a `.linkage2` file. */
export class Element {
  constructor(
    private readonly node: XmlElement,
    private readonly source: string,
  ) {}

  /** Its own children with any of these names. Elements with the same name mean other things at other depths. */
  children(...names: string[]): Element[] {
    const nodes = this.node.children.filter((child) => child instanceof XmlElement);
    const named = nodes.filter(({ name }) => names.includes(name));
    limitParts(named.length);
    return named.map((node) => new Element(node, this.source));
  }

  text(key: string): string | undefined {
    return own(this.node.attributes, key)?.trim() || undefined;
  }

  is(key: string): boolean {
    return this.text(key) === 'true';
  }

  /** Without a fallback, the attribute is required. */
  number(key: string, fallback?: number): number {
    const written = this.text(key);
    if (written === undefined) return fallback ?? this.refuse(linkage2Texts.missing({ element: this.node.name, key }));
    if (NUMBER.test(written) && isUsable(Number(written))) return Number(written);
    return this.refuse(importFaults.badNumber({ place: quoted(key), found: quoted(written) }));
  }

  refuse(text: Text): never {
    return refuseAt(this.source, this.node.start, text);
  }
}

/** Some versions of Linkage leave out the space between two attributes. It writes names without escaping them. */
const repaired = (text: string): string =>
  text
    .trimStart()
    .replace(/(?<= name=")[^"]{1,2000}/g, (name) => name.replaceAll('<', '&lt;'))
    .replace(/="[^"<]*"([a-z])?/gi, (all, next?: string) => (next ? `${all.slice(0, -1)} ${next}` : all))
    .replace(/&(?!#?\w{1,40};)/g, '&amp;');

export function rootElement(text: string): Element {
  const declaration = text.search(/<!(DOCTYPE|ENTITY)/i);
  if (declaration >= 0) refuseAt(text, declaration, linkage2Texts.entities);
  const source = repaired(text);
  try {
    const { root } = parseXml(source, { includeOffsets: true });
    return root?.name === 'linkage2' ? new Element(root, source) : refuse(linkage2Texts.wrongRoot);
  } catch (error) {
    if (error instanceof RangeError) refuse(importFaults.tooDeep);
    if (!(error instanceof XmlError)) throw error;
    return refuseAt(source, error.pos, linkage2Texts.badXml({ reason: quoted(error.message.split(' (line ')[0]) }));
  }
}
