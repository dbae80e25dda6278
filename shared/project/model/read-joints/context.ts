import type { JointEntryOf } from '../../schema/joints.ts';
import type { Project } from '../../schema/project.ts';
import type { Captioned } from '../../symbols.ts';
import type { Joint } from '../joints.ts';
import type { JointOf, JointType, Link } from '../linkage.ts';
import type { Reader } from '../reader.ts';

/** What a joint's keys may refer to. */
export interface JointContext {
  project: Project;
  links: readonly Link[];
  /** The indices of the two links that it joins. */
  first: number;
  second: number;
  /** The pins, sliders and slots, which are read before the joints that rely on them. */
  earlier: readonly Joint[];
}

/** Reads the keys that belong to one kind of joint. */
export type JointReader<T extends JointType> = (
  entry: JointEntryOf<T>,
  reader: Reader,
  context: JointContext,
) => Omit<JointOf<T>, 'id' | 'first' | 'second' | keyof Captioned>;
