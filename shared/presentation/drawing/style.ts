import type { Dash, Tone, Weight } from './shapes.ts';

/** mm, from the series of ISO 128. */
export const LINE_WIDTHS: Record<Weight, number> = { thin: 0.18, medium: 0.35, heavy: 0.7 };

/** Lengths of dash and gap in turn, mm. */
export const DASH_PATTERNS: Record<Dash, readonly number[]> = {
  solid: [],
  dashed: [2.2, 1.3],
  dotted: [0.2, 1],
  'dash-dot': [4, 1.1, 0.2, 1.1],
  'long-dash': [5.5, 1.6],
  'dash-dot-dot': [4, 1, 0.2, 1, 0.2, 1],
};

const DASHES = Object.keys(DASH_PATTERNS) as Dash[];

/** The dash of a chart's curve by its place, so that curves differ without colour. */
export const dashOfCurve = (index: number): Dash => DASHES[index % DASHES.length];

/** Gives a tone its colour. */
export type Palette = (tone: Tone) => string;

const ROLE_COLOURS: Record<Exclude<Tone, number>, string> = {
  ink: '#111111',
  muted: '#5f6670',
  faint: '#c9ced6',
  paper: '#ffffff',
  accent: '#0b5cad',
  warning: '#b26a00',
  danger: '#c62828',
};

/** Dark enough to survive a monochrome printer. */
const CURVE_COLOURS = ['#0b5cad', '#c2410c', '#15803d', '#7e22ce', '#a16207', '#0e7490', '#be185d', '#475569'];

export const PRINT: Palette = (tone) =>
  typeof tone === 'number' ? CURVE_COLOURS[tone % CURVE_COLOURS.length] : ROLE_COLOURS[tone];

/** `--tone-ink`, `--tone-paper` and so on, and `--tone-0` to `--tone-7`, which the window's theme sets. */
export const THEME: Palette = (tone) =>
  `var(--tone-${typeof tone === 'number' ? tone % CURVE_COLOURS.length : tone},${PRINT(tone)})`;

/** CSS pixels in a millimetre. */
export const PIXELS_PER_MM = 96 / 25.4;
