import { grashofNames, inputTexts } from '../../../../shared/basics/i18n/texts/content.ts';
import { freeMotionTexts } from '../../../../shared/basics/i18n/texts/free-motion.ts';
import { schemeTexts } from '../../../../shared/basics/i18n/texts/graphical.ts';
import { SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { LIMITS } from '../../../../shared/basics/limits.ts';
import { kindOfJoint } from '../../../../shared/kinematics/joints/kinds.ts';
import type { Figure, Table } from '../../../../shared/presentation/content/blocks.ts';
import { linkNumbers, linksInOrder } from '../../../../shared/results/link-numbers.ts';
import { heavyInstant } from '../../../../shared/presentation/content/graphical/positions.ts';
import { groupFigures, structuralFigure } from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { itemTables } from '../../../../shared/presentation/content/linkage/columns.ts';
import { assurClass, mechanismClass, romanClass } from '../../../../shared/presentation/content/linkage/group-class.ts';
import { groupTables, letterKey } from '../../../../shared/presentation/content/linkage/structure.ts';
import { POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import { hasFreeMotion, type Linkage } from '../../../../shared/project/model/linkage.ts';
import type { Structure } from '../../../../shared/results/results.ts';
import { jointSteps } from '../../../texts/note-joints.ts';
import { freeSteps, timedSteps } from '../../../texts/note-timed.ts';
import { structureSteps as texts } from '../../../texts/note.ts';
import { cite } from './citations.ts';
import { known, math, working } from './formula.ts';
import { introduced, paragraph, steps, type Chapter } from './items.ts';

/** The links' numbers, and the pairs by those numbers. */
function numberingTables(linkage: Linkage, numbers: number[]): Table[] {
  const links = [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]);
  return [
    ...itemTables('note.links', inputTexts.links, links, [
      { key: 'number', label: schemeTexts.number, text: (link) => numbers[link] },
      { key: 'link', label: inputTexts.link, text: (link) => linkage.links[link].label },
    ]),
    ...itemTables('note.pairs', texts.pairs, linkage.joints, [
      { key: 'joint', label: inputTexts.joint, text: ({ label }) => label },
      {
        key: 'links',
        label: inputTexts.links,
        text: ({ first, second }) => `${numbers[first]}–${numbers[second]}`,
      },
      { key: 'type', label: inputTexts.type, text: ({ type }) => inputTexts.jointTypes[type] },
      { key: 'class', label: texts.pairClass, text: (joint) => romanClass(3 + kindOfJoint(joint).constraints) },
    ]),
  ];
}

/** `I(0, 1) → II(2, 3)`. */
function structuralFormula(linkage: Linkage, { groups }: Structure, order: number[], numbers: number[]): string {
  const { links, driver } = linkage;
  const numbersOf = (ids: string[]): number[] =>
    order.filter((link) => ids.includes(links[link].id)).map((link) => numbers[link]);
  return [
    ...(driver ? ['I(0, 1)'] : []),
    ...groups.map((group) => `${romanClass(assurClass(linkage, group) ?? 0)}(${numbersOf(group.links).join(', ')})`),
  ].join(' → ');
}

/** A group alone needs less of a page than of a sheet. */
const smaller = (figure: Figure): Figure => ({ ...figure, size: 0.6 * (figure.size ?? 1) });

export const structureChapter: Chapter = {
  id: 'structure',
  title: texts.title,
  series: POSE_SERIES,
  items(analysis, positions) {
    const { linkage, structure } = analysis;
    if (!linkage) return [];
    const { movingLinks, lowerPairs, higherPairs, redundantConstraints, mobility, grashof } = structure;
    const order = linksInOrder(linkage, structure);
    const numbers = linkNumbers(linkage, order);
    const instant = linkage.links.length <= LIMITS.sheetLinks && positions && heavyInstant(positions);
    const scheme = instant && structuralFigure(instant);
    const [n, p5, p4] = [known('n', movingLinks), known('p_{5}', lowerPairs), known('p_{4}', higherPairs)];
    const [dof, count] = [known(SYMBOLS.mobility, mobility), math`3 * ${n} - 2 * ${p5} - ${p4}`];
    const formula = structuralFormula(linkage, structure, order, numbers);
    const [highest, letters] = [mechanismClass(linkage, structure), letterKey(linkage)];
    const wording = linkage.driver ? texts : timedSteps;
    const counting = [
      ...introduced(texts.listed, numberingTables(linkage, numbers)),
      ...(redundantConstraints
        ? steps(jointSteps.mobility, [working(dof, math`${count} + ${known('q', redundantConstraints)}`)])
        : steps(texts.mobility, [working(dof, count)])),
    ];
    if (hasFreeMotion(linkage))
      return [paragraph(freeSteps.numbering), ...counting, paragraph(freeMotionTexts.noGroups)];
    return [
      paragraph(order.every((link, rank) => numbers[link] === rank) ? wording.numbering : wording.ownNumbering),
      ...(scheme ? [paragraph(texts.scheme({ figure: cite(scheme) })), scheme] : []),
      ...counting,
      paragraph(highest ? wording.groups({ formula, class: highest }) : jointSteps.unclassified({ formula })),
      ...(letters ? [paragraph(jointSteps.replaced({ letters }))] : []),
      ...(grashof ? [paragraph(texts.grashof({ type: grashofNames[grashof] }))] : []),
      ...introduced(texts.parts, [...groupTables(analysis), ...(instant ? groupFigures(instant).map(smaller) : [])]),
    ];
  },
};
