import { deflateRawSync } from 'node:zlib';
import { strToU8, unzipSync, Zip, ZipPassThrough } from 'fflate';
import { concatenate } from '../../../shared/api/wire.ts';
import { element } from '../xml.ts';

/** What exceljs cannot write, and so is put into its zip afterwards. */
export interface Additions {
  /** A part without a content type has the one of its extension. */
  parts: { path: string; type?: string; content: string }[];
  /** By a part's path, XML to stand last inside its root element. */
  endings: Map<string, string>;
  /** By a part's path, XML to stand before the last element of a name, where the schema fixes their order. */
  insertions: Map<string, { before: string; xml: string }>;
}

const CONTENT_TYPES = '[Content_Types].xml';

/** An entry of a zip that is pushed whole, and is compressed by Node's zlib, which is far quicker than JavaScript. */
class DeflatedEntry extends ZipPassThrough {
  override compression = 8;

  protected override process(content: Uint8Array, final: boolean): void {
    this.ondata(null, deflateRawSync(content, { level: 3 }), final);
  }
}

/** The paths in a zip, without unpacking any. */
export function pathsIn(zip: Uint8Array): string[] {
  const paths: string[] = [];
  unzipSync(zip, { filter: ({ name }) => paths.push(name) < 0 });
  return paths;
}

/** Works on bytes, since a long worksheet may be too large for a string. */
function withInserted(part: Uint8Array, xml: string | undefined, before: string): Uint8Array {
  if (xml === undefined) return part;
  const at = Buffer.from(part.buffer, part.byteOffset, part.length).lastIndexOf(before);
  return concatenate([part.subarray(0, at), strToU8(xml), part.subarray(at)]);
}

/** Repacks a workbook with more in it, holding one unzipped part at a time. */
export function withAdditions(workbook: Uint8Array, { parts, endings, insertions }: Additions): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  function add(path: string, content: Uint8Array): void {
    const entry = new DeflatedEntry(path);
    zip.add(entry);
    entry.push(content, true);
  }

  const types = parts.map(({ path, type }) =>
    type ? element('Override', { PartName: `/${path}`, ContentType: type }) : '',
  );
  for (const path of new Set([CONTENT_TYPES, ...pathsIn(workbook)])) {
    const part = unzipSync(workbook, { filter: ({ name }) => name === path })[path];
    const ended = withInserted(part, path === CONTENT_TYPES ? types.join('') : endings.get(path), '</');
    const insertion = insertions.get(path);
    add(path, insertion ? withInserted(ended, insertion.xml, `<${insertion.before}`) : ended);
  }
  for (const { path, content } of parts) add(path, strToU8(content));
  zip.end();
  return concatenate(chunks);
}
