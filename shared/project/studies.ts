import { joined, type Text } from '../basics/i18n/text.ts';
import { studyKinds } from '../basics/i18n/texts/studies.ts';
import { demandTexts, madeTexts } from '../basics/i18n/texts/synthesis.ts';
import { own } from '../basics/names.ts';
import type { Quantity } from '../basics/units/quantities.ts';
import { formAt } from './form.ts';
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

/** A sweep between plain numbers gives the same whatever the project's own values of the swept parameters. */
function sweptOver(entry: StudyEntry | undefined): string[] {
  if (entry?.type !== 'sweep') return [];
  const plain = Object.values(entry.vary).every((axis) =>
    Object.values(axis).every((real) => typeof real === 'number'),
  );
  return plain ? Object.keys(entry.vary) : [];
}

/** Equal for two projects whose study of this name gives the same result. */
export function studyInputs(
  { studies, sheets, charts, chartOrder, underlays, ...project }: Project,
  id: string,
): string {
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

/** The keys of `labels`, with what the schema says of them. */
function amountsOf(type: SynthesisStudy['type'], labels: Record<string, Text>): Amount[] {
  return Object.entries(labels).map(([key, label]) => {
    const form = formAt({ studies: { study: { type } } }, ['studies', 'study', key]);
    return { key, label, quantity: form?.quantity ?? 'number', optional: form?.optional };
  });
}

const { stroke, swing, timeRatio } = demandTexts;
const { pivotDistance: frame, rockerLength: rocker, couplerLength: coupler, rodLength: rod } = madeTexts;

/** The single values that each kind of synthesis takes, for its form and its command. */
export const SYNTHESIS_AMOUNTS: Record<SynthesisStudy['type'], readonly Amount[]> = {
  'three-positions': [],
  'function-generator': amountsOf('function-generator', { frame }),
  'crank-rocker': amountsOf('crank-rocker', { swing, timeRatio, rocker, coupler }),
  'slider-crank': amountsOf('slider-crank', { stroke, timeRatio, rod }),
  'slotted-lever': amountsOf('slotted-lever', { stroke, timeRatio, frame }),
};

export const isDesignStudy = (entry: StudyEntry): entry is DesignStudy => !Object.hasOwn(SYNTHESIS_AMOUNTS, entry.type);
