import { describe, expect, it } from 'vitest';
import { greatest } from '../../../shared/results/statistics.ts';
import { forcesChapter, POSITION_SERIES } from '../../../src-main/reports/note/content/forces.ts';
import { forcesSheet } from '../../../src-main/reports/sheets/content/forces.ts';
import { solvePositions } from '../../../src-main/services/sheets/positions.ts';
import { analyse, analyseProject } from '../../../src-main/solver/analyse.ts';
import { faultProject } from '../../support/hard-linkages.js';

const punch = faultProject('punch');
const travels = Array.from({ length: 4000 }, (_, i) => 320 + i / 1000);
const dense = analyse(punch, { travels }).series['driver.torque'];
const [peakTorque, peakAngle] = [greatest(dense), travels[dense.indexOf(greatest(dense))]];

describe.each([
  ['the Forces sheet', forcesSheet.blocks],
  ['the note', (analysis, positions) => forcesChapter.items(analysis, positions, { method: 'analytical' })],
])('%s', (_, contentOf) => {
  function factsOf(project, id) {
    const analysis = analyseProject(project, { series: forcesSheet.series });
    return contentOf(analysis, solvePositions(analysis, POSITION_SERIES)).find((block) => block.id === id).facts;
  }

  it('works the forces at the peak torque by default', () => {
    const [byGroups, byLever] = factsOf(punch, 'balancing-torque');
    for (const { value } of [byGroups, byLever]) expect(value / peakTorque).toBeCloseTo(1, 3);
  });

  it('keeps a chosen position, and states the peak torque and its angle beside it', () => {
    const chosen = { ...punch, sheets: { forceTravel: 30 } };
    const [there] = analyse(punch, { travels: [30] }).series['driver.torque'];
    expect(factsOf(chosen, 'balancing-torque')[0].value).toBeCloseTo(there, 8);
    const [torque, angle] = factsOf(chosen, 'driving-torque');
    expect(torque.value / peakTorque).toBeCloseTo(1, 3);
    expect(angle.value).toBeCloseTo(peakAngle, 2);
  });

  it.each([{}, { forceTravel: 180 }])('says that an unbounded torque is so, with the settings %j', (sheets) => {
    const [torque] = factsOf({ ...faultProject('double-rocker'), sheets }, 'driving-torque');
    expect(torque).toMatchObject({ value: { en: 'Unbounded' }, verdict: 'bad' });
  });
});

it('an unbounded torque leaves the forces at a numbered position', () => {
  const { numbered, force } = solvePositions(analyseProject(faultProject('double-rocker')));
  expect(numbered).toContain(force);
});
