import { z } from 'zod';
import { languageOf, type Language } from '../basics/i18n/text.ts';
import { UNIT_SETS } from '../basics/units/quantities.ts';
import { language, unitSystem } from './common.ts';

export const THEMES = ['system', 'light', 'dark'] as const;

export const settingsSchema = z.strictObject({
  language: language.or(z.literal('system')),
  theme: z.enum(THEMES),
  units: unitSystem,
});

/** The user's preferences, which persist between runs. */
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = { language: 'system', theme: 'system', units: UNIT_SETS.engineering };

export const chosenLanguage = (settings: Settings, locale: string): Language =>
  settings.language === 'system' ? languageOf(locale) : settings.language;
