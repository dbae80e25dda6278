import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cross, distance, subtract } from '../../../shared/basics/geometry.ts';
import { draftOf } from '../../../shared/edit/draft.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { movePoint, setDistance, turnLink } from '../../../src-renderer/edit/reshape.ts';
import { caseProject, crank, FOUR_BAR_GROUPS, fourBar, link, near, placeOf } from '../../support/drafts.js';

const points = (project, link) => project.linkage.links[link].points;

function sliderCrank(parameters, rod) {
  const project = setAt(caseProject('slider-crank'), ['parameters'], parameters);
  const cranked = setAt(project, ['linkage', 'links', 'crank', 'points', 'A', 0], 'r');
  return draftOf(setAt(cranked, ['linkage', 'links', 'rod', 'points', 'B', 0], rod));
}

describe('dragging a point', () => {
  it('moves one joint, and takes the coupler point along', () => {
    const before = fourBar();
    const { draft } = movePoint({ draft: before, point: 'B' }, [0.4, 0.4]);
    expect(['A', 'B', 'O2'].flatMap((name) => placeOf(draft, name))).toEqual(near([0, 0.1, 0.4, 0.4, 0.4, 0]));
    expect(points(draft.project, 'link2')).toEqual({ ...points(before.project, 'link2'), B: [0.5, 0] });
  });

  it('changes the start with the crank pin', () => {
    const { project } = movePoint({ draft: fourBar(), point: 'A' }, [-0.15, 0]).draft;
    expect([points(project, 'link1').A[0], project.linkage.driver.start]).toEqual([0.15, 180]);
  });

  it('reshapes the position on the screen, and keeps the start', () => {
    const start = fourBar();
    const turned = draftOf(setAt(start.project, ['linkage', 'driver', 'start'], 0));
    const dragStart = { draft: start, shown: turned.placements, point: 'A', groups: FOUR_BAR_GROUPS };
    expect(placeOf(movePoint(dragStart, [0.12, 0]).draft, 'A')).toEqual(near([0, 0.12]));
  });

  it('never flips the assembly, however far one jump goes', () => {
    const start = fourBar();
    const place = fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -99, max: 99 }));
    fc.assert(
      fc.property(fc.constantFrom('O', 'A', 'B', 'O2'), place, (point, [x, y]) => {
        const { project } = movePoint({ draft: start, point, groups: FOUR_BAR_GROUPS }, [x / 100, y / 100]).draft;
        const [a, b, d] = ['A', 'B', 'O2'].map((name) => placeOf(draftOf(project), name));
        expect(cross(subtract(d, a), subtract(b, a))).toBeGreaterThan(0);
      }),
      { seed: 4, numRuns: 80 },
    );
  });

  it('changes the one parameter that sets the size', () => {
    const draft = sliderCrank({ r: 0.1, ratio: { value: 0.25, max: 0.4 } }, 'r / ratio');
    const { project } = movePoint({ draft, point: 'B' }, [0.4, 0]).draft;
    expect(project.parameters).toEqual({ r: 0.1, ratio: { value: 0.2, max: 0.4 } });
    expect(points(project, 'rod').B[0]).toBe('r / ratio');
    expect(movePoint({ draft, point: 'B' }, [0.05, 0]).draft.project.parameters.ratio.value).toBe(0.4);
  });

  it('keeps sizes tied that share a parameter', () => {
    const before = draftOf(caseProject('chebyshev-lambda'));
    const { draft } = movePoint({ draft: before, point: 'C' }, [-1.5, 7]);
    expect(draft.project.linkage.links).toEqual(before.project.linkage.links);
    expect(draft.project.parameters).toEqual({ a: 2, b: expect.closeTo(distance([2, 0], [-1.5, 7]), 5), d: 5 });
  });

  it('leaves an expression with no parameter, and says so', () => {
    const { draft, locked } = movePoint({ draft: sliderCrank({ r: 0.1 }, '0.1/0.35'), point: 'B' }, [0.4, 0.05]);
    expect(locked).toEqual(['0.1/0.35']);
    expect(points(draft.project, 'rod').B[0]).toBe('0.1/0.35');
    expect(draft.project.linkage.joints.guide.through).toEqual([0, 0.05]);
  });
});

describe('typed sizes', () => {
  it('gives a plate its three sides, on the side on which it was drawn', () => {
    const sides = [
      ['A', 'B', 0.5],
      ['B', 'C', 0.4],
      ['A', 'C', 0.3],
    ];
    const { project } = sides.reduce((draft, side) => setDistance(draft, 'link2', ...side).draft, fourBar());
    expect(points(project, 'link2').C).toEqual(near([0.18, 0.24]));
    expect(() => setDistance(fourBar(), 'link2', 'A', 'C', 2)).toThrow(/do not form a triangle/);
  });

  it('swings a loose link about its pin, and leaves the older ones', () => {
    const draft = turnLink(link(crank(), 'A', [0.3, 0.1]), 'link2', 90);
    expect([...placeOf(draft, 'A'), ...placeOf(draft, 'B')]).toEqual(near([0, 0.1, 0, 0.4]));
  });
});
