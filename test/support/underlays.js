import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A file that `test/data/underlay/write.py` wrote with ezdxf. */
export const underlayPath = (name) => fileURLToPath(new URL(`../data/underlay/${name}`, import.meta.url));
export const underlayBytes = (name) => readFileSync(underlayPath(name));

/** The pins of `four-bar.dxf`, m. */
export const PINS = { O: [0.0113, 0.0077], A: [0.0313, 0.0423], B: [0.1417, 0.0871], O2: [0.1219, 0.0077] };

/** A DXF text from group codes and values that are separated by spaces. */
export const dxfText = (entities, blocks = '') =>
  `0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF `.split(/\s+/).join('\n');
