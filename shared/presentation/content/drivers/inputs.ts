import { joined, type Text } from '../../../basics/i18n/text.ts';
import { freeMotionTexts, stopTexts } from '../../../basics/i18n/texts/free-motion.ts';
import { schemeTexts } from '../../../basics/i18n/texts/graphical.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import {
  coordinateNames,
  driverInputTexts as texts,
  segmentLawNames,
} from '../../../basics/i18n/texts/timed-content.ts';
import { DEGREE } from '../../../basics/geometry.ts';
import { isRotary, quantitiesOf, type Coordinate } from '../../../project/model/coordinate.ts';
import { isFree, type Linkage, type TimedDriver } from '../../../project/model/linkage.ts';
import type { MotionSegment } from '../../../project/model/motion/motion.ts';
import type { Project } from '../../../project/schema/project.ts';
import { inSymbols } from '../../../project/symbols.ts';
import type { Fact, Facts, Table } from '../blocks.ts';
import { itemTables } from '../linkage/columns.ts';
import { factBlocks } from '../linkage/facts.ts';

/** What a coordinate measures, in words. */
export function coordinateName({ links, joints }: Linkage, coordinate: Coordinate): Text {
  if (coordinate.type === 'distance') {
    return coordinateNames.cylinder({ from: coordinate.points[0], to: coordinate.points[1] });
  }
  if (coordinate.joint !== undefined) {
    return coordinateNames[isRotary(coordinate) ? 'pin' : 'slider']({ joint: joints[coordinate.joint].label });
  }
  return coordinate.type === 'angle'
    ? coordinateNames.link({ link: links[coordinate.second].label })
    : coordinateNames.point({ point: coordinate.point, angle: coordinate.angle });
}

function motionFacts({ coordinate, motion }: TimedDriver, project: Project): Fact[] {
  const { position, velocity } = quantitiesOf(coordinate);
  const kind = texts.motions[motion.type];
  const facts: Fact[] = [
    { label: texts.motion, value: 'repeat' in motion && motion.repeat ? texts.repeated({ motion: kind }) : kind },
  ];
  if ('start' in motion) facts.push({ label: texts.start, value: motion.start, quantity: position });
  if (motion.type === 'speed' || motion.type === 'free') {
    const label = motion.type === 'free' ? freeMotionTexts.startSpeed : texts.speed;
    facts.push({ label, value: motion.speed * (isRotary(coordinate) ? DEGREE : 1), quantity: velocity });
  }
  if (motion.type === 'formula') {
    const note = isRotary(coordinate) ? texts.inDegrees : texts.inMetres;
    facts.push({ label: texts.position, value: inSymbols(project, motion.source), note });
  }
  return facts;
}

function segmentTables({ id, label, coordinate }: TimedDriver, segments: readonly MotionSegment[]): Table[] {
  let elapsed = 0;
  const rows = segments.map((segment) => {
    const begins = elapsed;
    elapsed += segment.duration;
    return { ...segment, begins, law: segment.move === 0 ? undefined : segment.law };
  });
  return itemTables(`driver.${id}.segments`, texts.segments({ driver: label }), rows, [
    { key: 'number', label: schemeTexts.number, text: (_, row) => row + 1 },
    { key: 'law', label: texts.law, text: ({ law }) => (law ? segmentLawNames[law] : texts.dwell) },
    { key: 'begins', label: texts.begins, quantity: 'time', value: ({ begins }) => begins },
    { key: 'duration', label: texts.duration, quantity: 'time', value: ({ duration }) => duration },
    { key: 'move', label: texts.move, quantity: quantitiesOf(coordinate).position, value: ({ move }) => move },
    {
      key: 'ramp',
      label: texts.ramp,
      quantity: 'percent',
      value: ({ law, ramp }) => (law === 'trapezoidal' || law === 's-curve' ? ramp : undefined),
    },
    {
      key: 'smoothing',
      label: texts.smoothing,
      quantity: 'percent',
      value: ({ law, smoothing }) => (law === 's-curve' ? smoothing : undefined),
    },
  ]);
}

function motionTables(driver: TimedDriver): Table[] {
  const { id, label, coordinate, motion } = driver;
  if (motion.type === 'segments') return segmentTables(driver, motion.segments);
  if (motion.type !== 'table') return [];
  const quantity = quantitiesOf(coordinate).position;
  return itemTables(
    `driver.${id}.rows`,
    texts.rows({ driver: label }),
    [...motion.time.keys()],
    [
      { key: 'time', label: seriesTexts.driver.time, quantity: 'time', value: (row) => motion.time[row] },
      { key: 'position', label: texts.position, quantity, value: (row) => motion.position[row] },
    ],
  );
}

/** Each of `drivers`: its coordinate, its actuator and its motion, followed by its segments or rows. */
export const timedDriverInputs = (linkage: Linkage, project: Project): (Facts | Table)[] =>
  linkage.drivers.flatMap((driver) => [
    ...factBlocks(
      `driver.${driver.id}`,
      (isFree(driver) ? freeMotionTexts.coordinate : texts.named)({ driver: driver.label }),
      [
        { label: texts.coordinate, value: coordinateName(linkage, driver.coordinate) },
        ...(driver.isSeparate ? [{ label: texts.actuator, value: coordinateName(linkage, driver.actuator) }] : []),
        ...motionFacts(driver, project),
      ],
    ),
    ...motionTables(driver),
  ]);

export const stopInputs = (linkage: Linkage): Facts[] =>
  linkage.stops.flatMap((stop) => {
    const quantity = quantitiesOf(stop.coordinate).position;
    const limits = (['min', 'max'] as const).flatMap((key): Fact[] => {
      const value = stop[key];
      return value === undefined ? [] : [{ label: stopTexts[key], value, quantity }];
    });
    return factBlocks(`stop.${stop.id}`, joined([stopTexts.stop, stop.label], ': '), [
      { label: texts.coordinate, value: coordinateName(linkage, stop.coordinate) },
      ...limits,
      { label: stopTexts.restitution, value: stop.restitution, quantity: 'number' },
    ]);
  });
