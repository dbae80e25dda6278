import { describe, expect, test } from 'vitest';
import { distance, toLocal, toWorld } from '../../../shared/basics/geometry.ts';
import { draftOf, worldPoints } from '../../../shared/edit/draft.ts';
import { patchText } from '../../../shared/edit/patch-text.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { between } from '../../../shared/presentation/drawing/marks.ts';
import { POSE_SERIES, poseAt } from '../../../shared/presentation/drawing/mechanism/pose.ts';
import { drawScheme } from '../../../shared/presentation/drawing/mechanism/scheme.ts';
import { encloses } from '../../../shared/presentation/drawing/solids/contour.ts';
import { solidsOf } from '../../../shared/presentation/drawing/solids/solids.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { readUnderlay } from '../../../src-main/services/underlay/read-underlay.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { arranged } from '../../../src-renderer/edit/arrange.ts';
import { addSupport, setDriver } from '../../../src-renderer/edit/draw.ts';
import { addUnderlay, underlayCorners, underlayPointNear } from '../../../src-renderer/edit/underlays.ts';
import { TOOLS } from '../../../src-renderer/editor/canvas/tools/tools.ts';
import { BulkyValues } from '../../../src-renderer/stores/bulky-values.ts';
import { EMPTY, link, near } from '../../support/drafts.js';
import { exampleIds, exampleText } from '../../support/files.js';
import { PINS, underlayBytes } from '../../support/underlays.js';

const { lines } = await readUnderlay({ name: 'four-bar.dxf', bytes: underlayBytes('four-bar.dxf') });
const PICTURE = { size: [0.4, 0.2], picture: `data:image/png;base64,${'A'.repeat(50_000)}` };
const blank = draftOf(addUnderlay(addUnderlay(EMPTY, 'cad', { lines }), 'photo', PICTURE));
const use = (tool, draft, name, ...spots) =>
  TOOLS[tool].commit(
    draft,
    spots.map((spot) => (Array.isArray(spot) ? { at: spot } : spot)),
    0,
    name,
  );

const pivots = addSupport(addSupport(blank, { at: PINS.O }), { at: PINS.O2 });
const traced = setDriver(link(link(link(pivots, 'O', PINS.A), 'A', PINS.B), 'O2', 'B'), 'link1');
const attached = use('attachOutline', traced, 'cad', [0.0824, 0.0749], { link: 'link2' });
const analysed = (project) => analyseProject(project, { steps: 12, series: POSE_SERIES });

function couplerOf(project) {
  const analysis = analysed(project);
  const { solids, warnings } = solidsOf(analysis.linkage, analysis);
  return { ...solids.find((solid) => solid.link === 2), warnings: warnings.map(({ en }) => en) };
}

describe('an underlay', () => {
  test('is scaled about the first of two points, and refuses a distance of zero', () => {
    const scale = (size) => use('scaleUnderlay', blank, 'photo', [0.1, 0.1], [0.4, 0.5], { at: [0, 0], size });
    const corners = underlayCorners(scale(1.5).project.underlays.photo);
    expect([corners[0], corners[2]]).toEqual([near([-0.2, -0.2]), near([1, 0.4])]);
    expect(() => scale(0)).toThrow('greater than zero');
  });

  test('offers its centres wherever it is aligned, but not while it is hidden', () => {
    const { project } = use('alignUnderlay', blank, 'cad', PINS.O, [1, 1], PINS.O2, [1, 5]);
    expect(underlayPointNear(project, [1.001, 1.111], 0.002)).toEqual(near([1, 1.1106], 9));
    expect(underlayPointNear(project, [1.003, 1.111], 0.002)).toBeUndefined();
    expect(underlayPointNear(setAt(project, ['underlays', 'cad', 'hidden'], true), [1, 1], 0.002)).toBeUndefined();
  });

  test('is kept out of the edited text, and returns to the saved text unchanged', () => {
    const [bulky, text] = [new BulkyValues(), `// A comment\n${patchText('', traced.project)}`];
    const lean = bulky.leanText(text, parseProject(text));
    expect(lean.length).toBeLessThan(2000);
    expect(bulky.fullText(lean)).toBe(text);
    const renamed = { ...traced.project, name: 'other' };
    const edited = patchText(lean, bulky.leanProject(renamed));
    expect(bulky.fullText(edited)).toBe(patchText(text, renamed));
    expect(bulky.fullProject(parseProject(edited))).toEqual(parseProject(patchText(text, renamed)));
  });
});

