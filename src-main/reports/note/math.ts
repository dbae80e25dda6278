import {
  BuilderElement,
  createMathAccentCharacter,
  createMathBase,
  MathFraction,
  MathRadical,
  MathRun,
  MathSubScript,
  MathSubSuperScript,
  MathSuperScript,
  type MathComponent,
} from 'docx';
import { scriptsOf } from '../../../shared/presentation/content/present.ts';
import { legal } from '../xml.ts';

/** A segment of an Office Math equation, with its approximate width in digits. */
export interface MathPiece {
  parts: MathComponent[];
  width: number;
  /** How many lines of letters its fractions stack; 1 if absent. */
  storeys?: number;
  startsWithWords?: boolean;
}

const SCRIPT_WIDTH = 0.8;

export const row = (...pieces: MathPiece[]): MathPiece => ({
  parts: pieces.flatMap(({ parts }) => parts),
  width: pieces.reduce((sum, { width }) => sum + width, 0),
  storeys: Math.max(1, ...pieces.map(({ storeys = 1 }) => storeys)),
  startsWithWords: pieces.at(0)?.startsWithWords,
});

/** Upright, and never read as an operator or a keyword. LibreOffice would end the words at a straight quotation mark. */
export const words = (text: string): MathPiece => ({
  parts: [new MathRun({ text: legal(text).replaceAll('"', '”'), normalText: true })],
  width: text.length * 1.1,
  startsWithWords: true,
});

export const operator = (sign: string): MathPiece => ({ parts: [new MathRun(sign)], width: sign === '⋅' ? 1.4 : 2.6 });

/** Digits with their sign. As words, LibreOffice would set them to the left of a fraction's bar. */
export const digits = (text: string): MathPiece => ({ parts: [new MathRun(text)], width: text.length * 1.05 });

const letter = (text: string): MathPiece => ({ parts: [new MathRun(text)], width: 1.5 });

const element = (name: string, children: BuilderElement[]): BuilderElement => new BuilderElement({ name, children });

const setting = (name: string, value: string): BuilderElement =>
  new BuilderElement<{ value: string }>({ name, attributes: { value: { key: 'm:val', value } } });

export function bracketed({ parts, width, storeys }: MathPiece, open = '(', close = ')'): MathPiece {
  // LibreOffice draws low stretching brackets so narrow that they look like bars.
  if (open === '(' && (storeys ?? 1) === 1) return row(words(open), { parts, width }, words(close));
  const marks = element('m:dPr', [setting('m:begChr', open), setting('m:endChr', close)]);
  return { parts: [element('m:d', [marks, createMathBase({ children: parts })])], width: width + 1.6, storeys };
}

function arrowed({ parts, width }: MathPiece): MathPiece {
  const arrow = element('m:accPr', [createMathAccentCharacter({ accent: '\u20d7' })]);
  return { parts: [element('m:acc', [arrow, createMathBase({ children: parts })])], width };
}

/** LibreOffice sets what starts with words to the left of a fraction's bar, unless something invisible comes first. */
const centred = ({ parts, startsWithWords }: MathPiece): MathComponent[] =>
  startsWithWords ? [new MathRun('\u200b'), ...parts] : parts;

export const fraction = (above: MathPiece, below: MathPiece): MathPiece => ({
  parts: [new MathFraction({ numerator: centred(above), denominator: centred(below) })],
  width: Math.max(above.width, below.width) + 1,
  storeys: (above.storeys ?? 1) + (below.storeys ?? 1),
});

export const root = ({ parts, width, storeys = 1 }: MathPiece): MathPiece => ({
  parts: [new MathRadical({ children: parts })],
  width: width + 2,
  storeys: storeys + 0.2,
});

function withScripts(children: MathComponent[], below?: MathPiece, above?: MathPiece): MathComponent[] {
  if (below && above) return [new MathSubSuperScript({ children, subScript: below.parts, superScript: above.parts })];
  if (below) return [new MathSubScript({ children, subScript: below.parts })];
  return above ? [new MathSuperScript({ children, superScript: above.parts })] : children;
}

export const scripted = (
  { parts, width, storeys, startsWithWords }: MathPiece,
  below?: MathPiece,
  above?: MathPiece,
): MathPiece => ({
  parts: withScripts(parts, below, above),
  width: width + SCRIPT_WIDTH * Math.max(below?.width ?? 0, above?.width ?? 0),
  storeys,
  startsWithWords,
});

/** A symbol written with `_{…}` and `^{…}`, or such a symbol between bars or brackets. A lone letter is italic. */
export function symbolPiece(symbol: string, vector = false): MathPiece {
  if (/^\|.+\|$/.test(symbol)) return bracketed(symbolPiece(symbol.slice(1, -1)), '|', '|');
  const [, segment, closing] = /^\((.+)(\)′?)$/.exec(symbol) ?? [];
  if (segment) return row(words('('), symbolPiece(segment), words(closing));
  const bases: { base: MathPiece; subscript?: MathPiece; superscript?: MathPiece }[] = [];
  for (const { text, script } of scriptsOf(symbol)) {
    const last = bases.at(-1);
    if (script && last) last[script] = words(text);
    else if (/^[ΣΔ]?\p{L}[′″]?$/u.test(text))
      bases.push({ base: row(...[...text].map((one) => (/[ΣΔ′″]/.test(one) ? words(one) : letter(one)))) });
    else bases.push({ base: words(text) });
  }
  return row(
    ...bases.map(({ base, subscript, superscript }) => scripted(vector ? arrowed(base) : base, subscript, superscript)),
  );
}
