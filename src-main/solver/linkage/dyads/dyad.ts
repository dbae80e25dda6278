import type { Attachment } from '../motion/attachment.ts';

/** A dyad's joints: the outer ones seen from its links a and b, and the inner one seen from a. */
export interface DyadJoints {
  a: Attachment;
  inner: Attachment;
  b: Attachment;
}
