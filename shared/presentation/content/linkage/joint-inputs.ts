import { DEGREE } from '../../../basics/geometry.ts';
import { joined, verbatim, type Text } from '../../../basics/i18n/text.ts';
import { inputTexts } from '../../../basics/i18n/texts/content.ts';
import { schemeTexts } from '../../../basics/i18n/texts/graphical.ts';
import { jointInputTexts as texts } from '../../../basics/i18n/texts/joint-results.ts';
import type { Quantity } from '../../../basics/units/quantities.ts';
import type { Belt, GearJoint, Rack, Slot } from '../../../project/model/joints.ts';
import { jointPoint, type Joint, type JointOf, type Linkage } from '../../../project/model/linkage.ts';
import type { CircleTrack, LineTrack } from '../../../project/model/track.ts';
import type { Table } from '../blocks.ts';
import { itemTables, type Field } from './columns.ts';
import { rubs } from './forces.ts';

const amount = <J>(
  key: string,
  label: Text,
  quantity: Quantity,
  value: (joint: J) => number | undefined,
): Field<J> => ({ key, label, quantity, value });

/** A column for each of two values. */
const pair = <J>(
  key: string,
  labels: readonly Text[],
  quantity: Quantity,
  values: (joint: J) => readonly number[] | undefined,
): Field<J>[] => labels.map((label, i) => amount(`${key}${i + 1}`, label, quantity, (joint) => values(joint)?.[i]));

const NAME: Field<Joint> = { key: 'joint', label: inputTexts.joint, text: ({ label }) => label };

/** Every joint, with the data of the pins and sliders. */
function listTables({ links, joints }: Linkage): Table[] {
  const slider = (joint: Joint): JointOf<'slider'> | undefined => (joint.type === 'slider' ? joint : undefined);
  return itemTables<Joint>('joints', inputTexts.joints, joints, [
    NAME,
    { key: 'type', label: inputTexts.type, text: ({ type }) => inputTexts.jointTypes[type] },
    {
      key: 'links',
      label: inputTexts.links,
      text: (joint) => joined([links[joint.first].label, links[joint.second].label]),
    },
    { key: 'point', label: inputTexts.point, text: jointPoint },
    amount('friction', inputTexts.friction, 'number', (joint) =>
      'friction' in joint && rubs(joint) ? joint.friction : undefined,
    ),
    amount('radius', inputTexts.radius, 'length', (joint) =>
      joint.type === 'pin' && rubs(joint) ? joint.radius : undefined,
    ),
    amount('x', inputTexts.throughX, 'length', (joint) => slider(joint)?.onFirst[0]),
    amount('y', inputTexts.throughY, 'length', (joint) => slider(joint)?.onFirst[1]),
    amount('angle', inputTexts.guideAngle, 'angle', (joint) => slider(joint)?.angle),
    amount('length', inputTexts.padLength, 'length', (joint) => slider(joint)?.length || undefined),
    ...pair<Joint>('end', texts.ends, 'length', (joint) => slider(joint)?.ends),
    amount('ratio', inputTexts.ratio, 'number', (joint) => ('ratio' in joint ? joint.ratio : undefined)),
  ]);
}

const line = ({ track }: Slot): LineTrack | undefined => (track.shape === 'line' ? track : undefined);
const circle = ({ track }: Slot): CircleTrack | undefined => (track.shape === 'circle' ? track : undefined);

function shapeOf({ track }: Slot): Text {
  if (track.shape === 'line' || track.shape === 'circle') return texts.shapes[track.shape];
  return track.shape === 'spline' && !track.closed ? texts.shapes.open : texts.shapes.closed;
}

