import { DEGREE } from '../../shared/basics/geometry.ts';
import { significant } from '../../shared/basics/numeric/rounding.ts';
import { rounded } from '../../shared/edit/draft.ts';
import type { MotionProfile } from '../../shared/project/model/motion/profile.ts';
import type { MotionEntry, MotionSegmentEntry } from '../../shared/project/schema/drivers.ts';
import { spanOf } from '../../shared/results/statistics.ts';

const TABLE_INTERVALS = 24;
const DIGITS = 6;

/** A segment for each interval in which the motion rises, falls or rests. */
function segmentsLike({ samples, peaks, duration }: MotionProfile): MotionSegmentEntry[] {
  const moving = samples.filter(({ time }, i) => i === 0 || time > samples[i - 1].time + 1e-9 * duration);
  const directionAfter = (i: number): number =>
    Math.sign(rounded(moving[i + 1].jet[0] - moving[i].jet[0], peaks[0] || 1));
  const ends = moving
    .filter((_, i) => i === 0 || i === moving.length - 1 || directionAfter(i) !== directionAfter(i - 1))
    .map(({ time, jet }) => [rounded(time, duration, DIGITS), rounded(jet[0], peaks[0] || 1, DIGITS)]);
  return ends.slice(1).flatMap(([time, position], i) => {
    const [length, move] = [significant(time - ends[i][0], 9), significant(position - ends[i][1], 9)];
    return length > 0 ? [{ duration: length, ...(move !== 0 && { move }) }] : [];
  });
}

/** A motion of another type that starts where this one does, and is as like it as that type easily allows. */
export function convertMotion(
  from: MotionEntry,
  profile: MotionProfile,
  type: MotionEntry['type'],
  rotary: boolean,
): MotionEntry {
  if (type === from.type) return from;
  const { duration, peaks, samples } = profile;
  const positionAt = (time: number): number => rounded(profile.at(time)[0], peaks[0] || 1, DIGITS);
  const [first, last] = [positionAt(0), positionAt(duration)];
  const start = ('start' in from ? from.start : undefined) ?? first;
  const [low, high] = spanOf(samples.map(({ jet }) => jet[0] - first));
  const reach = significant(high >= -low ? high : low, DIGITS);
  const speed = (last - first || reach) / duration;
  const plus = (value: number): string => `${value < 0 ? '-' : '+'} ${significant(Math.abs(value), DIGITS)}`;
  switch (type) {
    case 'free':
      return { type, start };
    case 'speed':
      return { type, start, speed: significant(speed * (rotary ? DEGREE : 1), DIGITS) };
    case 'segments': {
      const steady = { duration, move: significant(last - first, 9), law: 'constant-velocity' } as const;
      return { type, start, segments: from.type === 'speed' && last !== first ? [steady] : segmentsLike(profile) };
    }
    case 'formula': {
      if (from.type === 'speed') return { type, position: `${start} ${plus(speed)}*t` };
      const [height, angle] = last === first ? [reach, 360] : [last - first, 180];
      return { type, position: `${start} ${plus(height / 2)}*(1 - cos(${angle}*t/${duration}))` };
    }
    case 'table': {
      const time = Array.from({ length: TABLE_INTERVALS + 1 }, (_, i) =>
        i < TABLE_INTERVALS ? significant((duration * i) / TABLE_INTERVALS, DIGITS) : duration,
      );
      return { type, time, position: time.map(positionAt) };
    }
  }
}
