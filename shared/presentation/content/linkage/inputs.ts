import { joined, verbatim, type Text } from '../../../basics/i18n/text.ts';
import { inputTexts } from '../../../basics/i18n/texts/content.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import { driverInputTexts } from '../../../basics/i18n/texts/timed-content.ts';
import { own } from '../../../basics/names.ts';
import { significant } from '../../../basics/numeric/rounding.ts';
import { unitNamed } from '../../../basics/units/quantities.ts';
import type { Linkage } from '../../../project/model/linkage.ts';
import type { Load } from '../../../project/model/loads.ts';
import { parameterQuantities } from '../../../project/parameter-quantities.ts';
import { described } from '../../../project/parameters.ts';
import { inSymbols, parameterSymbol } from '../../../project/symbols.ts';
import type { Project } from '../../../project/schema/project.ts';
import { wordingText } from '../../../project/wording.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { loadSymbol } from '../../../results/symbols.ts';
import { travelPerOffset } from '../../../results/timeline.ts';
import type { Block, Fact, Facts, Table } from '../blocks.ts';
import { specialLoadInputs } from '../drive/loads.ts';
import { stopInputs, timedDriverInputs } from '../drivers/inputs.ts';
import type { Topic } from '../topic.ts';
import { bodyInputTables, MASS_FIELDS } from './bodies.ts';
import { itemTables } from './columns.ts';
import { factBlocks } from './facts.ts';
import { jointTables } from './joint-inputs.ts';

/** Each parameter's value. One whose unit is not a stored one keeps its number, and names the unit in its label. */
export function parameterFacts({ project, parameters }: Analysis): Facts[] {
  const quantities = parameterQuantities(project);
  const facts = parameters.map(([name, value]): Fact => {
    const { value: written, unit, label, symbol } = described(own(project.parameters, name) ?? value);
    const quantity = quantities.get(name);
    const called = wordingText(label, name);
    return {
      label: unit && !quantity ? joined([called, unitNamed(unit)?.symbol ?? unit]) : called,
      symbol: label || symbol ? parameterSymbol(project, name) : undefined,
      value,
      quantity,
      note:
        typeof written === 'string'
          ? joined(
              [name, written].map((source) => inSymbols(project, source)),
              ' = ',
            )
          : undefined,
    };
  });
  return factBlocks('parameters', inputTexts.parameters, facts);
}

/** The crank and its cycle, or else the duration and each of `drivers`; and gravity. */
export function driverInputs(linkage: Linkage, project: Project): (Facts | Table)[] {
  const { driver, links, cycle, duration, gravity } = linkage;
  const pulls = [inputTexts.gravityX, inputTexts.gravityY]
    .map((label, axis): Fact => ({
      label,
      symbol: `g_{${'xy'[axis]}}`,
      value: gravity[axis],
      quantity: 'gravity',
    }))
    .filter(({ value }) => value !== 0);
  if (duration !== undefined) {
    const lasts: Fact = { label: driverInputTexts.duration, value: duration, quantity: 'time' };
    const title = driverInputTexts[pulls.length > 0 ? 'conditions' : 'duration'];
    return [...factBlocks('duration', title, [lasts, ...pulls]), ...timedDriverInputs(linkage, project)];
  }
  if (!driver) return [];
  return factBlocks('driver', inputTexts.driver, [
    { label: inputTexts.link, value: links[driver.link].label },
    { label: inputTexts.speed, symbol: 'ω', value: driver.speed, quantity: 'angularVelocity' },
    { label: inputTexts.start, symbol: 'φ_{0}', value: driver.start, quantity: 'angle' },
    { label: inputTexts.cycle, value: cycle, quantity: 'angle' },
    ...pulls,
  ]);
}

