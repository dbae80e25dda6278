import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEGREE } from '../../../shared/basics/geometry.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { appliedForces, closureError, frictionIn, imbalance, rowsWith, stateAt } from '../../support/mechanics.js';
import { randomLinkage } from '../../support/random-linkage.js';

const RUNS = Number(process.env.LINKWRIGHT_RUNS ?? 1);
const dyad = fc.constantFrom('RRR', 'RRP', 'RPR', 'PRP', 'RPP');
const higher = fc.constantFrom('triad', 'slidingTriad', 'tetrad', 'slidingTetrad');
const seed = fc.noBias(fc.nat());
const sum = (values) => values.reduce((total, value) => total + value, 0);
const largest = (series, pattern, row) =>
  Math.max(1, ...Object.keys(series).flatMap((name) => (pattern.test(name) ? [Math.abs(series[name][row])] : [])));

describe.each([
  ['chains of dyads', fc.array(dyad, { minLength: 1, maxLength: 4 }), 60],
  [
    'higher groups among dyads',
    fc.tuple(fc.array(dyad, { maxLength: 1 }), higher, fc.array(dyad, { maxLength: 1 })).map((parts) => parts.flat()),
    15,
  ],
])('random %s', (_, groups, numRuns) => {
  const forAll = (holds, options) =>
    fc.assert(
      fc.property(seed, groups, (number, names) => void holds(randomLinkage(number, names, options), names)),
      { seed: 2, numRuns: numRuns * RUNS, endOnFailure: true },
    );

  test('fall into their groups, and start in the pose that they were built in', () =>
    forAll((project, names) => {
      const { series, structure } = analyse(project, { steps: 1, forces: false });
      const classes = { triad: 3, slidingTriad: 3, tetrad: 4, slidingTetrad: 4 };
      expect(structure.groups.map((group) => (group.class === 2 ? group.kind : group.class))).toEqual(
        names.map((name) => classes[name] ?? name),
      );
      for (const [id, angle] of Object.entries(project.linkage.nearAngles))
        expect(series[`link.${id}.angle`][0]).toBeCloseTo(angle, 5);
    }));

  test('keep their links rigid and their joints closed, and have values exactly outside their dead zones', () =>
    forAll((project) => {
      const { series, problems } = analyse(project, { steps: 90, forces: false });
      const dead = problems.filter(({ code }) => code === 'no-assembly');
      series['driver.angle'].forEach((angle, row) => {
        const isDead = dead.some(({ from, to }) => (angle - from) * (angle - to) < 0);
        if (row < 90) expect(Number.isNaN(series['link.crank.angle'][row])).toBe(isDead);
        if (row < 90 && !isDead)
          expect(closureError(stateAt(project, series, row))).toBeLessThan(1e-10 * largest(series, /\.[xy]$/, row));
      });
    }));

  test('have velocities and accelerations that match finite differences', () =>
    forAll((project) => {
      const step = 1e-4;
      const travels = [0.01, 0.5, 3, 20, 77, 150, 260, 341, 359].flatMap((travel) => [
        travel - step,
        travel,
        travel + step,
      ]);
      const { series } = analyse(project, { travels, forces: false });
      const time = (2 * step * DEGREE) / Math.abs(project.linkage.driver.speed);
      const derivatives = { x: 'vx', y: 'vy', vx: 'ax', vy: 'ay', angle: 'omega', omega: 'epsilon' };
      for (const row of rowsWith(series['link.crank.angle']).filter((at) => at % 3 === 1)) {
        const steepest = largest(series, /\.(a[xy]|epsilon)$/, row);
        // Beside a limit position the differences themselves are too coarse.
        const allowed = steepest * Math.max(1e-6, 1e-9 * steepest);
        for (const [name, values] of Object.entries(series)) {
          const [, owner, field] = /^(.*)\.(\w+)$/.exec(name);
          if (owner === 'driver' || !derivatives[field]) continue;
          const difference = ((values[row + 1] - values[row - 1]) * (field === 'angle' ? DEGREE : 1)) / time;
          expect(Math.abs(difference - series[`${owner}.${derivatives[field]}`][row]), name).toBeLessThan(allowed);
        }
      }
    }));

  test.each([0, 0.3])(
    'balance every link, obey Coulomb’s law, and balance their power, with friction up to %d',
    (friction) =>
      forAll(
        (project) => {
          const { series } = analyse(project, { steps: 45, summary: false });
          const { speed } = project.linkage.driver;
          for (const row of rowsWith(series['driver.torque'])) {
            const state = stateAt(project, series, row);
            const allowed =
              1e-9 * largest(series, /\.(force|couple)$/, row) * largest(series, /\.([xy]|v[xy]|omega)$/, row);
            const rubbing = frictionIn(state);
            const lost = sum(rubbing.map(({ power }) => power));
            expect(imbalance(state)).toBeLessThan(allowed);
            for (const { found, wanted } of rubbing) expect(Math.abs(found - wanted)).toBeLessThan(allowed);
            expect(
              Math.abs(series['driver.power'][row] + sum(appliedForces(state).map(({ power }) => power)) - lost),
            ).toBeLessThan(allowed);
            expect(Math.abs(series['driver.frictionTorque'][row] * speed - lost)).toBeLessThan(allowed);
          }
        },
        { friction },
      ),
  );

  test('have forces exactly outside their jams, and nothing depends on the steps', () =>
    forAll(
      (project) => {
        const [coarse, fine] = [4, 720].map((steps) => analyse(project, { steps }));
        expect(coarse.problems).toEqual(fine.problems);
        expect(coarse.summary).toEqual(fine.summary);
        for (const [name, values] of Object.entries(coarse.series)) {
          values.forEach((value, row) => expect(value + 0, name).toBe(fine.series[name][180 * row] + 0));
        }
        const wrong = fine.series['driver.angle'].filter((angle, row) => {
          const inProblem = fine.problems.some(({ from, to }) => (angle - from) * (angle - to) < 0);
          return row > 0 && row < 720 && Number.isNaN(fine.series['driver.torque'][row]) !== inProblem;
        });
        expect([...wrong]).toEqual([]);
      },
      { friction: 0.6 },
    ));
});
