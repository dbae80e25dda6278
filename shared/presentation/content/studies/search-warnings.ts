import { evaluate } from '../../../basics/expression/evaluate.ts';
import type { Path } from '../../../basics/fault.ts';
import { joined, quoted, type Text } from '../../../basics/i18n/text.ts';
import { studyCureTexts, studyWarningTexts } from '../../../basics/i18n/texts/study-warnings.ts';
import { own } from '../../../basics/names.ts';
import type { UnitSystem } from '../../../basics/units/quantities.ts';
import { described } from '../../../project/parameters.ts';
import type { Cure, Warning } from '../../../results/results.ts';
import type { Design, FitResult, OptimiseResult, SearchResult } from '../../../results/studies.ts';
import { inUnits } from './words.ts';

type Side = 'min' | 'max';

/** A value is on a bound within this fraction of the distance between its bounds. */
const ON_BOUND = 1e-4;
/** A design is on the singularity margin within this fraction of it. */
const ON_MARGIN = 0.01;
/** Degrees. A design that is held to a margin this wide needs no warning. */
const SAFE_MARGIN = 15;
/** A fit misses badly where its maximum error is over this fraction of the target's size. */
const BAD_MISS = 0.05;
/** Wider bounds cannot improve a fit whose maximum error is below this fraction of it. */
const EXACT_FIT = 1e-9;
const MAX_LISTED_POINTS = 24;

export const warning = (code: string, subject: string, text: Text, cures: Cure[] = []): Warning => ({
  code,
  subject,
  message: text.en,
  text,
  ...(cures.length > 0 && { cures }),
});

const setting = (label: Text, path: Path, value: unknown): Cure => ({ label, changes: [{ path, value }] });

export const boundReached = (bounds: Record<Side, number>, value: number): Side | undefined =>
  (['min', 'max'] as const).find((side) => Math.abs(value - bounds[side]) < ON_BOUND * (bounds.max - bounds.min));

/** Half the range further out, but neither through zero nor past the parameter's own limit. */
function widerBound(bounds: Record<Side, number>, side: Side, name: string, { analysis }: Design): number {
  const [bound, outwards] = [bounds[side], side === 'max' ? 1 : -1];
  const moved = bound + (outwards * (bounds.max - bounds.min)) / 2;
  const wider = Number((moved * bound > 0 ? moved : bound / 2).toPrecision(10));
  const limit = described(own(analysis.project.parameters, name) ?? 0)[side];
  return limit === undefined
    ? wider
    : Math[side === 'max' ? 'min' : 'max'](wider, evaluate(limit, new Map(analysis.parameters)));
}

function boundWarnings({ parameters, bounds }: SearchResult, after: Design, at: Path, units: UnitSystem): Warning[] {
  return parameters.flatMap(({ source, quantity }, i) => {
    const side = boundReached(bounds[i], after.values[i]);
    if (!side) return [];
    const [bound, wider] = [bounds[i][side], widerBound(bounds[i], side, source, after)];
    const label = studyCureTexts.widen({ bound: inUnits(wider, quantity, units) });
    const cures = wider === bound ? [] : [setting(label, [...at, 'vary', source, side], wider)];
    const text = studyWarningTexts.onBound[side]({ name: quoted(source), bound: inUnits(bound, quantity, units) });
    return [warning('on-bound', `parameter.${source}`, text, cures)];
  });
}

function marginWarnings({ singularMargin: limit }: SearchResult, { analysis }: Design, at: Path): Warning[] {
  const { singularMargin: margin = Infinity } = analysis;
  const path = [...at, 'singularMargin'];
  if (margin < limit) {
    const text =
      margin === 0
        ? studyWarningTexts.alwaysSingular({ limit })
        : studyWarningTexts.marginNotMet({ limit, margin: Math.floor(margin * 1000) / 1000 });
    return [warning('singular-margin-not-met', 'study', text, [setting(studyCureTexts.allowSingular, path, 0)])];
  }
  if (limit >= SAFE_MARGIN || margin >= limit * (1 + ON_MARGIN)) return [];
  const cure = setting(studyCureTexts.raiseMargin({ margin: SAFE_MARGIN }), path, SAFE_MARGIN);
  return [warning('on-singular-margin', 'study', studyWarningTexts.onMargin({ limit }), [cure])];
}

function targetWarnings({ target, misfit: { after } }: FitResult, at: Path, units: UnitSystem): Warning[] {
  if (!after) return [];
  const shown = (value: number): Text =>
    inUnits(Number(value.toPrecision(3)), target.type === 'path' ? 'length' : 'angle', units);
  const { greatest, size, order, stray } = after;
  const warnings: Warning[] = [];
  if (greatest > BAD_MISS * (size || after.extent)) {
    const [miss, share] = [shown(greatest), inUnits(Number((greatest / size).toPrecision(2)), 'percent', units)];
    const text = size
      ? studyWarningTexts.missed({ miss, share, size: shown(size) })
      : studyWarningTexts.missedConstant({ miss });
    warnings.push(warning('target-missed', 'target', text));
  }
  if (order) {
    const listed = order.length > MAX_LISTED_POINTS ? [...order.slice(0, MAX_LISTED_POINTS), '…'] : order;
    const cure = setting(studyCureTexts.fitInOrder, [...at, 'target', 'ordered'], true);
    warnings.push(warning('out-of-order', 'target', studyWarningTexts.outOfOrder({ order: joined(listed) }), [cure]));
  }
  if (stray !== undefined) {
    warnings.push(
      warning('path-strays', 'target', studyWarningTexts.strays({ stray: shown(stray), size: shown(size) })),
    );
  }
  return warnings;
}

/** What is doubtful about the design that a search found. `at` is the study's path in the project. */
export function searchWarnings(result: OptimiseResult | FitResult, at: Path, units: UnitSystem): Warning[] {
  const { after } = result;
  if (!after) return [];
  const misfit = result.type === 'fit' ? result.misfit.after : undefined;
  const isExact = misfit !== undefined && misfit.greatest < EXACT_FIT * misfit.size;
  return [
    ...marginWarnings(result, after, at),
    ...(result.type === 'fit' ? targetWarnings(result, at, units) : []),
    ...(isExact ? [] : boundWarnings(result, after, at, units)),
  ];
}
