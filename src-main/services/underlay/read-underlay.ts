import type { NamedBytes } from '../../../shared/api/common.ts';
import type { DrawingSource, PictureSource } from '../../../shared/api/methods/read-underlay.ts';
import { decodeText } from '../../../shared/basics/decode.ts';
import { refuse } from '../../../shared/basics/fault.ts';
import { binaryType, refuseType, startingType } from '../../../shared/basics/file-types.ts';
import { syntaxTexts } from '../../../shared/basics/i18n/texts/project.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { dxfFaults } from '../../texts/underlay.ts';

export async function readUnderlay({ bytes }: NamedBytes): Promise<DrawingSource | PictureSource> {
  const binary = binaryType(bytes);
  if (binary === 'png' || binary === 'jpeg') return { type: 'picture', bytes };
  if (binary === 'dxf') refuse(dxfFaults.binary);
  if (binary) refuseType(binary, 'underlay');
  if (bytes.length > LIMITS.underlayBytes) refuse(dxfFaults.tooLarge({ megabytes: LIMITS.underlayBytes / 1e6 }));
  const text = decodeText(bytes).text.replace(/\r\r?\n|\r/g, '\n');
  if (text.trim() === '') refuse(syntaxTexts.empty);
  const type = startingType(text);
  if (type === 'dxf') return (await import('./dxf.ts')).readDxf(text);
  // The root element of an SVG file may follow a long preamble.
  if (type === 'svg' || (type && /<svg[\s>]/.test(text))) return (await import('./svg.ts')).readSvg(text);
  return refuseType(type ?? 'plainText', 'underlay');
}
