import { joined, type Text } from '../../../basics/i18n/text.ts';
import { studyTexts } from '../../../basics/i18n/texts/studies.ts';
import { studyWarningTexts } from '../../../basics/i18n/texts/study-warnings.ts';
import type { Quantity, UnitSystem } from '../../../basics/units/quantities.ts';
import type { Design, FitResult, OptimiseResult } from '../../../results/studies.ts';
import { axisOf, type Block, type Chart, type Fact } from '../blocks.ts';
import { factBlocks } from '../linkage/facts.ts';
import { designCharts, figureTables, relativeChange } from './compare.ts';
import { overlayFigures } from './overlay.ts';
import { boundReached } from './search-warnings.ts';
import { targetTables, withTarget } from './target.ts';
import { designWarnings, warningFacts } from './warnings.ts';
import { inUnits } from './words.ts';

type Result = OptimiseResult | FitResult;

/** What was minimised or maximised. */
function aimOf(result: Result): { label: Text; quantity: Quantity; before: number; after: number } {
  if (result.type === 'optimise') {
    return { ...result.measures[0], before: result.before.measures[0], after: result.after?.measures[0] ?? NaN };
  }
  const { before, after } = result.misfit;
  const quantity = result.target.type === 'path' ? 'length' : 'angle';
  return { label: studyTexts.rmsError, quantity, before: before.rms, after: after?.rms ?? NaN };
}

/** Why a search gives no design. */
export function whyInfeasible({ after, kept }: Result): Text {
  if (!after) return studyTexts.noneWorks;
  return kept.every(Boolean) ? studyTexts.noneClear : studyTexts.noneFeasible;
}

/** A `doubtful` result has warnings or was cut short, and is not marked as good. */
export function searchFacts(result: Result, units: UnitSystem, doubtful: boolean): Fact[] {
  const seed = { label: studyTexts.seed, value: result.seed };
  if (!result.feasible) {
    return [
      {
        label: studyTexts.nothingFound,
        value: whyInfeasible(result),
        verdict: 'bad',
      },
      seed,
    ];
  }
  const { label, quantity, before, after } = aimOf(result);
  const was = (value: number): Text => studyTexts.was({ value: inUnits(value, quantity, units) });
  const misfit = result.type === 'fit' ? result.misfit : undefined;
  return [
    { label, value: after, quantity, note: was(before), verdict: doubtful ? 'warning' : 'good' },
    misfit?.after
      ? { label: studyTexts.greatestError, value: misfit.after.greatest, quantity, note: was(misfit.before.greatest) }
      : { label: studyTexts.improvement, value: relativeChange(before, after), quantity: 'percent' },
    seed,
  ];
}

function parameterFacts({ parameters, bounds, before }: Result, { values }: Design, units: UnitSystem): Fact[] {
  return parameters.map(({ source, label, symbol, quantity }, i) => {
    const was = studyTexts.was({ value: inUnits(before.values[i], quantity, units) });
    const side = boundReached(bounds[i], values[i]);
    return {
      label,
      symbol: label.en === source ? undefined : symbol,
      value: values[i],
      quantity,
      note: side ? joined([was, studyTexts.atBound[side]], '; ') : was,
      verdict: side && 'warning',
    };
  });
}

function constraintFact(result: Result, after: Design, index: number, units: UnitSystem): Fact {
  const { measure, min, max } = result.constraints[index];
  const { label, quantity } = result.measures[measure];
  const sides: [string, number][] =
    min === max
      ? [['=', min]]
      : [
          ['≥', min],
          ['≤', max],
        ];
  const limits = sides.flatMap(([sign, limit]) =>
    Number.isFinite(limit) ? [joined([sign, inUnits(limit, quantity, units)], ' ')] : [],
  );
  const kept = result.kept[index];
  const note = joined([...limits, kept ? studyTexts.kept : studyTexts.broken], '; ');
  return { label, value: after.measures[measure], quantity, note, verdict: kept ? 'good' : 'bad' };
}

/** A linkage that has no group which could be singular has nothing to show. */
function marginFacts({ singularMargin: limit }: Result, { analysis }: Design, units: UnitSystem): Fact[] {
  const { singularMargin: value = 90 } = analysis;
  if (limit === 0 || value === 90) return [];
  const kept = value >= limit;
  const note = joined(
    [joined(['≥', inUnits(limit, 'angle', units)], ' '), kept ? studyTexts.kept : studyTexts.broken],
    '; ',
  );
  return [{ label: studyTexts.singularMargin, value, quantity: 'angle', note, verdict: kept ? undefined : 'bad' }];
}

function convergenceCharts(id: string, result: Result): Chart[] {
  // The best value stays as it is until a better design is found.
  const designs = result.history.designs.flatMap((count) => [count, count]).slice(1);
  const values = result.history.values.flatMap((value) => [value, value]).slice(0, -1);
  const { label, quantity } = aimOf(result);
  const x = { key: `${id}.designs`, label: studyTexts.designs, quantity: 'number', values: designs } as const;
  const y = { key: `${id}.best`, label, quantity, values };
  const chart: Chart = {
    type: 'chart',
    id,
    title: studyTexts.convergence,
    x: { ...axisOf(x), min: 0 },
    y: { label: studyTexts.value, quantity },
    curves: [{ x, y }],
  };
  return values.length > 1 ? [chart] : [];
}

/** Before and after. Where nothing was feasible, the nearest design stands in for "after", under that name. */
export function searchBlocks(id: string, result: Result, units: UnitSystem): Block[] {
  const { before, feasible, constraints } = result;
  const earlier = warningFacts(`${id}.before`, studyWarningTexts.before, designWarnings(before.analysis));
  if (!result.after) return earlier;
  const after = feasible ? result.after : { ...result.after, label: studyTexts.nearest };
  const designs = [before, after];
  const charts = designCharts(id, result, designs);
  return [
    ...factBlocks(
      `${id}.found`,
      feasible ? studyTexts.found : studyTexts.nearest,
      parameterFacts(result, after, units),
    ),
    ...factBlocks(`${id}.constraints`, studyTexts.constraints, [
      ...constraints.map((_, i) => constraintFact(result, after, i, units)),
      ...marginFacts(result, after, units),
    ]),
    ...overlayFigures(`${id}.overlay`, studyTexts.mechanisms, designs, result.paths),
    ...(result.type === 'fit' ? withTarget(id, result, charts) : charts),
    ...convergenceCharts(`${id}.convergence`, result),
    ...figureTables(id, result, designs),
    ...earlier,
    ...(result.type === 'fit' ? targetTables(id, result) : []),
  ];
}
