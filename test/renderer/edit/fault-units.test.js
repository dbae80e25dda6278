import { expect, test } from 'vitest';
import { attempt } from '../../../shared/basics/fault.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { newCam } from '../../../src-renderer/edit/cams.ts';
import { faultInUnits } from '../../../src-renderer/edit/fault-units.ts';

function told(changes) {
  const project = { cams: { valve: { ...newCam('rocker'), ...changes } } };
  const [fault] = attempt(() => analyse(project)).faults;
  return faultInUnits(fault, project, { ...SI, length: 'mm' }).text;
}

test('a number out of its range is told in the unit of its field', () => {
  expect(told({ armLength: -0.005 })).toEqual({
    en: 'Must be greater than zero, but is -5 mm.',
    uk: 'Має бути більше за нуль, а дорівнює -5 мм.',
  });
});

test('any other fault keeps its words', () => {
  expect(told({ armLength: 'arm' }).en).toMatch(/^There is no parameter "arm"/);
});
