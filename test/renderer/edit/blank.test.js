import { expect, it } from 'vitest';
import { setAt } from '../../../shared/edit/values.ts';
import { formAt, PROJECT_FORM } from '../../../shared/project/form.ts';
import { projectSchema } from '../../../shared/project/schema/project.ts';
import { shapeFaults } from '../../../shared/project/shape.ts';
import { blankOf, converted, setField } from '../../../src-renderer/edit/blank.ts';
import { caseProject } from '../../support/drafts.js';

const SHAPER = { ...caseProject('shaper'), parameters: { a: 2 } };

it('keeps what a pin and a slider have in common', () => {
  const form = formAt(SHAPER, ['linkage', 'joints', 'A']);
  expect(converted(SHAPER.linkage.joints.A, form, form.branches[1], SHAPER)).toEqual({
    type: 'slider',
    links: ['crank', 'block'],
    point: 'A',
    friction: 0.1,
  });
});

it('fills in the other coordinate of a pair that was not written', () => {
  const project = setField(caseProject('slider-crank'), ['linkage', 'gravity', 1], -9.81);
  expect(project.linkage.gravity).toEqual([0, -9.81]);
});

it('writes a parameter in its long form only when it must', () => {
  expect(setField(SHAPER, ['parameters', 'a', 'value'], 3).parameters.a).toBe(3);
  expect(setField(SHAPER, ['parameters', 'a', 'unit'], 'm').parameters.a).toEqual({ value: 2, unit: 'm' });
});

/** The paths at which a blank value, in any of its branches, makes a file that the reader would refuse. */
function refusedBlanks(project, form, path) {
  if (form.kind === 'either') return form.branches.flatMap((branch) => refusedBlanks(project, branch, path));
  const changed = setAt(project, path, blankOf(form, SHAPER));
  if (shapeFaults(projectSchema, changed).length > 0) return [path.join('.')];
  const inner = [...Object.entries(form.fields ?? {}), ['name', form.entry], [0, form.item]];
  return inner.flatMap(([key, field]) => (field ? refusedBlanks(changed, field, [...path, key]) : []));
}

it('can start a value for every key of the file', () => {
  expect(refusedBlanks({}, PROJECT_FORM, [])).toEqual([]);
});
