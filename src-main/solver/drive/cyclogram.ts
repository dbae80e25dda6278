import { dot, unitVector } from '../../../shared/basics/geometry.ts';
import type { Linkage } from '../../../shared/project/model/linkage.ts';
import type { Load, StrokeLoad } from '../../../shared/project/model/loads.ts';
import type { LinearTable } from '../../../shared/project/model/table.ts';
import type { LoadStroke, SliderLoad } from '../../../shared/results/drive.ts';
import { Strokes } from '../linkage/loads/strokes.ts';
import { slideOf } from '../linkage/motion/attachment.ts';
import type { Shaft } from './shaft.ts';

/** The intervals in which a force that is given against the travel is sampled over each stroke. */
const SAMPLES = 36;
/** Degrees. */
const SAME_TRAVEL = 1e-6;

/** A varying force along a fixed guide is treated as a piston's, whose head is on the side that the force comes from. */
function asStrokeLoad(load: Load, { joints }: Linkage): StrokeLoad | undefined {
  if (load.type === 'stroke') return load.strokes.length > 1 ? load : undefined;
  if (load.type !== 'force' || typeof load.magnitude === 'number' || load.turnsWithLink) return undefined;
  const joint = joints.findIndex(({ type, first, second }) => type === 'slider' && first === 0 && second === load.link);
  const slider = joints[joint];
  const along = slider?.type === 'slider' ? dot(unitVector(slider.angle), unitVector(load.direction)) : 0;
  if (Math.abs(along) < 1 - 1e-9) return undefined;
  const strokes = [0, 1].map(() => ({ at: [0], value: [0] }));
  return { ...load, type: 'stroke', joint, head: along > 0 ? -1 : 1, strokes, measure: 'length', phase: 0 };
}

/** The stretches between dead centres. One that the end of the cycle interrupts is listed once, and ends beyond it. */
function stretchesOf(strokes: Strokes, curves: readonly LinearTable[], cycle: number): LoadStroke[] {
  const starts = strokes.breaks
    .toSorted((a, b) => a - b)
    .map((from) => ({ from, curve: curves.indexOf(strokes.curveAt(from + SAME_TRAVEL)) }))
    .filter(({ curve }, i, all) => curve !== all.at(i - 1)?.curve);
  return starts.map((start, i) => ({ ...start, to: starts[i + 1]?.from ?? starts[0].from + cycle }));
}

function sliderLoadOf({ forces, cycle }: Shaft, index: number, travels: Float64Array): SliderLoad[] {
  const { motion } = forces;
  const load = motion.plan.linkage.loads[index];
  const piston = asStrokeLoad(load, motion.plan.linkage);
  if (!piston) return [];
  const solver = new Strokes(piston, motion);
  const stateAt = (travel: number): [place: number, force: number] => {
    motion.moveTo(travel);
    forces.reduce(travel);
    const [{ fx, fy }, { ux, uy }] = [forces.loads[index], solver.attachment.own];
    return [solver.position(slideOf(solver.attachment)[0]), 0 - piston.head * (fx * ux + fy * uy)];
  };
  const states = Array.from(travels, stateAt);
  const [place, force] = [0, 1].map((field) => Float64Array.from(states, (state) => state[field]));
  const strokes = stretchesOf(solver, piston.strokes, cycle);
  if (strokes.length === 0) return [];
  if (load.type === 'stroke') return [{ load: index, curves: load.strokes, strokes, place, force }];
  const outward = strokes.findIndex(({ curve }) => curve === 0);
  const inOrder = [...strokes.slice(outward), ...strokes.slice(0, outward)];
  const curves = inOrder.map(({ from, to }): LinearTable => {
    const rows = Array.from({ length: SAMPLES + 1 }, (_, i) => stateAt((from + ((to - from) * i) / SAMPLES) % cycle));
    rows.sort((a, b) => a[0] - b[0]);
    return { at: rows.map((row) => row[0]), value: rows.map((row) => row[1]) };
  });
  return [{ load: index, curves, strokes: inOrder.map((stroke, curve) => ({ ...stroke, curve })), place, force }];
}

/** The loads that push a slider differently on its strokes, with their values at these travels. */
export const sliderLoadsOf = (shaft: Shaft, travels: Float64Array): SliderLoad[] =>
  shaft.forces.loads.flatMap((_, index) => sliderLoadOf(shaft, index, travels));
