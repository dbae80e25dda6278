export { formatFault, InputError, type Fault } from '../shared/basics/fault.ts';
export type { Language, Text } from '../shared/basics/i18n/text.ts';
export { withParameters } from '../shared/project/parameters.ts';
export { parseProject } from '../shared/project/parse.ts';
export { withVariant } from '../shared/project/variants.ts';
export type { Project } from '../shared/project/schema/project.ts';
export type { AnalyseOptions } from '../shared/results/analysis.ts';
export type { Problem, Results, Series, Structure, Summary, Warning } from '../shared/results/results.ts';
export { analyse } from './solver/analyse.ts';
export type { StudyEntry } from '../shared/project/schema/studies.ts';
export { DESIGN_STATES, sweptValues, type StudyProgress, type StudyResult } from '../shared/results/studies.ts';
export { runStudy, type StudyOptions } from './services/study/run.ts';
export type {
  FoundDesign,
  SynthesisGallery,
  SynthesisLimits,
  SynthesisProgress,
  SynthesisRequest,
} from '../shared/results/synthesis.ts';
export { synthesise } from './services/study/synthesise.ts';
export { measure } from './solver/study/check.ts';
export type { CamChoices } from '../shared/project/schema/cam-from-motion.ts';
export type { CamDesign } from '../shared/results/cam-design.ts';
export { camFromMotion } from './solver/cam/from-motion/design.ts';
export type { BatchVariant } from '../shared/project/schema/variants.ts';
export type { BatchResult, VariantResult } from '../shared/results/batch.ts';
export { readVariants, runBatch } from './services/batch/folder.ts';
export type { BatchOptions } from './services/batch/run.ts';
