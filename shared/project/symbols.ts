import { parseExpression } from '../basics/expression/parse.ts';
import { writeExpression } from '../basics/expression/write.ts';
import { inPlainText, spelledSymbol, typedSymbol } from '../basics/i18n/notation.ts';
import { inEach, verbatim, type Text } from '../basics/i18n/text.ts';
import { own } from '../basics/names.ts';
import { described } from './parameters.ts';
import type { Wording } from './schema/common.ts';
import type { Project } from './schema/project.ts';
import { partLabel, wordingText } from './wording.ts';

/** How a joint or a load is shown. */
export interface Captioned {
  label: Text;
  /** Of its force or torque, if the file gives one. See `jointSymbol` and `loadSymbol` for the defaults. */
  symbol?: Text;
}

/** Undefined if the file gives none, or a blank one. */
export function givenSymbol(symbol: Wording | undefined): Text | undefined {
  const typed = wordingText(symbol);
  const given = inEach((language) => typedSymbol(typed[language]));
  return given.en && given.uk ? given : undefined;
}

export function captionOf({ label, symbol }: { label?: Wording; symbol?: Wording }, id: string): Captioned {
  const given = givenSymbol(symbol);
  return { label: partLabel(label, id), ...(given && { symbol: given }) };
}

/** A parameter's own symbol, or else the one that its name spells, or else its name. */
export const parameterSymbol = ({ parameters }: Project, name: string): Text =>
  givenSymbol(described(own(parameters, name) ?? 0).symbol) ?? verbatim(spelledSymbol(name) ?? name);

/** A valid expression over the parameters in their symbols, as plain text. One with a unit in it stays as it was written. */
export function inSymbols(project: Project, source: string): Text {
  if (/[\d)]\s*[\p{L}°%]/u.test(source)) return verbatim(source);
  const expression = parseExpression(source);
  return inEach((language) =>
    inPlainText(writeExpression(expression, (name) => parameterSymbol(project, name)[language], language)),
  );
}
