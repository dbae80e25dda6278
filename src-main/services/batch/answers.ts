import { attempt, refuse } from '../../../shared/basics/fault.ts';
import { quoted, type Text } from '../../../shared/basics/i18n/text.ts';
import { batchTexts } from '../../../shared/basics/i18n/texts/batch.ts';
import { flywheelTexts } from '../../../shared/basics/i18n/texts/drive.ts';
import { fitsPattern, own } from '../../../shared/basics/names.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { Analysis } from '../../../shared/results/analysis.ts';
import { isFailure } from '../../../shared/results/results.ts';
import type { Described } from '../../../shared/results/studies.ts';
import { describeSummary } from '../../../shared/results/summary.ts';
import { analyseProject } from '../../solver/analyse.ts';
import { measure, readFormula } from '../../solver/study/check.ts';
import { createMotionChecker } from '../export/checked.ts';

/** The summary values that are reported if no measure is given, in the order of a course project. */
const DEFAULT_ANSWERS = [
  ...['stroke', 'swing', 'timeRatio'].map((field) => `output.${field}`),
  'joint.*.peakForce',
  'driver.peakTorque',
  ...['stroke', 'peakEffort', 'peakPower'].map((field) => `driver.*.${field}`),
  'friction.cycleEfficiency',
  'stop.*.firstTime',
  'motion.*',
  ...['cycleWork', 'meanPower', 'motor.power', 'flywheelInertia'].map((field) => `drive.${field}`),
  ...['inertia', 'diameter', 'mass'].map((field) => `drive.flywheel.${field}`),
  ...['primeRadius', 'baseRadius', 'rollerRadius', 'springRate'].map((field) => `cam.*.${field}`),
  ...['ratio', 'centreDistance', 'contactRatio'].map((field) => `gear.*.${field}`),
];

/** Without the drive's own notes beside them, the usual labels of these values could be misread. */
const LABELS: Record<string, Text> = {
  'drive.cycleWork': batchTexts.cycleWork,
  'drive.meanPower': batchTexts.meanPower,
  'drive.flywheelInertia': flywheelTexts.needed,
};

/** A default answer's place among the others; −1 for any other name. */
export const answerRank = (name: string): number => DEFAULT_ANSWERS.findIndex((pattern) => fitsPattern(name, pattern));

export interface Solution {
  inputs: Record<string, number>;
  answers: (Described & { value: number })[];
  /** Why the mechanism cannot work. */
  failures: Text[];
  warnings: Text[];
}

function defaultAnswers({ summary, linkage, project }: Analysis): Solution['answers'] {
  return Object.entries(summary).flatMap(([source, value]) => {
    const info = answerRank(source) < 0 ? undefined : describeSummary(source, linkage, project);
    return info ? [{ ...info, label: own(LABELS, source) ?? info.label, source, value }] : [];
  });
}

function describeMeasures(project: Project, present: Analysis, measures: readonly string[]): Described[] {
  return measures.map((source) => {
    const read = attempt(() => readFormula({ project, present }, source, 'measure'));
    return read.ok ? read.value : refuse(batchTexts.inMeasure({ measure: quoted(source), cause: read.faults[0].text }));
  });
}

/** Refuses a measure that the project does not have. A project that only its variants make valid is not checked. */
export function checkMeasures(project: Project, measures: readonly string[]): Described[] {
  const present = attempt(() => analyseProject(project, { profiles: false }));
  return present.ok ? describeMeasures(project, present.value, measures) : [];
}

/** One variant's answers and messages. */
export function solveVariant(project: Project, measures: readonly string[]): Solution {
  const analysis = createMotionChecker('en')(analyseProject(project, { profiles: false }));
  const { parameters, problems, warnings } = analysis;
  const failures = problems.filter(isFailure).map(({ text }) => text);
  const remarks = [...problems.filter((problem) => !isFailure(problem)), ...warnings].map(({ text }) => text);
  const solution = { inputs: Object.fromEntries(parameters), failures, warnings: remarks };
  if (failures.length > 0) return { ...solution, answers: [] };
  if (measures.length === 0) return { ...solution, answers: defaultAnswers(analysis) };

  // A measure may be missing from one variant only, as a flywheel's mass is where no flywheel is needed.
  const answers = measures.flatMap((source) => {
    const read = attempt(() => describeMeasures(project, analysis, [source])[0]);
    if (read.ok) return [{ ...read.value, value: measure(project, source) }];
    remarks.push(read.faults[0].text);
    return [];
  });
  return { ...solution, answers };
}
