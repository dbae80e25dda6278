import type { StudyOf } from '../../../shared/project/schema/studies.ts';
import type { OptimiseResult } from '../../../shared/results/studies.ts';
import { readFormula } from './check.ts';
import type { StudyContext } from './context.ts';
import { optimiseDesign } from './optimiser.ts';
import type { StudyProcess } from './run.ts';
import { polish } from './search/polish.ts';

export function* optimise(entry: StudyOf<'optimise'>, setting: StudyContext): StudyProcess<OptimiseResult> {
  const objective = setting.reader.blaming('measure', () => readFormula(setting, entry.measure, 'measure'));
  const found = yield* optimiseDesign(entry, setting, {
    measures: [objective],
    value: (row) => row.measures[0],
    quantity: objective.quantity,
    sign: entry.goal === 'minimise' ? 1 : -1,
    polish: ([best]) => polish(best),
  });
  return { type: 'optimise', goal: entry.goal, ...found };
}
