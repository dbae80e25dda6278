import { describe, expect, test } from 'vitest';
import { viewTexts } from '../../shared/basics/i18n/texts/content.ts';
import { camsTopic } from '../../shared/presentation/content/cam/topic.ts';
import { forceBlocks } from '../../shared/presentation/content/graphical/blocks.ts';
import { FORCE_SERIES, instantOf } from '../../shared/presentation/content/graphical/instant.ts';
import { contactsTopic } from '../../shared/presentation/content/linkage/contacts.ts';
import { forcesTopic } from '../../shared/presentation/content/linkage/forces.ts';
import { inputsTopic } from '../../shared/presentation/content/linkage/inputs.ts';
import { summaryTopic } from '../../shared/presentation/content/linkage/summary.ts';
import { seriesFor } from '../../shared/presentation/content/topic.ts';
import { withParameters } from '../../shared/project/parameters.ts';
import { countWarnings } from '../../shared/results/design-warnings.ts';
import { planSheets } from '../../src-main/reports/excel/plan.ts';
import { WORKBOOK_TOPICS } from '../../src-main/reports/sections.ts';
import { analyseProject } from '../../src-main/solver/analyse.ts';
import { exampleProject, pin, projectOf } from '../support/linkages.js';
import { ATTACHMENTS, crankedJoint, randomJoint } from '../support/random-joints.js';
import { flawsOf, sheetsOf } from '../support/sheets.js';
import { studied } from '../support/studies.js';

function blocksOf(project, topics, steps = 12) {
  const analysis = analyseProject(project, { steps, series: seriesFor(topics, project) });
  return topics.flatMap(({ blocks }) => blocks(analysis));
}

const factsIn = (blocks, id) =>
  Object.fromEntries(blocks.find((block) => block.id === id).facts.map((fact) => [fact.label.en, fact]));

const columnIn = (blocks, key) => blocks.flatMap(({ columns = [] }) => columns).find((column) => column.key === key);

/** Two wheels 0.5 m apart, with 30 N·m on the second. */
const wheels = (joint) =>
  projectOf({
    links: {
      frame: { points: { O: [0, 0], C: [0.5, 0] } },
      a: { points: { O: [0, 0] } },
      b: { points: { C: [0, 0] } },
    },
    joints: { O: pin('frame', 'a', 'O'), C: pin('frame', 'b', 'C'), drive: { links: ['a', 'b'], ...joint } },
    driver: { joint: 'O', speed: 10 },
    loads: { work: { type: 'torque', link: 'b', magnitude: 30 } },
  });

describe('the peak figures of a higher pair', () => {
  test('a gear mesh has the textbook tooth forces, and its inputs give the pitch radii', () => {
    const blocks = blocksOf(wheels({ type: 'gear', ratio: -2 / 3, pressureAngle: 25 }), [contactsTopic, inputsTopic]);
    const [facts, angle] = [factsIn(blocks, 'contact.drive'), (25 * Math.PI) / 180];
    expect(facts['Peak tangential force'].value).toBeCloseTo(100, 8);
    expect(facts['Peak radial force'].value).toBeCloseTo(100 * Math.tan(angle), 8);
    expect(facts['Peak normal force'].value).toBeCloseTo(100 / Math.cos(angle), 8);
    expect(columnIn(blocks, 'joints.gear.radius2').values[0]).toBeCloseTo(0.3, 12);
  });

  test('a belt between equal pulleys loads each shaft with the sum of its tensions', () => {
    const blocks = blocksOf(wheels({ type: 'belt', radii: [0.1, 0.1], preload: 50 }), [contactsTopic]);
    const values = Object.values(factsIn(blocks, 'contact.drive')).map(({ value }) => +value.toFixed(6));
    expect(values).toEqual([350, 50, 400]);
  });

  test('a slot’s travel does not depend on the steps', () => {
    const project = exampleProject('scissor-lift');
    const [coarse, fine] = [3, 340].map((steps) => blocksOf(project, [contactsTopic], steps));
    const { values } = columnIn(fine, 'joint.floor.slide');
    const travel = factsIn(coarse, 'contact.floor')['Travel along the slot'].value;
    expect(travel).toBeCloseTo(Math.max(...values) - Math.min(...values), 8);
  });

  test('a cam’s own section gives the linkage’s figures, and marks a speed above lift-off', () => {
    const at = (values) =>
      factsIn(blocksOf(withParameters(exampleProject('valve-train'), values), [camsTopic]), 'cam.inlet.joint.lobe');
    const usual = at({});
    expect(usual.Follower.value.en).toContain('nominal follower');
    const n = (usual['Driver speed at lift-off'].value * 30) / Math.PI;
    const [below, above] = [0.999, 1.001].map((factor) => at({ n: factor * n }));
    expect([below, above].map((facts) => Math.sign(facts['Minimum contact force'].value))).toEqual([1, -1]);
    expect([below, above].map((facts) => facts['Driver speed at lift-off'].verdict)).toEqual([undefined, 'warning']);
  });
});