const SLOT_FIELDS: Field<Slot>[] = [
  { key: 'shape', label: texts.shape, text: shapeOf },
  ...pair<Slot>('through', [inputTexts.throughX, inputTexts.throughY], 'length', (slot) => line(slot)?.through),
  amount('angle', inputTexts.guideAngle, 'angle', (slot) => line(slot)?.angle),
  ...pair<Slot>('end', texts.ends, 'length', (slot) => line(slot) && slot.ends),
  ...pair<Slot>(
    'centre',
    ['x', 'y'].map((axis) => texts.centre({ axis })),
    'length',
    (slot) => circle(slot)?.centre,
  ),
  amount('radius', texts.radius, 'length', (slot) => circle(slot)?.radius),
  ...pair<Slot>('arc', texts.arc, 'angle', (slot) =>
    slot.ends?.map((end) => end / (circle(slot)?.radius ?? NaN) / DEGREE),
  ),
];

function curveTables({ id, label, track }: Slot): Table[] {
  if (track.shape !== 'spline') return [];
  return itemTables(`slot.${id}`, texts.curve({ joint: label }), track.points, [
    { key: 'number', label: schemeTexts.number, text: (_, row) => row + 1 },
    { key: 'x', label: verbatim('x'), quantity: 'length', value: ([x]) => x },
    { key: 'y', label: verbatim('y'), quantity: 'length', value: ([, y]) => y },
  ]);
}

const WHEEL_FIELDS: Field<GearJoint | Belt>[] = [
  ...pair<GearJoint | Belt>(
    'radius',
    [1, 2].map((wheel) => joined([texts.pitchRadius, wheel], ' ')),
    'length',
    ({ radii }) => radii,
  ),
  amount('phase', texts.phase, 'angle', ({ phase }) => phase),
];

const PRESSURE_ANGLE = amount<GearJoint | Rack>('pressureAngle', texts.pressureAngle, 'angle', (j) => j.pressureAngle);

/** A table for each kind of higher pair that the linkage has. */
export function higherPairTables({ links, joints }: Linkage): Table[] {
  const tables = <T extends keyof typeof texts.titles>(type: T, fields: Field<JointOf<T>>[]): Table[] =>
    itemTables<JointOf<T>>(
      `joints.${type}`,
      texts.titles[type],
      joints.filter((joint): joint is JointOf<T> => joint.type === type),
      [NAME, ...fields],
    );
  const carrier: Field<GearJoint | Belt | Rack> = {
    key: 'carrier',
    label: texts.carrier,
    text: (joint) => links[joint.carrier].label,
  };
  return [
    ...tables('slot', SLOT_FIELDS),
    ...tables('gear', [
      carrier,
      { key: 'teeth', label: texts.teeth, text: ({ source }) => source?.teeth.join(', ') },
      amount('module', texts.module, 'length', ({ source }) => source?.module),
      ...WHEEL_FIELDS,
      PRESSURE_ANGLE,
    ]),
    ...tables('belt', [
      carrier,
      { key: 'layout', label: texts.layout, text: ({ ratio }) => (ratio < 0 ? texts.crossed : texts.open) },
      ...WHEEL_FIELDS,
      amount('preload', texts.preload, 'force', ({ preload }) => preload),
    ]),
    ...tables('rack', [
      carrier,
      amount('radius', texts.pitchRadius, 'length', ({ radius }) => radius),
      amount('phase', texts.phase, 'length', ({ phase }) => phase),
      PRESSURE_ANGLE,
    ]),
    ...tables('cam', [
      { key: 'cam', label: texts.cam, text: ({ track }) => track.cam.label },
      { key: 'axis', label: texts.axis, text: ({ axis }) => axis },
      amount('phase', texts.phase, 'angle', ({ track }) => track.phase),
      { key: 'closure', label: texts.closure, text: ({ groove }) => (groove ? texts.groove : texts.forceClosed) },
    ]),
  ];
}

export const jointTables = (linkage: Linkage): Table[] => [
  ...listTables(linkage),
  ...higherPairTables(linkage),
  ...linkage.joints.flatMap((joint) => (joint.type === 'slot' ? curveTables(joint) : [])),
];
