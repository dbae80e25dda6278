import { formatNumber } from './number.ts';

export const LANGUAGES = ['en', 'uk'] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * A phrase in every language. It is plain data, so it can pass between processes, and the language is chosen on
 * display.
 */
export type Text = Readonly<Record<Language, string>>;

/** What may fill a placeholder. A string is a user's own words, and is never translated. */
export type Filler = string | number | Text;

type Placeholders<S> = S extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;

export const text = (en: string, uk: string): Text => ({ en, uk });

/** Builds a phrase language by language. */
export const inEach = (write: (language: Language) => string): Text => ({ en: write('en'), uk: write('uk') });

export function say(filler: Filler, language: Language): string {
  if (typeof filler === 'number') return formatNumber(filler, language);
  return typeof filler === 'string' ? filler : filler[language];
}

/** A name, number or symbol as a phrase. */
export const verbatim = (filler: Filler): Text => inEach((language) => say(filler, language));

/** A phrase with `{name}` placeholders, which the type checker requires the caller to fill. */
export function template<const S extends string>(
  en: S,
  uk: string,
): (fillers: Record<Placeholders<S>, Filler>) => Text {
  const phrase = text(en, uk);
  return (fillers) =>
    inEach((language) =>
      phrase[language].replace(/\{(\w+)\}/g, (_, name: Placeholders<S>) => say(fillers[name], language)),
    );
}

export const joined = (parts: readonly Filler[], separator = ', '): Text =>
  inEach((language) => parts.map((part) => say(part, language)).join(separator));

/** Removes the middle of a user's text if it is too long for a message. */
export const shortened = (words: string): string =>
  words.length > 240 ? `${words.slice(0, 60)}…${words.slice(-60)}` : words;

export const capitalised = (phrase: Text): Text =>
  inEach((language) => phrase[language].replace(/^./, (first) => first.toUpperCase()));

export const quoted = (name: Filler): Text =>
  text(`"${shortened(say(name, 'en'))}"`, `«${shortened(say(name, 'uk'))}»`);

export const quotedList = (names: readonly Filler[]): Text => joined(names.map(quoted));

/** The language for a locale such as `uk-UA` or `uk_UA.UTF-8`. */
export const languageOf = (locale: string | undefined): Language => (/^uk(?![a-z])/i.test(locale ?? '') ? 'uk' : 'en');