describe('an attached outline', () => {
  const holesAt = (linkage, pose) =>
    drawScheme(linkage, pose, { scale: 1 }).filter(({ layer, type }) => layer === 'outline' && type === 'circle');

  test('moves with its link, and changes no result', () => {
    const { linkage, series } = analysed(attached.project);
    expect(series).toEqual(analysed(traced.project).series);
    for (const row of [0, 5, 9]) {
      const [a, b] = ['A', 'B'].map((name) => ['x', 'y'].map((axis) => series[`point.${name}.${axis}`][row]));
      const middle = a.map((value, axis) => (value + b[axis]) / 2);
      const holes = holesAt(linkage, poseAt(linkage, series, row));
      expect(holes.map(({ centre }) => centre)).toEqual([near(a), near(b), near(middle)]);
    }
  });

  test('is mirrored and scaled with its link', () => {
    const { linkage, placements } = arranged(attached, Object.keys(PINS), { mirror: 'x', factor: 2 });
    const [hole] = holesAt(linkage, placements);
    expect([...hole.centre, hole.radius]).toEqual(near([...worldPoints({ linkage, placements }).get('A'), 0.006]));
    expect(couplerOf(arranged(attached, Object.keys(PINS), { mirror: 'y' }).project).warnings).toEqual([]);
  });

  test('is the plate for cutting, with its own holes exactly on the pins', () => {
    const { isAttached, details, outline, warnings } = couplerOf(attached.project);
    expect([isAttached, warnings]).toEqual([true, []]);
    expect(details.map(({ radius }) => radius)).toEqual(near([3, 3, 6], 5));
    expect(distance(details[0].centre, details[1].centre)).toBeCloseTo(1e3 * distance(PINS.A, PINS.B), 6);
    const heights = outline.points.map((at) => toLocal({ origin: details[0].centre, angle: 0 }, at)[1]);
    expect(Math.max(...heights)).toBeCloseTo(11, 5);
  });

  test('gets the holes that it lacks, and gives way to a plain plate if it does not fit', () => {
    const outlined = (outline) => couplerOf(setAt(traced.project, ['linkage', 'links', 'link2', 'outline'], outline));
    expect(outlined('-9,-9 130,-9 130,9 -9,9 z').details.map(({ id }) => id)).toEqual(['hole.link2.A', 'hole.link2.B']);
    expect(outlined('-9,-9 130,-9 130,9').warnings).toEqual([expect.stringContaining('not one closed edge')]);
    expect(() => outlined('1,2 x')).toThrow('linkage.links.link2.outline');
    const { isAttached, warnings } = couplerOf(
      setAt(attached.project, ['linkage', 'links', 'link2', 'points', 'B', 0], 0.118),
    );
    expect([isAttached, warnings]).toEqual([undefined, [expect.stringContaining('does not fit its pins "B"')]]);
  });
});

test('solid shapes are drawn with their holes on the pins, and every link can be picked without results', () => {
  const { linkage, series } = analysed(traced.project);
  const pose = poseAt(linkage, series, 4);
  const shapes = drawScheme(linkage, pose, { scale: 1, solids: solidsOf(linkage, pose).solids });
  const rocker = shapes.filter(({ part }) => part?.id === 'link3').slice(1);
  expect(rocker.map(({ centre }) => centre)).toEqual([
    undefined,
    ...linkage.links[3].points.map(({ at }) => near(toWorld(pose[3], at))),
  ]);

  const [fill, , hole, other] = shapes.filter(({ part }) => part?.id === 'link3');
  const isFilled = (centre) => encloses(fill, { centre, radius: 0 });
  expect([isFilled(hole.centre), isFilled(between(hole.centre, other.centre))]).toEqual([false, true]);

  for (const project of exampleIds().map((id) => parseProject(exampleText(id)))) {
    const draft = draftOf(project);
    const { solids } = solidsOf(draft.linkage, draft.placements);
    const drawn = drawScheme(draft.linkage, draft.placements, { scale: 1e-3, solids });
    expect(JSON.stringify(drawn)).not.toContain('null');
    for (const { id } of draft.linkage.links.slice(1))
      expect(
        drawn.some(({ part }) => part?.id === id),
        id,
      ).toBe(true);
  }
});
