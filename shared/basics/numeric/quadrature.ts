import { rowAt } from './rows.ts';
import { lagrangeWeights } from './lagrange.ts';

/** Four-point Gauss–Lobatto nodes on [0, 1] and their seven-point Kronrod extension, with both rules' weights. */
const NODES = [
  0,
  0.5 - Math.sqrt(1 / 6),
  0.5 - Math.sqrt(1 / 20),
  0.5,
  0.5 + Math.sqrt(1 / 20),
  0.5 + Math.sqrt(1 / 6),
  1,
];
const MIDDLE = 3;
const COARSE = [1, 0, 5, 0, 5, 0, 1].map((weight) => weight / 12);
const FINE = [77, 432, 625, 672, 625, 432, 77].map((weight) => weight / 2940);
/** The ends are sampled this fraction inside a panel, so that a step at a break counts on its own side. */
const INSET = 1e-9;
const MOST_HALVINGS = 14;

/** For each node t, the weights that give the mean over [0, t] of the polynomial through all the nodes. */
const PARTIAL_MEANS = NODES.map((end) => {
  const rows = NODES.map((node) => lagrangeWeights(NODES, node * end));
  return NODES.map((_, j) => rows.reduce((sum, row, i) => sum + FINE[i] * row[j], 0));
});

/** Writes the values at `x` of several functions of like size. */
export type Integrand = (x: number, values: Float64Array) => void;

interface Panel {
  from: number;
  to: number;
  /** Each node's values in turn. */
  values: number[];
  sums: number[];
  error: number;
}

export interface Integrals {
  /** Over the whole range. */
  totals: number[];
  /** The integral of the sum of the functions times these factors, from the first break up to any `x`. */
  running(factors: readonly number[]): (x: number) => number;
}

function runningSum(panels: readonly Panel[], factors: readonly number[]): (x: number) => number {
  const combined = (values: readonly number[], at: number): number =>
    factors.reduce((sum, factor, i) => sum + factor * values[at + i], 0);
  let total = 0;
  const pieces = panels.map(({ from, to, values, sums }) => {
    const atNodes = NODES.map((_, node) => combined(values, node * factors.length));
    const means = PARTIAL_MEANS.map((weights) => weights.reduce((sum, weight, j) => sum + weight * atNodes[j], 0));
    const before = total;
    total += combined(sums, 0);
    return { from, to, before, means };
  });
  const starts = pieces.map(({ from }) => from);
  return (x) => {
    const { from, to, before, means } = pieces[rowAt(starts, x)];
    const weights = lagrangeWeights(NODES, (x - from) / (to - from));
    return before + (x - from) * weights.reduce((sum, weight, j) => sum + weight * means[j], 0);
  };
}

/**
 * The integrals of `count` functions from the first of the rising `breaks` to the last. A panel is halved until its
 * two rules agree to `tolerance` times the integrals' size, which also closes in on kinks and steps between breaks.
 * Values below `noise` are rounding errors, and are not followed.
 */
export function integrals(
  f: Integrand,
  count: number,
  breaks: readonly number[],
  tolerance = 1e-8,
  noise = 0,
): Integrals {
  const row = new Float64Array(count);
  let largest = 0;

  /** A half of a panel takes the values at its ends from the `whole`, starting with that panel's node `start`. */
  function measure(from: number, to: number, whole?: Panel, start = 0): Panel {
    const panel: Panel = { from, to, values: [], sums: [], error: 0 };
    for (let node = 0; node < NODES.length; node++) {
      const isKnown = whole !== undefined && (node === 0 || node === 2 * MIDDLE);
      const at = (start + node / 2) * count;
      if (!isKnown) f(from + (to - from) * (INSET + (1 - 2 * INSET) * NODES[node]), row);
      for (let i = 0; i < count; i++) panel.values.push(isKnown ? whole.values[at + i] : row[i]);
    }
    for (let i = 0; i < count; i++) {
      let [fine, coarse] = [0, 0];
      for (let node = 0; node < NODES.length; node++) {
        const value = panel.values[node * count + i];
        fine += FINE[node] * value;
        coarse += COARSE[node] * value;
        largest = Math.max(largest, Math.abs(value));
      }
      panel.sums.push(fine * (to - from));
      panel.error = Math.max(panel.error, Math.abs(fine - coarse) * (to - from));
    }
    return panel;
  }

  const first = breaks.slice(1).map((to, i) => measure(breaks[i], to));
  const allowed = tolerance * largest * (breaks[breaks.length - 1] - breaks[0]);
  const panels: Panel[] = [];

  function add(panel: Panel, halvings: number): void {
    const { from, to, error } = panel;
    if (error > allowed + noise * (to - from) && halvings < MOST_HALVINGS) {
      add(measure(from, (from + to) / 2, panel, 0), halvings + 1);
      add(measure((from + to) / 2, to, panel, MIDDLE), halvings + 1);
    } else panels.push(panel);
  }

  for (const panel of first) add(panel, 0);
  return {
    totals: Array.from(row, (_, i) => panels.reduce((total, { sums }) => total + sums[i], 0)),
    running: (factors) => runningSum(panels, factors),
  };
}

export const integrate = (...parameters: Parameters<typeof integrals>): number[] => integrals(...parameters).totals;
