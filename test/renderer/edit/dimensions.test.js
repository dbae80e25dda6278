import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AT_REST, cross, distance, scaled, subtract } from '../../../shared/basics/geometry.ts';
import { draftOf, guardingAssembly, linkageOf } from '../../../shared/edit/draft.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { toPixel } from '../../../src-renderer/common/viewport/camera.ts';
import { canBeParameter, withDimensionParameter } from '../../../src-renderer/edit/dimension-parameters.ts';
import { dimensionsOf, parameterOf, setDimension } from '../../../src-renderer/edit/dimensions.ts';
import { addSlider, addSupport, setDriver } from '../../../src-renderer/edit/draw.ts';
import { layOutDimensions } from '../../../src-renderer/editor/canvas/dimension-layout.ts';
import { crank, EMPTY, fourBar, link, near, placeOf, spot } from '../../support/drafts.js';

const named = (linkage, name) => dimensionsOf(linkage).find((one) => one.name === name);
const valuesOf = (project) => Object.fromEntries(dimensionsOf(linkageOf(project)).map((one) => [one.name, one.value]));

/** Each value is typed into the project as it would be reopened, so only the file can remember the assembly. */
const typed = (start, entries) =>
  entries.reduce(
    (draft, [name, value]) => draftOf(setDimension(draft, named(draft.linkage, name), value).draft.project),
    start,
  );

function roughFourBar(b = [0.425, 0.3]) {
  const pivots = addSupport(addSupport(draftOf(EMPTY), { at: [0, 0] }), { at: [0.35, 0] });
  return link(link(link(pivots, 'O', [0.05, 0.125]), 'A', b), 'B', 'O2');
}

/** Which side of the line from A to O2 the solver puts B on. */
function sideOfB(project) {
  const { series } = analyse(project, { steps: 4 });
  const [a, b] = ['A', 'B'].map((point) => [series[`point.${point}.x`][0], series[`point.${point}.y`][0]]);
  return Math.sign(cross(subtract(placeOf(draftOf(project), 'O2'), a), subtract(b, a)));
}

function sliderCrank() {
  const rod = link(crank(), 'A', [0.4, -0.05]);
  return addSlider(rod, spot(rod, 'B'), { link: 'frame', through: [0.4, -0.05], angle: 10 });
}

describe('typing dimensions', () => {
  const SIZES = Object.entries({ OA: 0.04, AB: 0.12, O2B: 0.08, OO2: 0.1 });

  it('keeps the assembly in any order and at any scale, with or without a driver', () => {
    const orders = fc.shuffledSubarray(SIZES, { minLength: 4 });
    const property = fc.property(
      orders,
      fc.constantFrom(0.2, 1, 30),
      fc.boolean(),
      fc.boolean(),
      (order, scale, up, driven) => {
        const rough = roughFourBar(up ? undefined : [0.2, -0.25]);
        const sizes = order.map(([name, value]) => [name, value * scale]);
        const { project } = setDriver(typed(driven ? setDriver(rough, 'link1') : rough, sizes), 'link1');
        expect(sizes.map(([name]) => valuesOf(project)[name])).toEqual(near(sizes.map(([, value]) => value)));
        expect(sideOfB(project)).toBe(up ? 1 : -1);
      },
    );
    fc.assert(property, { seed: 17, numRuns: 16 });
  });

  it('keeps the assembly when a parameter is typed, and rewrites the initial guess only if it must', () => {
    const rough = setDriver(roughFourBar(), 'link1');
    const before = draftOf(withDimensionParameter(rough.project, named(rough.linkage, 'angleOO2'))[0]);
    const slightly = withParameters(before.project, { angleOO2: 5 });
    expect(guardingAssembly(before, slightly)).toBe(slightly);
    const far = withParameters(before.project, { angleOO2: 100 });
    expect([sideOfB(far), sideOfB(guardingAssembly(before, far))]).toEqual([-1, 1]);
  });

  it('moves a guide to its offset and angle, and the slider stays on its side of the crank', () => {
    const draft = typed(sliderCrank(), Object.entries({ angleB: 0, offsetB: 0.02, AB: 0.05, OA: 0.01 }));
    expect(placeOf(draft, 'B')).toEqual(near([0.04, -0.02]));
    expect(placeOf(typed(draft, [['offsetB', -0.01]]), 'B')).toEqual(near([0.05, 0.01]));
  });

  it('keeps a guide’s offset when its angle is typed', () => {
    const { project } = typed(sliderCrank(), Object.entries({ offsetB: 0.02, angleB: 25 }));
    expect(valuesOf(project)).toMatchObject({ offsetB: expect.closeTo(0.02, 7), angleB: 25 });
  });

  it('keeps the future crank at its drawn angle', () => {
    const { project } = setDriver(typed(roughFourBar(), SIZES), 'link1');
    expect(project.linkage.driver.start).toBeCloseTo((Math.atan2(125, 50) * 180) / Math.PI, 4);
  });

  it('leaves the other sides of a plate as they are', () => {
    const before = fourBar();
    expect(valuesOf(typed(before, [['AB', 0.5]]).project).BC).toBeCloseTo(valuesOf(before.project).BC, 8);
  });

  it('refuses a length that is not positive', () => {
    expect(() => typed(fourBar(), [['OO2', 0]])).toThrow('greater than zero');
  });
});

