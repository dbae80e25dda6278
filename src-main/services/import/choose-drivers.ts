import { attempt } from '../../../shared/basics/fault.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { linkageOf } from '../../../shared/edit/draft.ts';
import type { LinkageEntry } from '../../../shared/project/schema/linkage.ts';
import { isFailure } from '../../../shared/results/results.ts';
import { diagnoseStructure } from '../../solver/linkage/structure/diagnose.ts';
import { importNotes } from '../../texts/import.ts';
import { ASSUMED_RPM, DEGREES_PER_RPM, holdersOf, type DrawnInput } from './drawn.ts';
import type { Layout } from './layout.ts';
import { firstGap, projectOf, rangeOf, rockingMoves, tryMotion } from './reach.ts';
import { commonCycle, placeInputs, writeDrivers, type PlacedInput } from './write-drivers.ts';
import type { WrittenJoints } from './write-joints.ts';

/** The most inputs that are assumed, or whose ranges are searched for. Each takes a few analyses. */
const MOST_TRIED = 12;
/** Inputs that can each move alone may still be unable to move together, so their ranges are narrowed by these. */
const NARROWINGS = [1, 0.5, 0.25, 0.1];

/** Drives the first links on ground pivots, until nothing is loose. */
function assumeInputs(layout: Layout, joints: WrittenJoints, undriven: LinkageEntry, notes: Text[]): PlacedInput[] {
  const { drawn } = layout;
  const speed = ASSUMED_RPM * DEGREES_PER_RPM;
  const candidates = drawn.frame.points.flatMap((pivot) =>
    holdersOf(drawn, pivot)
      .slice(1)
      .map((link) => ({ type: 'turn' as const, link, base: drawn.frame, pivot, speed })),
  );
  const chosen: DrawnInput[] = [];
  for (const candidate of candidates.slice(0, MOST_TRIED)) {
    const linkage = { ...undriven, ...writeDrivers(layout, placeInputs(layout, joints, [...chosen, candidate])) };
    const diagnosis = attempt(() => diagnoseStructure(linkageOf(projectOf(linkage))));
    if (!diagnosis.ok || diagnosis.value.locked.length > 0) continue;
    chosen.push(candidate);
    notes.push(importNotes.assumedInput({ link: layout.linkId(candidate.link), rpm: ASSUMED_RPM }));
    if (diagnosis.value.loose.length === 0) break;
  }
  return placeInputs(layout, joints, chosen);
}

const isEndless = ({ moves, speed }: PlacedInput): boolean => !moves && speed !== 0;

function rockingNote({ id, type, start }: PlacedInput, range: readonly number[]): Text {
  const [from, to] = range.map((move) => significant((type === 'turn' ? 1 : 1000) * (start + move), 4));
  return (type === 'turn' ? importNotes.rocks : importNotes.reciprocates)({ driver: id, from, to });
}

/** Makes each input that cannot go on for ever move there and back, from the drawn pose. */
function limitInputs(layout: Layout, undriven: LinkageEntry, inputs: PlacedInput[], notes: Text[]): PlacedInput[] {
  const stops = (tried: readonly PlacedInput[]): boolean => {
    const motion = tryMotion({ ...undriven, ...writeDrivers(layout, tried) });
    return motion.ok && firstGap(motion.value) !== undefined;
  };
  const endless = inputs.filter(isEndless);
  if (endless.length > MOST_TRIED || !(endless.some(({ type }) => type !== 'turn') || stops(inputs))) return inputs;
  const widest = inputs.map((input) => (isEndless(input) ? rangeOf(undriven, inputs, input, layout.size) : undefined));
  const narrowed = (factor: number) => widest.map((range) => range?.map((move) => factor * move));
  const within = (ranges: ReturnType<typeof narrowed>): PlacedInput[] =>
    inputs.map((input, i) => (ranges[i] ? { ...input, moves: rockingMoves(ranges[i], input.speed) } : input));
  const ranges = narrowed(NARROWINGS.find((factor) => !stops(within(narrowed(factor)))) ?? 1);
  notes.push(...ranges.flatMap((range, i) => (range ? rockingNote(inputs[i], range) : [])));
  return within(ranges);
}

/** Lengthens a crank's cycle until the motion repeats, and says why the linkage does not run, if it does not. */
function checked(linkage: LinkageEntry, notes: Text[]): LinkageEntry {
  const motion = tryMotion(linkage);
  const obstacles = motion.ok ? motion.value.problems.filter(isFailure) : motion.faults;
  if (obstacles.length > 0) notes.push(importNotes.doesNotRun({ reason: obstacles[0].text }));
  const unclosed = motion.ok ? motion.value.warnings.find(({ code }) => code === 'cycle-not-closed') : undefined;
  const cycle = unclosed?.cures?.[0]?.changes.find(({ path }) => path.join() === 'linkage,cycle')?.value;
  return typeof cycle === 'number' ? { ...linkage, cycle } : linkage;
}

/** Adds the drivers to a linkage, and adds to `notes` whatever had to be assumed about them. */
export function withDrivers(
  layout: Layout,
  joints: WrittenJoints,
  undriven: LinkageEntry,
  notes: Text[],
): LinkageEntry {
  const given = placeInputs(layout, joints, layout.drawn.inputs);
  const count = layout.drawn.inputs.length - given.length;
  if (count > 0) notes.push(importNotes.idleInputs({ count }));
  const inputs = given.length > 0 ? given : assumeInputs(layout, joints, undriven, notes);
  const limited = limitInputs(layout, undriven, inputs, notes);
  if (commonCycle(limited) === undefined) notes.push(importNotes.noCommonCycle);
  return checked({ ...undriven, ...writeDrivers(layout, limited) }, notes);
}
