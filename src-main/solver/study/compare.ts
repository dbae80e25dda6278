import { studyFaults } from '../../../shared/basics/i18n/texts/study-faults.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import type { StudyOf } from '../../../shared/project/schema/studies.ts';
import { wordingText } from '../../../shared/project/wording.ts';
import type { CompareResult } from '../../../shared/results/studies.ts';
import { fullPlan, inspect, limitSize, readParameterNames, type StudyContext } from './context.ts';

/** Each variant is the project with other values for some parameters; the rest keep the project's values. */
export function compare({ variants }: StudyOf<'compare'>, setting: StudyContext): CompareResult {
  const { project, reader, recorded } = setting;
  reader.limitCount('variants', variants, LIMITS.variants);
  limitSize(fullPlan(setting), Object.keys(variants).length, reader, 'curves');
  const named = reader.each('variants', variants, (variant, at) =>
    readParameterNames({ ...setting, reader: at }, 'parameters', variant.parameters),
  );
  if (named.length === 0) reader.refuse(studyFaults.noVariants, 'variants');
  const parameters = [...new Map(named.flat().map((parameter) => [parameter.source, parameter])).values()];
  const designs = reader.each('variants', variants, (variant, at, id) =>
    at.blaming('parameters', () =>
      inspect(setting, withParameters(project, variant.parameters ?? {}), wordingText(variant.label, id), parameters),
    ),
  );
  return { type: 'compare', ...recorded, parameters, variants: designs };
}
