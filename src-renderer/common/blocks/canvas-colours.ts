import type { Tone } from '../../../shared/presentation/drawing/shapes.ts';
import { THEME } from '../../../shared/presentation/drawing/style.ts';

const colours = new Map<string, string>();

/** The value of one of the theme's variables, which a canvas cannot read itself. */
export function themed(variable: string): string {
  const key = `${document.documentElement.dataset.theme}${variable}`;
  const known = colours.get(key) ?? getComputedStyle(document.documentElement).getPropertyValue(variable);
  colours.set(key, known);
  return known;
}

export const colourOf = (tone: Tone): string => themed(/--[\w-]+/.exec(THEME(tone))?.[0] ?? '');
