import { describe, expect, test } from 'vitest';
import { distance, norm, scaled } from '../../../shared/basics/geometry.ts';
import { pageSvg } from '../../../src-main/services/sheets/exporters.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { exampleProject } from '../../support/linkages.js';
import { rulerOver, sheetsOf } from '../../support/sheets.js';

/** An SVG page holds thousandths of a millimetre. */
const PRECISION = 0.003;

/** On A1 the crank pin's vector sets the polygons' scales, in finer steps. */
function isRound(factor, paper) {
  const finer = paper === 'A1' ? [1.2, 1.5, 1.8, 3, 3.5, 6, 7, 8] : [];
  return [1, 2, 2.5, 4, 5, ...finer].includes(+factor.toExponential(6).split('e')[0]);
}

const CASES = [
  ['flat-twin', 'A1', 'en', { length: 'm', force: 'N' }, [1, 1]],
  ['shaper', 'A4', 'uk', { length: 'mm', force: 'kN' }, [1e-3, 1e3]],
  ['triad', 'A2', 'en', { length: 'in', force: 'N' }, [0.0254, 1]],
  ['shaper', 'A3', 'en', { length: 'in', force: 'lbf' }, [0.0254, 4.4482216, 0.0254, 0.11298483]],
  ['shaper', 'A3', 'uk', { length: 'mm', force: 'N', motion: 'm' }, [1e-3, 1, 1]],
  ['opposed-piston-engine', 'A3', 'en', { length: 'm', force: 'kN' }, [1, 1e3]],
];

describe.each(CASES)(
  '%s on %s, measured with the stated scales',
  async (id, paper, language, units, [metres, newtons, speeds = metres, torques = newtons]) => {
    const { drive, ...project } = { ...exampleProject(id), sheets: { forceTravel: 120 } };
    const sheet = ['graphs', 'motion', 'forces'];
    const { pages } = await sheetsOf(project, { paper, language, sheet, units: { ...units, speed: 'rad/s' } });
    const ruler = rulerOver(pages.map(pageSvg));
    const { series, summary, linkage, structure } = analyseProject(project);
    const travels = Array.from({ length: 12 }, (_, i) => (summary['output.firstExtreme'] + 30 * i) % 360);
    const solved = analyseProject(project, { travels: [...travels, 120] }).series;
    const solvedAt = (stem, sample) => ['x', 'y'].map((axis) => solved[stem + axis][sample]);
    const points = Object.keys(solved).flatMap((name) => /^point\.(.+)\.vx$/.exec(name)?.[1] ?? []);
    const bodies = [...structure.groups.map((_, i) => `force-polygon.group-${i + 1}`), 'force-polygon.driver'];

    function expectVector(block, shape, expected, unit) {
      const [scale] = ruler.scales(block);
      expect(isRound(scale, paper), `${block}: ${scale}`).toBe(true);
      expect(
        distance(ruler.vector(block, shape), scaled(expected, 1 / unit)) / scale,
        `${block}:${shape}`,
      ).toBeLessThan(PRECISION);
    }

    test('gives every velocity and acceleration at every position', () => {
      for (const kind of ['velocity', 'acceleration']) {
        for (const position of travels.keys()) {
          for (const point of points)
            expectVector(`${kind}.${position}`, point, solvedAt(`point.${point}.${kind[0]}`, position), speeds);
        }
      }
    });

    test('closes each relative motion on the image of its point', () => {
      for (const block of travels.flatMap((_, i) => [`velocity.${i}`, `acceleration.${i}`])) {
        const terms = ruler.idsIn(block).filter((shape) => shape.includes('/'));
        const lastTerms = [...new Map(terms.map((shape) => [shape.split('.')[0], shape])).values()];
        expect(lastTerms.length).toBeGreaterThan(0);
        for (const shape of lastTerms) {
          const [end, image] = [shape, shape.split('/')[0]].map((one) => ruler.points(`${block}:${one}`)[1]);
          expect(distance(end, image)).toBeLessThan(PRECISION);
        }
      }
    });

    test('gives every reaction, in polygons that close', () => {
      const seen = new Set();
      for (const block of bodies) {
        const sides = ruler.idsIn(block).filter((shape) => /^(reaction|load|weight|inertia)\./.test(shape));
        const ends = sides.map((shape) => ruler.points(`${block}:${shape}`));
        ends.forEach(([start], i) => expect(distance(start, ends.at(i - 1)[1])).toBeLessThan(PRECISION));
        for (const shape of ruler.idsIn(block).filter((one) => /^(reaction|inner)\./.test(one))) {
          const joint = shape.split('.')[1];
          const error = norm(ruler.vector(block, shape)) - solved[`joint.${joint}.force`][12] / newtons;
          expect(Math.abs(error) / ruler.scales(block)[0]).toBeLessThan(PRECISION);
          seen.add(joint);
        }
      }
      // The inner reactions of a higher group are in its table alone.
      expect(linkage.joints.length - seen.size).toBe(id === 'triad' ? 3 : 0);
    });

    test('gives the crank pin’s velocity, turned, on the lever', () => {
      const [vx, vy] = solvedAt(`point.${points[0]}.v`, 12);
      expectVector('lever', points[0], [vy, -vx], speeds);
    });

    test('gives a path’s width on the positions, and the torque’s range on its chart', () => {
      const span = (values) => Math.max(...values) - Math.min(...values);
      const width = span(ruler.points(`positions:path.${points.at(-1)}`).map(([x]) => x));
      expect(width).toBeCloseTo(span(series[`point.${points.at(-1)}.x`]) / metres / ruler.scales('positions')[0], 2);
      const [curve, [perX, perY]] = [ruler.points('torque:driver.torque'), ruler.scales('torque')];
      expect(span(curve.map(([x]) => x))).toBeCloseTo(linkage.cycle / perX, 2);
      expect(Math.abs(span(curve.map(([, y]) => y)) - span(series['driver.torque']) / torques / perY)).toBeLessThan(
        0.3,
      );
    });
  },
);
