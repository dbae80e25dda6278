import { own } from '../names.ts';
import { inEach, say, type Filler, type Text } from './text.ts';

/* A symbol is a text in which `_{…}` is a subscript and `^{…}` a superscript. */

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega';
const GREEK_LETTERS = 'αβγδεζηθικλμνξοπρστυφχψω';

/** `delta` is δ, and `Delta` is Δ. */
const GREEK: Record<string, string> = Object.fromEntries(
  GREEK_NAMES.split(' ').flatMap((name, i) => [
    [name, GREEK_LETTERS[i]],
    [name[0].toUpperCase() + name.slice(1), GREEK_LETTERS[i].toUpperCase()],
  ]),
);

const withGreekLetters = (words: string): string => words.replace(/[A-Z]?[a-z]+/g, (word) => own(GREEK, word) ?? word);

const withoutMarks = (words: string): string => words.replace(/[_^{}]/g, '');

/** A symbol as a user types it: `m_2`, `R_{0 3}`, `P₃` or `omega_1`. Marks that make no script are dropped. */
export function typedSymbol(typed: string): string {
  return withGreekLetters(typed.trim())
    .replace(/[₀-₉]+/g, (digits) => `_{${digits.normalize('NFKC')}}`)
    .split(/([_^](?:\{[^{}]+\}|[^\s_^{}]+))/)
    .map((piece, i) => (i % 2 === 1 ? `${piece[0]}{${withoutMarks(piece)}}` : withoutMarks(piece)))
    .join('');
}

/**
 * The symbol that a name spells, if it is one letter with an index: `l1`, `xK`, `F_max`, `omega2`. A word spells none.
 */
export function spelledSymbol(name: string): string | undefined {
  const [, letter, index] =
    /^(\p{L})(|\d[\p{L}\d]*|_[\p{L}\d]+|(?<=\p{Ll})\p{Lu}[\p{L}\d]*)$/u.exec(withGreekLetters(name)) ?? [];
  return index ? `${letter}_{${withoutMarks(index)}}` : letter;
}

/** A symbol without its subscript, and the subscript, which may be empty. */
export function splitSymbol(symbol: string): [letter: string, index: string] {
  return [symbol.replace(/_\{[^}]*\}/, ''), /_\{([^}]*)\}/.exec(symbol)?.[1] ?? ''];
}

/** What stands for a symbol in another one's subscript: the 3 of P₃, or the Q of Q. */
export function indexOf(symbol: string): string {
  const [letter, index] = splitSymbol(symbol);
  return index || withoutMarks(letter);
}

/** Another letter with the index of a symbol: M₃ beside P₃. */
export const indexedLike = (letter: Filler, symbol: Filler): Text =>
  inEach((language) => `${say(letter, language)}_{${indexOf(say(symbol, language))}}`);

/** P′₃ for P₃. */
export const primed = (symbol: Filler): Text =>
  inEach((language) => say(symbol, language).replace(/(?=[_^]\{|$)/, '′'));

/** A symbol where only plain text can stand: l₁, and F_max where there are no such small letters. */
export const inPlainText = (symbol: string): string =>
  symbol
    .replace(/_\{(\d+)\}/g, (_, digits: string) => [...digits].map((digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]).join(''))
    .replace(
      /([_^])\{([^}]*)\}/g,
      (_, mark: string, script: string) => mark + (script.includes(' ') ? `(${script})` : script),
    );
