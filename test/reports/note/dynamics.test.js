import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { angleOf, cross, distance, norm, subtract } from '../../../shared/basics/geometry.ts';
import { SI, UNIT_SETS } from '../../../shared/basics/units/quantities.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { keptFolder } from '../../support/kept.js';
import { equationsOf, itemsOf, knownsOf, nameOf, noteOf, reworked } from '../../support/note.js';
import { flawsOf, sheetsOf } from '../../support/sheets.js';

const readKept = (id) => parseProject(readFileSync(join(keptFolder(1), `${id}.linkwright`), 'utf8'));

/** The flat twin at full load with a heavy crankshaft, and with its flywheel sized at idle. */
function twin(inertia) {
  const { linkage, ...project } = withParameters(readKept('flat-twin'), { delta: 0.02 });
  const links = { ...linkage.links, crank: { ...linkage.links.crank, inertia } };
  const flywheel = { parameters: { n: 700, load: 0.4 } };
  return { ...project, linkage: { ...linkage, links }, drive: { ...project.drive, flywheel } };
}

function withoutMotor(id) {
  const project = readKept(id);
  return { ...project, drive: { ...project.drive, motor: undefined, flywheel: { shape: 'rim', ratio: 3 } } };
}

const CASES = {
  twin: [twin(0.97), { language: 'uk', paper: 'A1', units: UNIT_SETS.engineering }],
  shaper: [withoutMotor('shaper-drive'), { language: 'en', paper: 'A3', units: UNIT_SETS['inch-pound'] }],
};

const notes = new Map();
function chaptersOf(name) {
  if (!notes.has(name)) notes.set(name, noteOf(...CASES[name]));
  return { chapters: notes.get(name).chapters.filter(({ title }) => /^(Drive|Cams|Gears)$/.test(title.en)) };
}

const itemOf = (name, id) => itemsOf(chaptersOf(name)).find((item) => item.id === id);
const valuesOf = (note, name) =>
  knownsOf(equationsOf(note)).flatMap((known) => (nameOf(known) === name ? [known.value] : []));
const wordsOf = ({ texts }) => texts.map((text) => text.en ?? text);

describe.each(Object.keys(CASES))('the %s', (name) => {
  const [project, options] = CASES[name];

  test('has substitutions that give their printed results', () => {
    const workings = reworked(chaptersOf(name), options);
    expect(workings.length).toBeGreaterThan(15);
    expect(workings.filter(({ holds }) => !holds)).toEqual([]);
  });

  test('has one value for each name in its Drive chapter', () => {
    const knowns = knownsOf(equationsOf({ chapters: chaptersOf(name).chapters.slice(0, 1) }));
    const given = knowns.filter(({ value }) => !Number.isNaN(value));
    const first = (known) => given.find((other) => nameOf(other, options.language) === nameOf(known, options.language));
    expect(given.map(({ value }) => value)).toEqual(given.map((known) => expect.closeTo(first(known).value, 9)));
  });

  test('has on its sheets the segments and the angles that the note quotes', async () => {
    const { pages } = await sheetsOf(project, { ...options, sheet: ['drive', 'cam-and-gears'] });
    expect(pages.flatMap(flawsOf)).toEqual([]);
    const shapes = pages.flatMap(({ blocks }) => blocks.flatMap(({ drawing }) => drawing));
    const ends = (id) => shapes.find((shape) => shape.id === id).points;
    const along = (id) => subtract(ends(id)[1], ends(id)[0]);
    const quoted = knownsOf(equationsOf(chaptersOf(name))).filter(({ drawn }) => drawn);
    expect(quoted.map((known) => nameOf(known))).toEqual(expect.arrayContaining(['H', 'y', '(ab)']));
    for (const { value, drawn } of quoted) {
      expect(distance(...ends(`${drawn.figure}:${drawn.shapes[0]}`))).toBeCloseTo(value, 6);
    }
    for (const end of ['max', 'min']) {
      const [angle] = valuesOf(chaptersOf(name), `ψ_{${end}}`);
      expect(angleOf(along(`drive.wittenbauer:tangent.${end}`))).toBeCloseTo(angle, 6);
    }
    const rays = shapes.filter(({ id }) => id?.includes(':ray.'));
    expect(rays).toHaveLength(name === 'twin' ? 48 : 12);
    for (const { id } of rays) {
      const [ray, chord] = [along(id), along(id.replace('ray', 'chord'))];
      expect(cross(ray, chord) / (norm(ray) * norm(chord))).toBeCloseTo(0, 9);
    }
  });
});

test('the worked equivalent torque is the table’s, friction included', () => {
  const [numbers, ...columns] = itemOf('shaper', 'drive.positions').columns;
  const tabled = columns.find(({ key }) => key.endsWith('torque')).values[wordsOf(numbers).indexOf('worked')];
  expect(valuesOf(chaptersOf('shaper'), 'T_{eq}')).toContain(tabled);
  expect(valuesOf(chaptersOf('shaper'), 'P_{f}')[0]).toBeGreaterThan(100);
});

test('the cyclogram names the strokes, and the gas forces are those of the published table', () => {
  const [numbers, , , first, second] = itemOf('twin', 'drive.cyclogram').columns;
  expect(wordsOf(numbers)).toEqual(['0–5', '6–11', '12–17', '18–23']);
  expect(wordsOf(first)).toEqual(['Expansion', 'Exhaust', 'Intake', 'Compression']);
  expect(wordsOf(second)).toEqual(['Intake', 'Compression', 'Expansion', 'Exhaust']);
  const forces = itemOf('twin', 'drive.forces').columns[2].values.slice(1, 6);
  expect(forces.map(Math.round)).toEqual([20800, 14400, 7600, 4400, 3200]);
  expect(wordsOf(itemOf('shaper', 'drive.cyclogram').columns[3])).toEqual(['Working stroke', 'Idle stroke']);
});

test('the gears are worked in millimetres, with their checks and the reason for a shift below its minimum', () => {
  const note = chaptersOf('twin');
  const distances = equationsOf(note).filter(({ result }) => result && nameOf(result) === 'a_{w}');
  expect(distances.map(({ result }) => result.value)).toEqual(Array(4).fill(expect.closeTo(30.757, 3)));
  expect(valuesOf(note, 'Δy')[0]).toBeCloseTo(7 / 17 - 0.757 / 2, 3);
  expect(itemsOf(note).some(({ text }) => text?.en.includes('0.0033 less than its minimum'))).toBe(true);
});

test('each motion law with a formula is worked to the solver’s values', () => {
  const laws = ['cycloidal', 'harmonic', 'cubic', 'parabolic', 'quartic', 'polynomial-345', 'polynomial-4567'];
  const camOf = (law) => ({
    follower: 'flat',
    baseRadius: 0.2,
    segments: [0.01, -0.01].map((lift) => ({ angle: 180, lift, law })),
  });
  const project = { format: 'linkwright', version: 1, name: 'Laws', cams: { ...laws.map(camOf) } };
  const workings = reworked(noteOf(project, { method: 'analytical' }), { language: 'en', units: SI });
  expect(workings.filter(({ printed }) => printed.startsWith('s″'))).toHaveLength(laws.length);
  expect(workings.filter(({ holds }) => !holds)).toEqual([]);
});
