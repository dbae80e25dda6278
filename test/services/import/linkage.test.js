import { expect, test } from 'vitest';
import { LIMITS } from '../../../shared/basics/limits.ts';
import {
  anchor,
  bar,
  connector,
  expectNear,
  FOUR_BARS,
  imported,
  linkage2,
  motor,
  ratio,
  readForeign,
  tag,
} from '../../support/foreign.js';

const UNIT = 0.0254 / 96;
const FOUR_BAR = FOUR_BARS.linkage2;
const metres = (...values) => values.map((value) => value * UNIT);
const slider = { slider: true };
const crankAndRod = [motor(0, 0, 0, 10), connector(1, 0, 30), bar(0, [0, 1]), bar(1, [1, 2])];

test('lengths are in 1/96 inch whatever the file displays, and a positive speed is clockwise', async () => {
  const { at, series, linkage } = await imported(linkage2(tag('program', { units: 'Millimeters' }), ...FOUR_BAR));
  expectNear(at('C2'), metres(80, 70));
  expectNear(at('C1', 6), metres(30, 0));
  expect(linkage.driver.start).toBe(90);
  expect(series['link.link1.omega'][0]).toBeCloseTo(-Math.PI, 12);
});

test('missing spaces, bare ampersands, repeated link ids and garbage in the selection are tolerated', async () => {
  const links = [bar(7, [0, 1], { name: 'Crank & arm' }), bar(7, [1, 2]), bar(7, [2, 3]).replaceAll('Link', 'element')];
  const text = linkage2(...FOUR_BAR.slice(0, 4), ...links, tag('selected', {}, tag('connector', { id: -842150451 })));
  const { linkage } = await imported(text.replaceAll('" y=', '"y='));
  expect(Object.keys(linkage.links)).toEqual(['frame', 'Crank_arm', 'link1', 'link2']);
  expect(linkage.links.Crank_arm.label).toBe('Crank & arm');
});

test('lone connectors, the drawing layer, links between anchors and doubled links add no bodies', async () => {
  const drawing = [
    connector(8, 5, 5, { layer: 1, fastenlink: 1 }),
    connector(9, 9, 9, { layer: 1 }),
    bar(8, [8, 9], { layer: 1 }),
  ];
  const extra = [
    connector(5, 50, 50),
    bar(5, [5]),
    bar(6, [0, 3]),
    bar(7, [2, 1]),
    connector(6, 40, 90, { fasten: 1 }),
  ];
  const { structure, notes, linkage } = await imported(linkage2(...FOUR_BAR, ...drawing, ...extra));
  expect(structure).toMatchObject({ mobility: 1, movingLinks: 3, lowerPairs: 4 });
  expect(Object.keys(linkage.links.link2.points)).toEqual(['C1', 'C2', 'C6']);
  expect(notes).toMatch(/drawing layer.*merged into it \(2\)/);
});

test('bars that form triangles, on the coupler or on the frame, move as plates would', async () => {
  const onCoupler = [connector(4, 30, 90), bar(3, [1, 4]), bar(4, [4, 2])];
  const onFrame = [connector(5, 50, -40), anchor(6, 9, -9), bar(5, [6, 5]), bar(6, [5, 3])];
  const braced = await imported(linkage2(...FOUR_BAR, ...onCoupler, ...onFrame));
  const plate = await imported(linkage2(...FOUR_BAR.with(5, bar(1, [1, 2, 4])), onCoupler[0]));
  expectNear(braced.series['point.C4.x'], [...plate.series['point.C4.x']]);
  expectNear(braced.at('C5', 9), metres(50, -40));
});

test('a sliding point is a pin in a slot with ends', async () => {
  const slot = [connector(2, 40, 0, slider, 3, 4), anchor(3, 10, 0), anchor(4, 200, 0)];
  const { at, linkage } = await imported(linkage2(...crankAndRod, ...slot));
  expectNear(at('C2', 6), metres(80, 0));
  expect(linkage.joints.slotC2).toMatchObject({ type: 'slot', links: ['frame', 'link2'] });
  expectNear(linkage.joints.slotC2.ends, metres(0, 190));
});