describe('a dimension as a parameter', () => {
  it('is written as the name of its points', () => {
    const { project, linkage } = fourBar();
    const [changed, name] = withDimensionParameter(project, named(linkage, 'AB'));
    expect([name, changed.linkage.links.link2.points.B]).toEqual(['AB', ['AB', 0]]);
    expect(changed.parameters.AB).toEqual({ value: expect.closeTo(Math.hypot(0.4, 0.2), 8), unit: 'm' });
  });

  it.each([
    ['a four-bar with a plate', fourBar],
    ['a slider-crank', sliderCrank],
  ])('changes that dimension alone, in %s', (_, make) => {
    const start = make().project;
    const values = valuesOf(start);
    const property = fc.property(
      fc.shuffledSubarray(Object.keys(values), { minLength: Object.keys(values).length }),
      (order) => {
        const project = order.reduce((before, name) => {
          const linkage = linkageOf(before);
          expect(canBeParameter(before, dimensionsOf(linkage), named(linkage, name)), name).toBe(true);
          return withDimensionParameter(before, named(linkage, name))[0];
        }, start);
        expect(Object.values(valuesOf(project))).toEqual(near(Object.values(values), 6));
        for (const name of order.filter((one) => one !== 'angleB')) {
          expect(parameterOf(project, named(linkageOf(project), name))).toBe(name);
          const changed = { [name]: values[name] + 0.01 };
          const found = valuesOf(withParameters(project, changed));
          expect(Object.values(found), name).toEqual(near(Object.values({ ...values, ...changed }), 6));
        }
      },
    );
    fc.assert(property, { seed: 17, numRuns: 6 });
  });

  it('takes what is typed on the drawing', () => {
    const { project, linkage } = fourBar();
    const draft = typed(draftOf(withDimensionParameter(project, named(linkage, 'AC'))[0]), [['AC', 0.35]]);
    expect(draft.project.parameters.AC.value).toBe(0.35);
    expect(distance(placeOf(draft, 'A'), placeOf(draft, 'C'))).toBeCloseTo(0.35, 8);
  });
});

it('puts the distances from one pivot to several others on separate lines', () => {
  const { linkage } = [0, 0.1, 0.26].reduce((draft, x) => addSupport(draft, { at: [x, 0] }), draftOf(EMPTY));
  const items = dimensionsOf(linkage).flatMap((dimension) =>
    dimension.kind === 'pivot' ? { dimension, width: 50 } : [],
  );
  const view = { scale: 0.002, centre: [0.13, 0], width: 800, height: 600 };
  const [short, long] = layOutDimensions({ linkage, pose: [AT_REST] }, view, items);
  expect([short.fits, long.fits]).toEqual([true, true]);
  expect(Math.abs(short.at[1] - long.at[1])).toBeGreaterThan(15);
});

it('keeps a figure off the lettering and the toolbars, wherever they are', () => {
  const { linkage } = [0, 0.2].reduce((draft, x) => addSupport(draft, { at: [x, 0] }), draftOf(EMPTY));
  const items = [{ dimension: dimensionsOf(linkage).find(({ kind }) => kind === 'pivot'), width: 50 }];
  const view = { scale: 0.002, centre: [0.1, 0], width: 800, height: 600 };
  const place = fc.tuple(fc.integer({ min: 35, max: 65 }), fc.integer({ min: -15, max: 15 }));
  fc.assert(
    fc.property(place, ([x, y]) => {
      const label = { left: x - 5, right: x + 5, bottom: y - 2, top: y + 2 };
      const [{ at, fits }] = layOutDimensions({ linkage, pose: [AT_REST] }, view, items, [label]);
      const [[left, top], [right, bottom]] = [
        [x - 5, y + 2],
        [x + 5, y - 2],
      ].map((corner) => toPixel(view, scaled(corner, view.scale)));
      expect(fits).toBe(true);
      expect(at[0] + 25 < left || at[0] - 25 > right || at[1] + 10 < top || at[1] - 10 > bottom).toBe(true);
    }),
    { seed: 1 },
  );
});
