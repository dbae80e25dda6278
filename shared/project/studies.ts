import { joined, type Text } from '../basics/i18n/text.ts';
import { studyKinds } from '../basics/i18n/texts/studies.ts';
import { demandTexts, madeTexts } from '../basics/i18n/texts/synthesis.ts';
import { own } from '../basics/names.ts';
import type { Quantity } from '../basics/units/quantities.ts';
import { withParameters } from './parameters.ts';
import type { Project } from './schema/project.ts';
import type { DesignStudy, StudyEntry, StudyType, SynthesisStudy } from './schema/studies.ts';
import { wordingText } from './wording.ts';

/** A study that is named after its kind, as `sweep` or `sweep2`, is called by the kind's name in the reader's language. */
export function studyTitle({ type, label }: StudyEntry, id: string): Text {
  const number = id.startsWith(type) ? id.slice(type.length) : undefined;
  if (label || number === undefined || !/^\d*$/.test(number)) return wordingText(label, id);
  return joined([studyKinds[type], number].filter(Boolean), ' ');
}

export const STUDY_DEFAULTS = {
  seed: 1,
  /** Degrees. */
  singularMargin: 3,
  samples: 1000,
  /** A fit takes fewer, because a population that is still spread out gives its polish many different starts. */
  generations: { optimise: 80, fit: 40 },
} as const;

/** A sweep between plain numbers gives the same whatever the project's own values of the swept parameters. */
function sweptOver(entry: StudyEntry | undefined): string[] {
  if (entry?.type !== 'sweep') return [];
  const plain = Object.values(entry.vary).every((axis) =>
    Object.values(axis).every((real) => typeof real === 'number'),
  );
  return plain ? Object.keys(entry.vary) : [];
}

/** Equal for two projects whose study of this name gives the same result. */
export function studyInputs({ studies, sheets, charts, ...project }: Project, id: string): string {
  const entry = own(studies, id);
  const swept = sweptOver(entry).filter((name) => own(project.parameters, name) !== undefined);
  return JSON.stringify([withParameters(project, Object.fromEntries(swept.map((name) => [name, 0]))), id, entry]);
}

export function freeStudyId({ studies }: Project, type: StudyType): string {
  let id: string = type;
  for (let number = 2; own(studies, id); number++) id = `${type}${number}`;
  return id;
}

interface Amount {
  key: string;
  label: Text;
  quantity: Quantity;
  /** Synthesis chooses it if it is absent. */
  optional?: boolean;
}

const STROKE: Amount = { key: 'stroke', label: demandTexts.stroke, quantity: 'length' };
const TIME_RATIO: Amount = { key: 'timeRatio', label: demandTexts.timeRatio, quantity: 'number' };
const FRAME: Amount = { key: 'frame', label: madeTexts.pivotDistance, quantity: 'length' };

/** The single values that each kind of synthesis takes, for its form and its command. */
export const SYNTHESIS_AMOUNTS: Record<SynthesisStudy['type'], readonly Amount[]> = {
  'three-positions': [],
  'function-generator': [FRAME],
  'crank-rocker': [
    { key: 'swing', label: demandTexts.swing, quantity: 'angle' },
    TIME_RATIO,
    { key: 'rocker', label: madeTexts.rockerLength, quantity: 'length' },
    { key: 'coupler', label: madeTexts.couplerLength, quantity: 'length', optional: true },
  ],
  'slider-crank': [STROKE, TIME_RATIO, { key: 'rod', label: madeTexts.rodLength, quantity: 'length', optional: true }],
  'slotted-lever': [STROKE, TIME_RATIO, { ...FRAME, optional: true }],
};

export const isDesignStudy = (entry: StudyEntry): entry is DesignStudy => !Object.hasOwn(SYNTHESIS_AMOUNTS, entry.type);