describe('redundant constraints', () => {
  const wiper = exampleProject('wiper');

  test('the structure counts them, and gives an over-constrained group no class', () => {
    const blocks = blocksOf(wiper, [summaryTopic]);
    const facts = factsIn(blocks, 'structure');
    expect(facts['Degrees of freedom'].note.uk).toBe('W = 3n − 2p₅ − p₄ + q = 3·6 − 2·9 − 0 + 1 = 1');
    expect(facts['Mechanism class']).toBeUndefined();
    expect(columnIn(blocks, 'groups.class').texts.map(({ en }) => en)).toEqual(['II', 'over-constrained']);
  });

  test('every chart and table marks the indeterminate reactions, and no others', () => {
    const blocks = blocksOf({ ...wiper, drive: { fluctuation: 0.05 } }, WORKBOOK_TOPICS);
    for (const { title, columns, curves = [] } of blocks) {
      const reactions = (columns ?? curves.map(({ y }) => y)).filter(({ key }) =>
        /^joint\..*(f[xy]|force)$/i.test(key),
      );
      const isShared = ({ key }) => /^joint\.[C-H]\./.test(key);
      expect(reactions.map(({ symbol }) => symbol.en.endsWith('†'))).toEqual(reactions.map(isShared));
      if (reactions.some(isShared)) expect(title.en).toMatch(/†\sdepends on joint stiffness/);
    }
    const sheets = planSheets([{ title: viewTexts.forces, blocks: blocksOf(wiper, [forcesTopic]) }], 'en');
    expect(sheets.slice(0, 2).map(({ name }) => name)).toEqual(['Forces', 'Forces charts']);
    const peaks = factsIn(blocks, 'peak-reactions');
    expect(peaks['Peak reaction, E'].note.en).toBe('depends on joint stiffness');
    expect(peaks['Peak reaction, A'].verdict).toBeUndefined();
    const instant = instantOf(analyseProject(wiper, { travels: [40], series: FORCE_SERIES }), 0);
    const names = columnIn(forceBlocks(instant), 'forces.group-1.symbol')
      .texts.map(({ en }) => en)
      .filter((name) => name.includes('†'));
    expect(names.map((name) => name.at(-2)).sort()).toEqual(['C', 'E', 'G']);
  });
});

test('a cam’s follower and a slotted link are of class II', () => {
  const blocks = blocksOf(exampleProject('valve-train'), [summaryTopic]);
  expect(columnIn(blocks, 'groups.class').texts.map(({ en }) => en)).toEqual(['II', 'II', 'II']);
});

test('counterweights balance a four-bar whose crank a belt drives', () => {
  const bar = (points, mass) => ({ points, mass, centre: [0.05, 0.01] });
  const { links, joints, ...rest } = wheels({ type: 'belt', radii: [0.1, 0.1] }).linkage;
  const linkage = {
    ...rest,
    links: {
      frame: { points: { ...links.frame.points, D: [0.9, 0] } },
      a: links.a,
      b: bar({ C: [0, 0], A: [0.1, 0] }, 1),
      rod: bar({ A: [0, 0], B: [0.4, 0] }, 2),
      rocker: bar({ D: [0, 0], B: [0.3, 0] }, 3),
    },
    joints: { ...joints, A: pin('b', 'rod', 'A'), B: pin('rod', 'rocker', 'B'), D: pin('frame', 'rocker', 'D') },
    near: { B: [0.85, 0.3] },
  };
  const { summary } = analyseProject({ ...projectOf(linkage), drive: { balancing: {} } }, { steps: 12 });
  expect(summary['drive.shaking.peakForce']).toBeGreaterThan(10);
  expect(summary['drive.balanced.peakForce']).toBeCloseTo(0, 8);
});

test.each(Object.keys(ATTACHMENTS))('the workbook and the sheets show a higher pair: %s', async (kind) => {
  const blocks = blocksOf(randomJoint(kind, 1, 0.05), WORKBOOK_TOPICS);
  const figures = Object.values(factsIn(blocks, 'contact.higher')).map(({ value }) => value);
  expect(figures.length).toBeGreaterThan(2);
  expect(figures.filter((value) => !Number.isFinite(value))).toEqual([]);
  const project = { ...crankedJoint(kind, 2), sheets: { positions: 2, paper: 'A2', include: ['motion', 'forces'] } };
  expect((await sheetsOf(project, { steps: 6, language: 'uk' })).pages.flatMap(flawsOf)).toEqual([]);
});

describe('studies', () => {
  const valveTrain = exampleProject('valve-train');

  test('a sweep reads a cam joint’s results, and counts the designs that lift off', () => {
    const measures = ['joint.lobe.minContactForce', 'min(joint.lobe.contactForce)'];
    const vary = { n: { from: 1200, to: 3000, step: 1800 } };
    const { values, warningFlags } = studied(valveTrain, { type: 'sweep', vary, measures });
    expect([...values[0]].map(Math.sign)).toEqual([1, -1]);
    values[0].forEach((force, i) => expect(values[1][i]).toBeCloseTo(force, 4));
    expect(countWarnings(warningFlags)).toEqual({ 'lift-off': 1 });
  });

  test('a tolerance study keeps the gears that a joint uses', () => {
    const entry = { type: 'tolerance', tolerances: { F: 1 }, samples: 4, measures: ['joint.mesh.peakTangentialForce'] };
    const project = exampleProject('geared-five-bar');
    const { measureSpreads } = studied(project, entry);
    expect(measureSpreads[0].nominal).toBeCloseTo(analyseProject(project).summary[entry.measures[0]], 6);
  });
});
