import { joined, verbatim, type Text } from '../../../basics/i18n/text.ts';
import { grashofNames, inputTexts, structureTexts } from '../../../basics/i18n/texts/content.ts';
import { groupKindName } from '../../../basics/i18n/texts/group-kinds.ts';
import { redundancyTexts } from '../../../basics/i18n/texts/joint-results.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { timedResultTexts } from '../../../basics/i18n/texts/timed-content.ts';
import { kindOfJoint } from '../../../kinematics/joints/kinds.ts';
import { isLowerPair, labelOfPart, type Linkage } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Facts, Table } from '../blocks.ts';
import { itemTables } from './columns.ts';
import { factBlocks } from './facts.ts';
import { classText, mechanismClass } from './group-class.ts';

/** What a link is called, from its id. */
export const linkLabel = ({ linkage }: Analysis, id: string): Text => labelOfPart(linkage, 'link', id);

const labelsOf = (linkage: Linkage, type: string, ids: readonly string[]): Text =>
  joined(ids.map((id) => labelOfPart(linkage, type, id)));

/** What the letters in the types of these groups stand for; undefined if there are only pins and sliders. */
export function letterKey({ joints }: Linkage): Text | undefined {
  if (joints.every(isLowerPair)) return undefined;
  const kinds = new Map(joints.map((joint) => [kindOfJoint(joint).letter, inputTexts.jointTypes[joint.type]]));
  return joined([...kinds].map((kind) => joined(kind, '\u00a0– ')));
}

/** The mobility with its working, the class, and a four-bar's Grashof type. */
export function structureFacts({ linkage, structure }: Analysis): Facts[] {
  if (!linkage) return [];
  const { movingLinks, lowerPairs, higherPairs, redundantConstraints: q, indeterminate, mobility, grashof } = structure;
  const [symbols, numbers] = ['q', q].map((term) => (q ? ` + ${term}` : ''));
  const working = `3n − 2p₅ − p₄${symbols} = 3·${movingLinks} − 2·${lowerPairs} − ${higherPairs}${numbers} = ${mobility}`;
  const [highest, letters] = [mechanismClass(linkage, structure), letterKey(linkage)];
  return factBlocks('structure', structureTexts.structure, [
    { label: structureTexts.movingLinks, symbol: 'n', value: movingLinks },
    { label: structureTexts.lowerPairs, symbol: 'p_{5}', value: lowerPairs },
    { label: structureTexts.higherPairs, symbol: 'p_{4}', value: higherPairs },
    ...(q ? [{ label: redundancyTexts.constraints, symbol: 'q', value: q }] : []),
    {
      label: structureTexts.mobility,
      symbol: SYMBOLS.mobility,
      value: mobility,
      note: joined([SYMBOLS.mobility, working], ' = '),
    },
    ...(highest ? [{ label: structureTexts.mechanismClass, value: verbatim(highest) }] : []),
    ...(grashof ? [{ label: structureTexts.grashof, value: grashofNames[grashof] }] : []),
    ...(indeterminate
      ? [{ label: redundancyTexts.indeterminate, value: labelsOf(linkage, 'joint', indeterminate) }]
      : []),
    ...(letters ? [{ label: redundancyTexts.letters, value: letters }] : []),
  ]);
}

/** The Assur groups in solving order. */
export function groupTables(analysis: Analysis): Table[] {
  const { linkage } = analysis;
  if (!linkage) return [];
  return itemTables('groups', structureTexts.groups, analysis.structure.groups, [
    { key: 'group', label: structureTexts.group, text: (_, row) => row + 1 },
    { key: 'kind', label: structureTexts.kind, text: ({ kind }) => groupKindName(kind) },
    { key: 'class', label: structureTexts.class, text: (group) => classText(linkage, group) },
    { key: 'order', label: structureTexts.order, text: ({ order }) => order },
    { key: 'links', label: inputTexts.links, text: ({ links }) => labelsOf(linkage, 'link', links) },
    { key: 'joints', label: inputTexts.joints, text: ({ joints }) => labelsOf(linkage, 'joint', joints) },
    {
      key: 'drivers',
      label: timedResultTexts.drivers,
      text: ({ drivers }) => drivers && labelsOf(linkage, 'driver', drivers),
    },
  ]);
}