function linkTables(linkage: Linkage): Table[] {
  const { links } = linkage;
  const points = links.flatMap(({ label, points }) => points.map((point) => ({ label, ...point })));
  return [
    ...itemTables('links', inputTexts.links, links.slice(1), MASS_FIELDS),
    ...bodyInputTables(linkage),
    ...itemTables('points', inputTexts.points, points, [
      { key: 'link', label: inputTexts.link, text: ({ label }) => label },
      { key: 'point', label: inputTexts.point, text: ({ name }) => name },
      { key: 'x', label: verbatim('x'), quantity: 'length', value: ({ at }) => at[0] },
      { key: 'y', label: verbatim('y'), quantity: 'length', value: ({ at }) => at[1] },
    ]),
  ];
}

type PlainLoad = Extract<Load, { type: 'force' | 'torque' }>;

const isPlain = (load: Load): load is PlainLoad => load.type === 'force' || load.type === 'torque';

const constant = (load: PlainLoad, type: PlainLoad['type']): number | undefined =>
  load.type === type && typeof load.magnitude === 'number' ? load.magnitude : undefined;

function magnitudeTables(linkage: Linkage, { id, label, type, magnitude }: PlainLoad): Table[] {
  if (typeof magnitude === 'number' || !('at' in magnitude)) return [];
  const argument =
    linkage.duration === undefined
      ? ({ key: 'travel', label: seriesTexts.driver.travel, quantity: 'angle' } as const)
      : ({ key: 'time', label: seriesTexts.driver.time, quantity: 'time' } as const);
  // Rows in time were converted to travels, with a rounding error.
  const rounded = (offset: number): number => (linkage.duration === undefined ? offset : significant(offset));
  return itemTables(
    `load.${id}`,
    inputTexts.loadTable({ load: label }),
    [...magnitude.at.keys()],
    [
      { ...argument, value: (row) => rounded(magnitude.at[row] / travelPerOffset(linkage)) },
      { key: 'value', label: inputTexts[type], quantity: type, value: (row) => magnitude.value[row] },
    ],
  );
}

/** The forces and torques, and the table of each that has one. */
export function loadTables(linkage: Linkage): Table[] {
  const { links, loads } = linkage;
  const plain = loads.filter(isPlain);
  const axesOf = (load: PlainLoad): Text | undefined =>
    load.type === 'force' && plain.some((other) => other.type === 'force' && other.turnsWithLink)
      ? driverInputTexts[load.turnsWithLink ? 'linkAxes' : 'worldAxes']
      : undefined;
  return [
    ...itemTables('loads', inputTexts.loads, plain, [
      { key: 'load', label: inputTexts.load, text: ({ label }) => label },
      { key: 'symbol', label: inputTexts.symbol, symbols: true, text: (load) => loadSymbol(linkage, load) },
      { key: 'type', label: inputTexts.type, text: ({ type }) => inputTexts.loadTypes[type] },
      { key: 'link', label: inputTexts.link, text: ({ link }) => links[link].label },
      { key: 'point', label: inputTexts.point, text: (load) => (load.type === 'force' ? load.point : undefined) },
      {
        key: 'direction',
        label: inputTexts.direction,
        quantity: 'angle',
        value: (load) => (load.type === 'force' ? load.direction : undefined),
      },
      { key: 'axes', label: driverInputTexts.axes, text: axesOf },
      { key: 'force', label: inputTexts.force, quantity: 'force', value: (load) => constant(load, 'force') },
      { key: 'torque', label: inputTexts.torque, quantity: 'torque', value: (load) => constant(load, 'torque') },
      {
        key: 'acts',
        label: inputTexts.acts,
        text: ({ resisting }) => (resisting ? inputTexts.resisting : inputTexts.always),
      },
    ]),
    ...plain.flatMap((load) => magnitudeTables(linkage, load)),
  ];
}

const linkageInputs = (linkage: Linkage, project: Project): Block[] => [
  ...driverInputs(linkage, project),
  ...stopInputs(linkage),
  ...linkTables(linkage),
  ...jointTables(linkage),
  ...loadTables(linkage),
  ...specialLoadInputs(linkage),
];

export const inputsTopic: Topic = {
  id: 'inputs',
  title: inputTexts.inputs,
  series: [],
  blocks: (analysis) => [
    ...parameterFacts(analysis),
    ...(analysis.linkage ? linkageInputs(analysis.linkage, analysis.project) : []),
  ],
};
