import { joined, type Filler, type Text } from '../../../basics/i18n/text.ts';
import { gearTexts } from '../../../basics/i18n/texts/gears.ts';
import type { PairAnalysis } from '../../../results/gears.ts';
import type { Fact, Facts } from '../blocks.ts';
import { headingFor } from '../part.ts';

/** y = (a_w − a)/m, and Δy, the tips' shortening in modules. */
export function shiftCoefficients(pair: PairAnalysis): [y: number, equalising: number] {
  const [y, equalising] = [pair.centreDistance - pair.standardDistance, pair.tipShortening]
    .map((length) => length / pair.gear.module)
    .map((coefficient) => (Math.abs(coefficient) < 1e-9 ? 0 : coefficient));
  return [y, equalising];
}

/** The centre distance from the working pitch radii and, in an external pair, from each tip and its mate's root. */
export function checkFacts({ gear, wheels, centreDistance }: PairAnalysis): Facts {
  const [first, second] = wheels;
  const clearance = gear.clearance * gear.module;
  const check = (label: Text, symbol: string, terms: number[]): Fact => {
    const total = terms.reduce((sum, term) => sum + term);
    const written = terms.flatMap((term, i): Filler[] => [
      ...(i === 0 ? [] : [term < 0 ? '−' : '+']),
      1e3 * Math.abs(term),
    ]);
    const verdict = Math.abs(total - centreDistance) < 1e-9 * centreDistance ? 'good' : 'bad';
    return {
      label,
      symbol,
      value: gearTexts.inMillimetres({ sum: joined([...written, '=', 1e3 * total], ' ') }),
      verdict,
    };
  };
  const facts = gear.internal
    ? [check(gearTexts.byWorkingRadii, 'r_{w2} − r_{w1}', [second.workingRadius, -first.workingRadius])]
    : [
        check(gearTexts.byWorkingRadii, 'r_{w1} + r_{w2}', [first.workingRadius, second.workingRadius]),
        check(gearTexts.byTips({ number: 1 }), 'r_{a1} + r_{f2} + c', [first.tipRadius, second.rootRadius, clearance]),
        check(gearTexts.byTips({ number: 2 }), 'r_{a2} + r_{f1} + c', [second.tipRadius, first.rootRadius, clearance]),
      ];
  return { type: 'facts', ...headingFor('gear', gear)('checks', gearTexts.checks), facts };
}
