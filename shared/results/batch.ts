import type { Text } from '../basics/i18n/text.ts';
import { batchTexts } from '../basics/i18n/texts/batch.ts';
import type { Described } from './studies.ts';

/** `cannot-work` is a mechanism that cannot be assembled or jams, and `error` an invalid input or an unsaved file. */
export type VariantStatus = 'solved' | 'warning' | 'cannot-work' | 'error' | 'cancelled';

/** What became of one variant of a batch. */
export interface VariantResult {
  name: string;
  status: VariantStatus;
  /** The values of its parameters. */
  inputs: Record<string, number>;
  /** By the measure's text or the summary name. It is empty unless the mechanism completes its motion. */
  answers: Record<string, number>;
  errors: Text[];
  warnings: Text[];
  /** The names of the documents that were saved. */
  files: string[];
}

export interface BatchResult {
  /** The parameters that the variants set. */
  inputs: Described[];
  answers: Described[];
  /** In the order in which they were given. */
  variants: VariantResult[];
  /** Whether the batch was cancelled before its end. */
  stopped: boolean;
}

export const hasFailed = ({ status }: VariantResult): boolean => status === 'error' || status === 'cannot-work';

export function batchTotals({ variants }: BatchResult): Text {
  const solved = variants.filter(({ status }) => status === 'solved' || status === 'warning').length;
  return batchTexts.totals({ solved, total: variants.length, failed: variants.filter(hasFailed).length });
}
