import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { draftOf, worldPoints } from '../../shared/edit/draft.ts';
import { parseProject } from '../../shared/project/parse.ts';
import { addLink, addSupport, setDriver } from '../../src-renderer/edit/draw.ts';

export const EMPTY = { format: 'linkwright', version: 1, name: 'test' };

export const caseProject = (name) =>
  parseProject(readFileSync(new URL(`../data/cases/${name}.json`, import.meta.url), 'utf8'));

export const placeOf = (draft, point) => worldPoints(draft).get(point);

/** A spot for the drawing tools: a named point, or coordinates. */
export const spot = (draft, where) =>
  typeof where === 'string' ? { point: where, at: placeOf(draft, where) } : { at: where };

export const link = (draft, ...places) =>
  addLink(
    draft,
    places.map((where) => spot(draft, where)),
  );

/** A driven crank `link1` from the support O to A. */
export const crank = (end = [0, 0.1]) => setDriver(link(addSupport(draftOf(EMPTY), { at: [0, 0] }), 'O', end), 'link1');

/** O–A–B–O2, with the coupler point C. */
export const fourBar = () => link(link(addSupport(crank(), { at: [0.4, 0] }), 'A', [0.4, 0.3], [0.1, 0.4]), 'O2', 'B');

export const FOUR_BAR_GROUPS = [{ links: ['link2', 'link3'], joints: ['A', 'B', 'O2'] }];

export const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));
