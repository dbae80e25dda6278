import { expect, test } from 'vitest';
import { withParameters } from '../../../shared/project/parameters.ts';
import { analyse, analyseProject } from '../../../src-main/solver/analyse.ts';
import { rename } from '../../../src-renderer/edit/naming.ts';
import { remove } from '../../../src-renderer/edit/remove.ts';
import { refusal } from '../../support/drives.js';
import { exampleProject } from '../../support/linkages.js';

const twin = exampleProject('flat-twin-idle');
const nominal = withParameters(twin, { n: 4500, load: 1 });
const withRegime = (parameters, project = nominal) => ({
  ...project,
  drive: { ...project.drive, flywheel: { parameters } },
});

test('only the flywheel follows its own parameters', () => {
  const [both, idle, full] = [withRegime({ n: 700, load: '0.4*load' }), twin, nominal].map(
    (project) => analyse(project).summary,
  );
  const isOfWheel = (name) => name.startsWith('drive.flywheel');
  for (const name of Object.keys(full).filter((one) => !isOfWheel(one))) expect(both[name]).toBe(full[name]);
  for (const name of ['drive.flywheelInertia', 'drive.flywheel.diameter']) expect(both[name]).toBe(idle[name]);
  expect(both['drive.flywheel.rimSpeed']).toBeCloseTo((idle['drive.flywheel.rimSpeed'] * 4500) / 700, 9);
});

test('the nominal fluctuation is the one that the equation of motion gives', () => {
  const { summary } = analyse(withRegime({ n: 'n*7/45' }), { series: ['driver.trueSpeed'] });
  expect(summary['drive.flywheel.nominalFluctuation']).toBeLessThan(0.02);
  expect(summary['drive.flywheel.nominalFluctuation']).toBeCloseTo(summary['drive.motion.fluctuation'], 6);
});

test('a flywheel that is too small in the nominal regime is reported, with a fix', () => {
  const { warnings } = analyse(withRegime({ n: 4500 }, twin), { series: ['driver.trueSpeed'] });
  const [{ cures }] = warnings.filter(({ code }) => ['fluctuation', 'stall'].includes(code));
  expect(cures.length).toBeGreaterThan(0);
});

test('a bad name or value is blamed on the flywheel’s parameters', () => {
  expect(refusal(withRegime({ lod: 0.4 }))).toMatch(/^drive\.flywheel\.parameters\.lod: There is no parameter "lod"/);
  expect(refusal(withRegime({ n: 0 }))).toMatch(/^drive\.flywheel\.parameters: .*linkage\.driver\.speed/);
  expect(refusal(withRegime({ load: -1 }))).toMatch(/^drive\.flywheel\.parameters\.load: /);
  expect(refusal(withRegime({ r: '3 kg' }))).toMatch(/^drive\.flywheel\.parameters\.r: /);
});

test('a regime that cannot be assembled leaves the other results, and sizes no flywheel', () => {
  const { summary, warnings, problems, drive } = analyseProject(withRegime({ l: 0.02 }));
  expect([problems, drive.wheel, summary['drive.flywheelInertia']]).toEqual([[], undefined, NaN]);
  expect(summary['drive.meanPower']).toBe(analyse(nominal).summary['drive.meanPower']);
  expect(warnings.map(({ code }) => code)).toContain('flywheel-regime');
});

test('the flywheel’s parameters follow a renamed or deleted parameter', () => {
  const [project, load] = [withRegime({ n: 700, load: '0.4*load' }), { kind: 'parameter', name: 'load' }];
  expect(rename(project, load, 'k').drive.flywheel.parameters).toEqual({ n: 700, k: '0.4*k' });
  expect(remove(project, load).drive.flywheel.parameters).toEqual({ n: 700 });
});
