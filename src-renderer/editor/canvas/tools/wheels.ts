import { distance, dot, subtract, type Vector } from '../../../../shared/basics/geometry.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import type { Draft } from '../../../../shared/edit/draft.ts';
import { roundedDown } from '../../../../shared/edit/motions.ts';
import { findAxes } from '../../../edit/joints/axes.ts';
import { addWheels, PULLEY_SHARE } from '../../../edit/joints/wheels.ts';
import { toolTexts } from '../../../texts/drawing-tools.ts';
import { fieldTexts } from '../../../texts/fields.ts';
import { jointToolTexts as texts } from '../../../texts/joint-editing.ts';
import { jointPreview } from './joint-preview.ts';
import { ring } from './marks.ts';
import type { Tool, ToolSpot, ToolStep } from './tool.ts';

/* The Gear and Belt tools. Both take two wheels, and then their sizes. */

/** As a fraction of the centre distance. A click this close to an axis gives no size, and the default applies. */
const ON_AXIS = 0.04;

const WHEELS: ToolStep[] = [
  { wanted: 'place', prompt: texts.firstWheel },
  { wanted: 'place', prompt: texts.secondWheel },
];

const centresOf = (draft: Draft, spots: readonly ToolSpot[]): Vector[] =>
  findAxes(draft, spots.slice(0, 2)).axes.map(({ at }) => at);

/** The size that was typed, or else the one that the pointer measures, if it is clear of both axes. */
function sizeAt(
  spot: ToolSpot | undefined,
  centres: readonly Vector[],
  measure: (at: Vector) => number,
): number | undefined {
  if (!spot || spot.size === 'default') return undefined;
  const isOnAxis = centres.some((centre) => distance(centre, spot.at) < ON_AXIS * distance(centres[0], centres[1]));
  return spot.size ?? (isOnAxis ? undefined : significant(measure(spot.at), 3));
}

/** With the pitch point at the fraction s of the way from the first axis to the second, the ratio is s / (s − 1). */
function commitGear(draft: Draft, spots: readonly ToolSpot[]): Draft {
  const centres = centresOf(draft, spots);
  const line = subtract(centres[1], centres[0]);
  const ratio = sizeAt(spots.at(2), centres, (at) => {
    const share = dot(subtract(at, centres[0]), line) / dot(line, line);
    return Math.min(Math.abs(share), Math.abs(share - 1)) < ON_AXIS ? -1 : share / (share - 1);
  });
  if (ratio === 1) return commitBelt(draft, spots.slice(0, 2));
  return addWheels(draft, spots.slice(0, 2), { type: 'gear', ratio: ratio ?? -1 });
}

/** The second pulley is as large as the first unless it is given a radius. */
function commitBelt(draft: Draft, spots: readonly ToolSpot[], _magnitude?: number, mode?: string): Draft {
  const centres = centresOf(draft, spots);
  const [first = roundedDown(PULLEY_SHARE * distance(centres[0], centres[1])), second = first] = centres.map(
    (centre, i) => sizeAt(spots.at(2 + i), centres, (at) => distance(at, centre)),
  );
  return addWheels(draft, spots.slice(0, 2), {
    type: 'belt',
    radii: [first, second],
    ...(mode === 'crossed' && { crossed: true }),
  });
}

export const gearTool: Tool = {
  name: toolTexts.names.gear,
  tip: toolTexts.tips.gear,
  key: 'E',
  picture: {
    lines: `${ring(12, 12, 6.5)}M12 2v3.5M12 18.5V22M2 12h3.5M18.5 12H22M5 5l2.4 2.4M16.6 16.6L19 19M5 19l2.4-2.4M16.6 7.4L19 5`,
    shapes: ring(12, 12),
  },
  steps: [
    ...WHEELS,
    { wanted: 'size', prompt: texts.pitchPoint, magnitude: { quantity: 'number', label: fieldTexts['gear.ratio'] } },
  ],
  preview: jointPreview(commitGear, 2),
  commit: commitGear,
  adds: 'joint',
  notice: ({ spots }) => (spots.at(2)?.size === 1 ? texts.beltInstead : undefined),
};

const RADIUS = { quantity: 'length', label: texts.radius } as const;

export const beltTool: Tool = {
  name: toolTexts.names.belt,
  tip: toolTexts.tips.belt,
  key: 'H',
  picture: { lines: 'M8.3 6.1L20.2 9.1M8.3 17.9L20.2 14.9', shapes: ring(7, 12, 6) + ring(19.5, 12, 3) },
  modeLabel: texts.beltType,
  modes: () => Object.entries(texts.belts).map(([value, label]) => ({ value, label })),
  steps: [
    ...WHEELS,
    { wanted: 'size', prompt: texts.firstRadius, magnitude: RADIUS },
    { wanted: 'size', prompt: texts.secondRadius, magnitude: RADIUS },
  ],
  preview: jointPreview(commitBelt, 2),
  commit: commitBelt,
  adds: 'joint',
};