test('two sliding points of one link on one line become one slider', async () => {
  const points = [
    connector(2, 40, 0, slider, 3, 4),
    connector(5, 60, 0, slider, 4, 3),
    anchor(3, 10, 0),
    anchor(4, 200, 0),
  ];
  const { types, linkage, structure, at } = await imported(linkage2(...crankAndRod, ...points, bar(2, [2, 5])));
  expect(types).toEqual(['pin', 'pin', 'pin', 'slider']);
  expect(structure.groups.map(({ kind }) => kind)).toEqual(['RRP']);
  expectNear(linkage.joints.guideC2.ends, metres(0, 170));
  expectNear(at('C5', 6), metres(100, 0));
});

test('a slot can move through an anchor', async () => {
  const { series } = await imported(linkage2(...crankAndRod, connector(2, 0, -170), anchor(3, 0, -60, slider, 1, 2)));
  expect(series['link.link2.angle'][6]).toBeCloseTo((Math.atan2(-60, -30) * 180) / Math.PI, 7);
});

test.each([
  [100, 3, 4],
  [-100, 4, 3],
])('an arc slot of radius %d moves its pin as a rocker would', async (slideradius, ...limits) => {
  const arc = [connector(2, 100, 100, { ...slider, slideradius }, ...limits), anchor(3, 180, 60), anchor(4, 20, 60)];
  const slotted = await imported(linkage2(...crankAndRod, ...arc));
  const rocking = await imported(linkage2(...crankAndRod, connector(2, 100, 100), anchor(3, 100, 0), bar(2, [2, 3])));
  expectNear(slotted.series['point.C2.x'], [...rocking.series['point.C2.x']]);
  expectNear(slotted.linkage.joints.slotC2.arc, [36.8698976, 143.1301024], 6);
});

test('an arc whose radius is under half its chord is a semicircle', async () => {
  const arc = [connector(2, 100, 100, { ...slider, slideradius: 1 }, 3, 4), anchor(3, 200, 0), anchor(4, 0, 0)];
  expect((await imported(linkage2(...crankAndRod, ...arc))).linkage.joints.slotC2.radius).toBeCloseTo(100 * UNIT, 12);
});

test('several machines run together over whole turns of each motor, and one may swing', async () => {
  const swinging = [
    motor(10, 300, 0, -10, { limitangle: 90, startoffset: 30 }),
    connector(11, 340, 0),
    bar(10, [10, 11]),
  ];
  const { linkage, series } = await imported(linkage2(...FOUR_BAR, ...swinging), 12);
  expect(linkage.duration).toBeCloseTo(6, 9);
  expectNear(series['driver.motor_2.position'].slice(0, 7), [0, 30, 60, 30, 0, -30, 0]);
});

test.each([
  [20, 6, false],
  [31, 2, true],
])('a second motor at %d rpm gives %d s, with a note if its cycle is cut short', async (rpm, duration, isListed) => {
  const second = [motor(10, 300, 0, rpm), connector(11, 340, 0), bar(10, [10, 11])];
  const { linkage, notes } = await imported(linkage2(...FOUR_BAR, ...second));
  expect([linkage.duration, notes.includes('no short common cycle')]).toEqual([duration, isListed]);
});

test('names are read as Linkage writes them, without escapes', async () => {
  const name = 'R&D gap < 2 &amp; > 1';
  const { linkage } = await imported(linkage2(...FOUR_BAR.with(-1, bar(2, [2, 3], { name }))));
  expect(Object.values(linkage.links).at(-1).label).toBe('R&D gap < 2 & > 1');
});

test('a motor turns all the links on its anchor together', async () => {
  const { structure, at } = await imported(linkage2(...FOUR_BAR, connector(4, -20, 0), bar(3, [0, 4])));
  expect(structure.movingLinks).toBe(3);
  expectNear(at('C4', 6), metres(0, 20));
});

test('a parallelogram that is drawn on its change point runs', async () => {
  const points = [motor(0, 0, 0, 10), connector(1, 30, 0), connector(2, 130, 0), anchor(3, 100, 0)];
  expectNear((await imported(linkage2(...points, ...FOUR_BAR.slice(4)))).at('C2', 6), metres(100, -30));
});

const lever = [anchor(0, 0, 0), connector(1, 80, 0), anchor(2, 0, -60), bar(0, [0, 1])];

