import { describe, expect, it } from 'vitest';
import { draftOf, keepingAssembly } from '../../../shared/edit/draft.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { countMobility } from '../../../shared/kinematics/mobility.ts';
import { isClosed } from '../../../shared/kinematics/placing.ts';
import {
  addForce,
  addPin,
  addPoint,
  addSlider,
  addSupport,
  guideAlong,
  setDriver,
} from '../../../src-renderer/edit/draw.ts';
import { addDyad } from '../../../src-renderer/edit/dyads.ts';
import { caseProject, crank, fourBar, link, near, placeOf, spot } from '../../support/drafts.js';

const slide = (draft, where, carrier) =>
  addSlider(draft, spot(draft, where), guideAlong(draft, carrier, [0, 0], spot(draft, where).at));

describe('drawing', () => {
  it('writes a four-bar as a person would', () => {
    const { links, joints, driver } = fourBar().project.linkage;
    expect(links.link1).toEqual({ points: { O: [0, 0], A: [0.1, 0] } });
    expect(links.link3).toEqual({ points: { O2: [0, 0], B: [0.3, 0] } });
    expect(Object.keys(joints)).toEqual(['O', 'A', 'O2', 'B']);
    expect(driver).toEqual({ joint: 'O', speed: 10, start: 90 });
  });

  it('measures a rocker from its ground pivot, whichever end is drawn first', () => {
    const open = link(addSupport(crank(), { at: [0.4, 0] }), 'A', [0.4, 0.3], [0.1, 0.4]);
    expect(link(open, 'B', 'O2').project).toEqual(fourBar().project);
  });

  it('reopens an unfinished mechanism as it was drawn', () => {
    const drawn = link(link(crank(), 'A', [0.33, 0.21]), [0.5, 0.5], [0.7, 0.1]);
    const reopened = draftOf(JSON.parse(JSON.stringify(drawn.project)));
    expect(['B', 'C', 'D'].flatMap((name) => placeOf(reopened, name))).toEqual(near([0.33, 0.21, 0.5, 0.5, 0.7, 0.1]));
  });

  it('swings a lever to meet its block, and leaves the crank alone', () => {
    let draft = addSupport(crank([0.12, 0]), { at: [0, -0.35] });
    draft = slide(link(draft, 'O2', [0, 0.35]), 'A', 'link2');
    draft = addSlider(draft, { at: [0, 0.25] }, { link: 'frame', through: [0, 0.25], angle: 0 });
    draft = slide(draft, 'C', 'link2');
    expect(countMobility(draft.linkage).mobility).toBe(1);
    expect(placeOf(draft, 'A')).toEqual(near([0.12, 0]));
    expect(placeOf(draft, 'C')).toEqual(near([(0.12 * 0.6) / 0.35, 0.25]));
    expect(addForce(draft, spot(draft, 'C'), 0, 5).project.linkage.loads.force1.link).toBe('block2');
  });

  it('pins two loose ends together under one name', () => {
    const open = link(link(addSupport(crank(), { at: [0.4, 0] }), 'A', [0.4, 0.4]), 'O2', [0.4, 0.3]);
    const closed = addPin(open, spot(open, 'B'), spot(open, 'C'));
    expect(Object.keys(closed.project.linkage.links.link2.points)).toEqual(['A', 'C']);
    expect(isClosed(closed.linkage, closed.placements)).toBe(true);
    expect(countMobility(closed.linkage).mobility).toBe(1);
  });

  it('refuses what makes no sense, in words', () => {
    const draft = fourBar();
    expect(() => setDriver(draft, 'link2')).toThrow(/not pinned to a ground pivot/);
    expect(() => link(draft, 'A', 'A')).toThrow(/do not coincide/);
    expect(() => slide(draft, 'A', 'link2')).toThrow(/cannot slide/);
    expect(() => addPin(draft, spot(draft, 'A'), spot(draft, 'C'))).toThrow(/different links/);
    expect(() => addForce(draft, { at: [1, 1] }, 0, 1)).toThrow(/moving link/);
  });

  it("keeps an extra point in its link's axes", () => {
    expect(addPoint(crank(), 'link1', [-0.02, 0.05]).project.linkage.links.link1.points.B).toEqual([0.05, 0.02]);
  });

  it('keeps the assembly when the start is typed half a turn away', () => {
    const draft = fourBar();
    const turned = keepingAssembly(draft, setAt(draft.project, ['linkage', 'driver', 'start'], 270));
    expect(turned.linkage.near.B[1]).toBeGreaterThan(0.1);
  });

  it.each(['triad', 'shaper', 'scotch-yoke', 'six-bar-friction', 'boxer-engine', 'warp-driver'])(
    'lays out %s',
    (name) => {
      const { linkage, placements } = draftOf(caseProject(name));
      expect(isClosed(linkage, placements)).toBe(true);
    },
  );
});

describe('adding a dyad', () => {
  const guides = [
    { link: 'frame', through: [0, -0.2], angle: 0 },
    { link: 'link1', through: [0, 0], angle: 45 },
  ];
  const dyad = { pivots: ['A', [0.8, 0.1]], guides, lengths: [0.5, 0.5], slotAngle: 45 };

  it.each([
    ['RRR', false, [0.4, 0.4]],
    ['RRR', true, [0.4, -0.2]],
    ['RRP', false, [0.4, -0.2]],
    ['RRP', true, [-0.4, -0.2]],
    ['RPR', false, [0.3, 0.1]],
    ['RPR', true, [1.3, 0.1]],
    ['PRP', false, [0.2, -0.2]],
    ['RPP', false, [-0.3, -0.2]],
  ])('places %s, flipped: %s', (kind, flipped, place) => {
    const draft = addDyad(crank(), { ...dyad, kind, flipped });
    expect(countMobility(draft.linkage).mobility).toBe(1);
    expect(placeOf(draft, 'B')).toEqual(near(place));
    expect(placeOf(draftOf(draft.project), 'B')).toEqual(near(place));
  });

  it('refuses lengths that cannot meet', () => {
    expect(() => addDyad(crank(), { ...dyad, kind: 'RRR', lengths: [0.2, 0.2] })).toThrow(/cannot be assembled/);
  });
});
