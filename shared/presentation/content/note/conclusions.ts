import { inEach, joined, quoted, type Text } from '../../../basics/i18n/text.ts';
import { conclusionTexts as texts } from '../../../basics/i18n/texts/note-matter.ts';
import { own } from '../../../basics/names.ts';
import { formatQuantity, type Display } from '../../../basics/units/display.ts';
import type { Quantity } from '../../../basics/units/quantities.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { describeSummary } from '../../../results/summary.ts';
import type { Fact } from '../blocks.ts';
import { mechanismClass } from '../linkage/group-class.ts';
import { linkLabel } from '../linkage/structure.ts';
import { headlineFacts } from '../linkage/summary.ts';
import { factText } from '../present.ts';

type Units = Display['units'];

/** A number that stays on one line with its unit. */
export const amount = (value: number, quantity: Quantity, units: Units): Text =>
  inEach((language) => formatQuantity(value, quantity, { language, units }).replace(' ', '\u00a0').replace(/^-/, '−'));

const lowered = (phrase: Text): Text =>
  inEach((language) => phrase[language].replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()));

/** One sentence with the facts that have a value. */
function listed(subject: Text, facts: readonly Fact[], units: Units): Text[] {
  const results = facts.flatMap((fact) => {
    const { label, value, quantity = 'number' } = fact;
    if (typeof value === 'number' && !Number.isFinite(value)) return [];
    const words =
      typeof value === 'number'
        ? amount(value, quantity, units)
        : inEach((language) => factText(fact, { language, units }));
    return [texts.result({ name: lowered(label), value: words })];
  });
  return results.length > 0 ? [texts.results({ subject, results: joined(results, '; ') })] : [];
}

/** Some results of one owner, such as `cam.valve`, under their own names. */
const summarised = ({ summary }: Analysis, owner: string, keys: readonly string[]): Fact[] =>
  keys.flatMap((key) => {
    const [value, info] = [own(summary, `${owner}.${key}`), describeSummary(`${owner.split('.')[0]}.${key}`)];
    return value && info ? [{ label: info.label, value, quantity: info.quantity }] : [];
  });

function linkageConclusions(analysis: Analysis, units: Units): Text[] {
  const { linkage, structure } = analysis;
  if (!linkage) return [];
  const highest = !analysis.free && mechanismClass(linkage, structure);
  const kind = joined([texts.mobility(structure), ...(highest ? [texts.class({ class: highest })] : [])], ' ');
  if (!linkage.driver) {
    return [
      kind,
      ...listed(
        texts.keyResults,
        headlineFacts(analysis).flatMap(({ facts }) => facts),
        units,
      ),
    ];
  }
  // An unbounded reaction is the largest, and has no value to state.
  const size = ({ value }: Fact): number => (Number.isFinite(value) ? Number(value) : Number.MAX_VALUE);
  const reactions = linkage.joints.map(({ id, label }): Fact => ({
    label: texts.peakReaction({ joint: label }),
    value: own(analysis.summary, `joint.${id}.peakForce`) ?? NaN,
    quantity: 'force',
  }));
  const forces = [
    ...summarised(analysis, 'driver', ['peakTorque']).map((fact) => ({ ...fact, label: texts.peakTorque })),
    ...reactions
      .filter(({ value }) => value !== 0)
      .sort((a, b) => size(b) - size(a))
      .slice(0, 1),
    ...summarised(analysis, 'friction', ['cycleEfficiency']),
  ];
  const output = texts.output({ link: linkLabel(analysis, structure.output?.link ?? '') });
  return [
    kind,
    ...listed(output, summarised(analysis, 'output', ['stroke', 'swing', 'timeRatio']), units),
    ...listed(texts.forces, forces, units),
  ];
}

function driveConclusions({ project, drive }: Analysis, units: Units): Text[] {
  if (!project.drive || !drive) return [];
  const { energy, need, wheel } = drive;
  const power = amount(Math.abs(energy.meanPower), 'power', units);
  const powers =
    Math.abs(energy.meanPower) > 1e-6 ? [texts[energy.meanPower < 0 ? 'delivers' : 'takes']({ power })] : [];
  if (!need || !Number.isFinite(need.inertia)) return powers;
  const { fluctuation } = need;
  if (need.inertia <= (wheel?.present ?? 0)) return [...powers, texts.noFlywheel({ fluctuation })];
  const sizes = wheel?.mass
    ? [texts.wheel({ diameter: amount(wheel.diameter, 'length', units), mass: amount(wheel.mass, 'mass', units) })]
    : [];
  return [
    ...powers,
    joined([texts.flywheel({ fluctuation, inertia: amount(need.inertia, 'inertia', units) }), ...sizes], ' '),
  ];
}

const CAM_RESULTS = ['baseRadius', 'rollerRadius', 'maxPressureAngle', 'springRate'];
const GEAR_RESULTS = ['ratio', 'centreDistance', 'workingPressureAngle', 'contactRatio'];

/** The main results, a paragraph for each part of the project. */
export function conclusionsOf(analysis: Analysis, units: Units): Text[] {
  const { cams, gears, problems, warnings } = analysis;
  return [
    ...linkageConclusions(analysis, units),
    ...driveConclusions(analysis, units),
    ...cams.flatMap(({ cam: { id, label } }) =>
      listed(texts.cam({ name: quoted(label) }), summarised(analysis, `cam.${id}`, CAM_RESULTS), units),
    ),
    ...gears.flatMap(({ gear: { id, label } }) =>
      listed(texts.gear({ name: quoted(label) }), summarised(analysis, `gear.${id}`, GEAR_RESULTS), units),
    ),
    ...(problems.length + warnings.length > 0 ? [texts.problems] : []),
  ];
}