test.each([
  [{ cpm: 30 }, [100, 110, 120, 110, 100]],
  [{ cpm: -30 }, [100, 90, 80, 90, 100]],
  [{ cpm: 30, startoffset: 30 }, [100, 90, 100, 110, 100]],
])('an actuator with %o goes out and back at constant speed', async (keys, lengths) => {
  const { series, linkage } = await imported(
    linkage2(...lever, bar(1, [2, 1], { actuator: true, throw: 20, ...keys })),
    4,
  );
  expect(linkage.duration).toBeCloseTo(2, 9);
  expectNear(series['driver.cylinder.position'], metres(...lengths));
});

test('an actuator whose end is held only by a slot gets a barrel and a rod', async () => {
  const points = [anchor(0, 0, 30), connector(1, 40, 0, slider, 2, 3), anchor(2, 0, 0), anchor(3, 200, 0)];
  const { at } = await imported(linkage2(...points, bar(0, [0, 1], { actuator: true, throw: 28, cpm: 10 })));
  expectNear(at('C1', 12), metres(72, 0));
});

test.each([
  ['gears', 'gear', 1],
  ['chain', 'belt', -1],
])('%s turn their second wheel by the ratio of their sizes, until the motion repeats', async (kind, type, sign) => {
  const wheels = [
    motor(0, 0, 0, 30),
    anchor(1, 90, 0),
    bar(0, [0], { gear: true }),
    bar(1, [1], { gear: true, fastenlink: 2 }),
  ];
  const arm = [connector(2, 50, 0), bar(2, [1, 2])];
  const { series, types, linkage } = await imported(linkage2(...wheels, ...arm, ratio(kind, [0, 1], [1, 2])));
  expect(types).toContain(type);
  expect(series['link.link2.omega'][3]).toBeCloseTo((sign * Math.PI) / 2, 9);
  expect(linkage.cycle).toBe(720);
});

test('a planet turns relative to its arm, around a gear that is fastened to the anchor', async () => {
  const points = [motor(0, 0, 0, -30), connector(1, 60, 45), connector(2, 70, 60)];
  const planet = tag(
    'Link',
    { id: 2, gear: true, name: 'planet' },
    tag('connector', { id: 1 }),
    tag('fastenconnector', { id: 2 }),
  );
  const links = [bar(0, [0, 1]), bar(1, [0], { gear: true, fastenconnector: 0 }), planet];
  const { series } = await imported(linkage2(...points, ...links, ratio('gears', [1, 2], [2, 1])));
  expect(series['link.planet.omega'][5]).toBeCloseTo(3 * Math.PI, 9);
});

test('a mechanism that cannot run is still imported, with the reason', async () => {
  const { imported: report } = await readForeign(linkage2(...FOUR_BAR, connector(4, 90, 120), bar(3, [2, 4])));
  expect(report.notes.at(-1).en).toMatch(/^The mechanism does not run as it stands\..*"link4"/);
});

test.each([
  ['<!DOCTYPE linkage2 [<!ENTITY a "b">]>\n<linkage2>&a;</linkage2>', /^line 1, column 1: .*XML entities/],
  [linkage2(connector(0, 0, 0, { name: '&secret;' }).replace(' name="C0"', '')), /^line 2.*XML is damaged/],
  [linkage2(...FOUR_BAR).slice(0, -30), /XML is damaged/],
  [linkage2(connector(0, '1,5', 0)), /^line 2, column 1: In "x", "1,5" is not a number/],
  [linkage2('<connector id="0" x="1"/>'), /lacks the attribute "y"/],
  [linkage2(...FOUR_BAR, bar(4, [1, 99])), /^line 9.*No connector has the id 99/],
  [linkage2(...FOUR_BAR, connector(4, 1, 1, slider, 1, 3)), /two separate limits/],
  [linkage2(), /no moving links/],
  [linkage2('<a>'.repeat(100_000)), /nested too deeply/],
  [linkage2('<connector/>'.repeat(LIMITS.importedParts + 1)), /more than 1.?000 points/],
  [linkage2(...FOUR_BAR, bar(9, [1, 2]).repeat(600)), /more than 1.?000 points, links, joints/],
  [linkage2(' '.repeat(LIMITS.fileLength)), /characters/],
])('a bad file is refused with its place and cause (%#)', (text, message) =>
  expect(readForeign(text)).rejects.toThrow(message),
);
