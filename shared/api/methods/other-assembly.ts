import { z } from 'zod';
import type { LinkageEntry } from '../../project/schema/linkage.ts';
import { projectText } from '../common.ts';
import { method } from '../method.ts';

/**
 * Returns the initial guess that puts one Assur group in its next assembly mode. It replaces the project's own guess.
 */
export const otherAssembly = method<Required<Pick<LinkageEntry, 'near' | 'nearAngles'>>>()(
  z.strictObject({
    text: projectText,
    /** An index into `structure.groups`. */
    group: z.int().min(0),
  }),
);
