import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt } from '../../../shared/basics/fault.ts';
import { cross, distance, dot, subtract } from '../../../shared/basics/geometry.ts';
import { linkageOf } from '../../../shared/edit/draft.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { cornersOf, solidOn } from '../../../shared/project/model/body.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { near } from '../../support/drafts.js';
import { fourBar, projectOf } from '../../support/linkages.js';

const ENDS = { A: [0, 0], B: [0.3, 0.4] };

function propertiesOf(link, fixed = {}) {
  const { mass, centre, inertia } = linkageOf(projectOf({ links: { frame: { points: fixed }, link } })).links[1];
  return [mass, ...centre, inertia];
}

describe('a body', () => {
  it.each([
    ['a slender bar', { mass: 3, body: { shape: 'bar' } }, [3, 0.15, 0.2, (3 * 0.25) / 12]],
    [
      'a steel bar',
      { body: { shape: 'bar', material: 'steel', width: 0.1, thickness: 0.01 } },
      [3.925, 0.15, 0.2, (3.925 * 0.26) / 12],
    ],
    [
      'a round bar',
      { body: { shape: 'rod', density: 1000, diameter: 0.2 } },
      [5 * Math.PI, 0.15, 0.2, (5 * Math.PI * (3 * 0.01 + 0.25)) / 12],
    ],
    [
      'a tube',
      { body: { shape: 'tube', density: 1000, diameter: 0.2, wall: 0.02 } },
      [1.8 * Math.PI, 0.15, 0.2, (1.8 * Math.PI * (3 * (0.01 + 0.0064) + 0.25)) / 12],
    ],
    ['a disc that reaches the farthest point', { mass: 2, body: { shape: 'disc' } }, [2, 0, 0, (2 * 0.25) / 2]],
    ['a plate on two points', { mass: 3, body: { shape: 'plate' } }, [3, 0.15, 0.2, (3 * 0.25) / 12]],
    ['a bar with its own centre', { mass: 3, centre: [0.1, 0], body: { shape: 'bar' } }, [3, 0.1, 0, 0.0625]],
    ['a bar with its own inertia', { mass: 3, inertia: 7, body: { shape: 'bar' } }, [3, 0.15, 0.2, 7]],
    [
      'a bar with a counterweight',
      { mass: 3, body: { shape: 'bar' }, counterweight: { mass: 3, at: [-0.15, -0.2] } },
      [6, 0, 0, 0.0625 + 6 * 0.0625],
    ],
    ['nothing, where a mass stands alone', { mass: 3 }, [3, 0, 0, 0]],
  ])('is %s', (_, link, expected) => {
    expect(propertiesOf({ points: ENDS, ...link })).toEqual(near(expected));
  });

  it('is a disc about the pivot on the frame', () => {
    const disc = { points: ENDS, body: { shape: 'disc', density: 1000, diameter: 0.2, thickness: 0.1 } };
    expect(propertiesOf(disc, { B: [1, 1] })).toEqual(near([Math.PI, 0.3, 0.4, Math.PI * 0.005]));
  });

  it('spans the outermost of collinear points', () => {
    const points = { A: [0.1, 0.1], B: [0.7, 0.7], C: [-0.3, -0.3], D: [0.7, 0.7] };
    for (const shape of ['bar', 'plate'])
      expect(propertiesOf({ points, mass: 6, body: { shape } })).toEqual(near([6, 0.2, 0.2, 1]));
  });

  it('is centred on a block’s only point', () => {
    const points = { B: [0.1, 0.2] };
    const block = { shape: 'bar', density: 1000, length: 0.4, width: 0.3, thickness: 0.1 };
    expect(propertiesOf({ points, body: block })).toEqual(near([12, 0.1, 0.2, 0.25]));
    expect(propertiesOf({ points, mass: 2, body: { shape: 'bar' } })).toEqual([2, 0.1, 0.2, 0]);
    expect(propertiesOf({ points, mass: 2, body: { shape: 'plate', margin: 0.1 } })).toEqual(near([2, 0.1, 0.2, 0.01]));
  });

  it('is a triangle with its centroid and J = m(a² + b² + c²)/36', () => {
    const points = { A: [1, 1], B: [1, 5], C: [4, 1], inside: [2, 2] };
    const plate = { shape: 'plate', density: 10, thickness: 0.1 };
    expect(propertiesOf({ points, body: plate })).toEqual(near([6, 2, 7 / 3, (6 * 50) / 36]));
  });

  it('is a plate with a margin, as a sum over a grid finds it', () => {
    const coordinate = fc.integer({ min: -10, max: 10 }).map((tenths) => tenths / 10);
    const places = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 5 });
    const toSegment = (p, a, b) => {
      const along = subtract(b, a);
      const share = Math.min(1, Math.max(0, dot(subtract(p, a), along) / (dot(along, along) || 1)));
      return distance(p, [a[0] + share * along[0], a[1] + share * along[1]]);
    };
    const property = fc.property(places, (all) => {
      const points = all.map((at, i) => ({ name: `P${i}`, at }));
      const edges = cornersOf(points).map(({ at }, i, corners) => [at, corners[(i + 1) % corners.length].at]);
      const covers = (p) =>
        (edges.length > 2 && edges.every(([a, b]) => cross(subtract(b, a), subtract(p, a)) > 0)) ||
        edges.some(([a, b]) => toSegment(p, a, b) < 0.4);
      const { volume, centre, gyrationSquared } = solidOn('plate', { thickness: 1, margin: 0.4 }, points);
      const cells = Array.from({ length: 140 ** 2 }, (_, i) =>
        [i % 140, Math.floor(i / 140)].map((k) => k / 50 - 1.39),
      );
      const inside = cells.filter(covers);
      const mean = (value) => inside.reduce((sum, p) => sum + value(p), 0) / inside.length;
      expect(inside.length / 2500 / volume).toBeCloseTo(1, 1.5);
      expect(distance(centre, [mean((p) => p[0]), mean((p) => p[1])])).toBeLessThan(0.004);
      expect(mean((p) => distance(p, centre) ** 2) / gyrationSquared).toBeCloseTo(1, 1.5);
    });
    fc.assert(property, { seed: 7, numRuns: 12 });
  });

  it.each([
    [{ body: { shape: 'bar' } }, 'mass', /needs a total mass/],
    [{ mass: 1, body: { shape: 'rod', material: 'wood', diameter: 1 } }, 'mass', /cannot also be specified/],
    [{ body: { shape: 'rod', material: 'wood', density: 1, diameter: 1 } }, 'body.density', /either/],
    [{ body: { shape: 'bar', material: 'wood', width: 1 } }, 'body.thickness', /needed/],
    [{ body: { shape: 'plate', material: 'wood', thickness: 1 } }, 'body.margin', /no area/],
    [{ points: { A: [0, 0] }, body: { shape: 'rod', density: 1, diameter: 1 } }, 'body.length', /needs a length/],
    [{ mass: 1, body: { shape: 'tube', diameter: 1, wall: 0.6 } }, 'body.wall', /half the diameter/],
    [{ mass: 1, body: { shape: 'bar', width: -1 } }, 'body.width', /-1|−1/],
  ])('refuses %j at %s', (link, key, message) => {
    const [fault] = attempt(() => propertiesOf({ points: ENDS, ...link })).faults;
    expect([fault.path.join('.'), fault.text.en]).toEqual([
      `linkage.links.link.${key}`,
      expect.stringMatching(message),
    ]);
  });

  it('follows a parameter: a uniform crank needs the torque m·g·l/2', () => {
    const body = { shape: 'bar', density: 1000, width: 0.02, thickness: 0.01 };
    const project = setAt(fourBar('l', 1, 1, 1, { gravity: [0, -10] }), ['linkage', 'links', 'crank', 'body'], body);
    for (const l of [0.1, 0.3]) {
      const { series } = analyse({ ...project, parameters: { l } });
      expect(series['driver.torque'][0]).toBeCloseTo((0.2 * l * 10 * l) / 2, 12);
      expect(series['driver.reducedInertia'][0]).toBeCloseTo(0.2 * l * (l ** 2 / 3 + 0.02 ** 2 / 12), 12);
    }
  });
});
