import type { Language, Text } from '../../shared/basics/i18n/text.ts';
import type { Advice, Warning } from '../../shared/results/results.ts';

/** A warning before it is given its subject. */
export type PartWarning = readonly [code: string, text: Text, advice?: Advice];

export const warningsOf = (subject: string, warnings: Iterable<PartWarning>, language: Language): Warning[] =>
  Array.from(warnings, ([code, text, advice]) => ({ code, subject, message: text[language], text, ...advice }));
