import type { Text } from '../../../basics/i18n/text.ts';
import { foundTexts, generationFaults, mechanismKindTexts } from '../../../basics/i18n/texts/generation.ts';
import { significant } from '../../../basics/numeric/rounding.ts';
import type { Quantity } from '../../../basics/units/quantities.ts';
import { MAX_EXACT_POSES, type FoundDesign, type SynthesisGallery } from '../../../results/synthesis.ts';
import type { Table } from '../blocks.ts';

/** Fractions of the target's size: an error above the first misses the target, and one below the second is exact. */
const [MISSED, EXACT] = [0.05, 1e-7];

export interface DesignFigure {
  key: 'error' | 'maxError' | 'maxAngleError' | 'size' | 'linkRatio' | 'transmissionAngle' | 'travel';
  label: Text;
  quantity: Quantity;
  value: number;
}

/** The figures by which designs are compared. An error that is only rounding is given as zero. */
export function figuresOf(design: FoundDesign): DesignFigure[] {
  const isExact = design.maxError < EXACT * design.size && (design.maxAngleError ?? 0) < 100 * EXACT;
  const error = (value: number | undefined): number | undefined => (isExact && value ? 0 : value);
  const figures = [
    ['error', 'length', error(design.error)],
    ['maxError', 'length', error(design.maxError)],
    ['maxAngleError', 'angle', error(design.maxAngleError)],
    ['size', 'length', design.size],
    ['linkRatio', 'number', design.linkRatio],
    ['transmissionAngle', 'angle', design.transmissionAngle],
    ['travel', 'angle', design.fullTurn ? 360 : design.travel.at(-1)],
  ] as const;
  return figures.flatMap(([key, quantity, value]) =>
    value === undefined ? [] : { key, label: foundTexts[key], quantity, value: significant(value, 3) },
  );
}

export function galleryTable(designs: readonly FoundDesign[]): Table {
  const rows = designs.map(figuresOf);
  return {
    type: 'table',
    id: 'designs',
    title: foundTexts.bestFirst,
    columns: [
      { key: 'number', label: foundTexts.number, texts: designs.map((_, i) => i + 1) },
      { key: 'kind', label: foundTexts.kind, texts: designs.map(({ kind }) => mechanismKindTexts[kind]) },
      ...rows[0].map(({ key, label, quantity }, i) => ({
        key,
        label,
        quantity,
        values: rows.map((row) => row[i].value),
      })),
    ],
  };
}

/** What the user must be told about a finished search, if anything. */
export function galleryWarning({ designs, targetSize, stopped }: SynthesisGallery): Text | undefined {
  if (stopped) return undefined;
  if (designs.length === 0) return generationFaults.nothingFound;
  const miss = Math.min(...designs.map(({ maxError }) => maxError)) / targetSize;
  const [{ maxAngleError, travel }] = designs;
  if (maxAngleError !== undefined && travel.length <= MAX_EXACT_POSES && miss > EXACT) return generationFaults.inexact;
  return miss > MISSED ? generationFaults.missed({ percent: Math.floor(100 * miss) }) : undefined;
}
