import type { Text } from '../../basics/i18n/text.ts';
import { noRequest } from '../common.ts';
import { method } from '../method.ts';

export interface Example {
  /** The file's name without its extension: `warp-driver`. */
  id: string;
  title: Text;
  description: Text;
  text: string;
}

/** The projects that come with Linkwright, in the order of their ids. */
export const examples = method<Example[]>()(noRequest);
