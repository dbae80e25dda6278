import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { chosenLanguage, DEFAULT_SETTINGS, type Settings } from '../../shared/api/settings.ts';
import { say, type Filler } from '../../shared/basics/i18n/text.ts';
import type { Display } from '../../shared/basics/units/display.ts';
import { host } from '../host/index.ts';

/** The language, theme and units. They change how values are shown, and never a stored value. */
export const useSettings = defineStore('settings', () => {
  const chosen = shallowRef(DEFAULT_SETTINGS);
  const locale = ref(navigator.language);
  const darkQuery = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = ref(darkQuery.matches);
  darkQuery.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));

  const language = computed(() => chosenLanguage(chosen.value, locale.value));
  const units = computed(() => chosen.value.units);
  const display = computed<Display>(() => ({ language: language.value, units: units.value }));
  const theme = computed(() => {
    if (chosen.value.theme !== 'system') return chosen.value.theme;
    return systemIsDark.value ? 'dark' : 'light';
  });

  function change(changes: Partial<Settings>): void {
    chosen.value = { ...chosen.value, ...changes };
    void host.saveSettings(chosen.value);
  }

  // Charts read the theme's colours as soon as it changes, so the page must have them first.
  watchEffect(
    () => {
      document.documentElement.lang = language.value;
      document.documentElement.dataset.theme = theme.value;
    },
    { flush: 'sync' },
  );

  return { chosen, locale, language, units, display, theme, change };
});

/** A phrase, a number or the user's own words, in the window's language. */
export const t = (filler: Filler): string => say(filler, useSettings().language);
