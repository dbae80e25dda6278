import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import type { PictureSource } from '../../../shared/api/methods/read-underlay.ts';
import { refuse } from '../../../shared/basics/fault.ts';
import { refuseType } from '../../../shared/basics/file-types.ts';
import { quoted } from '../../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { own } from '../../../shared/basics/names.ts';
import { svgToPng } from '../../reports/sheets/png.ts';
import { element } from '../../reports/xml.ts';
import { importFaults } from '../../texts/import.ts';
import { svgFaults } from '../../texts/underlay.ts';
import { refuseAt } from '../import/position.ts';

const DOTS_PER_INCH = 96;
const PIXELS_IN: Record<string, number> = { '': 1, px: 1, pt: 96 / 72, pc: 16, mm: 96 / 25.4, cm: 96 / 2.54, in: 96 };
const START_TAG = /^<(?:[^>"']|"[^"]*"|'[^']*')*>/;

function rootOf(text: string): XmlElement {
  const declaration = text.search(/<!ENTITY/i);
  if (declaration >= 0) refuseAt(text, declaration, svgFaults.entities);
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    return root?.name === 'svg' ? root : refuseType(root?.name === 'html' ? 'html' : 'xml', 'underlay');
  } catch (error) {
    if (error instanceof RangeError) refuse(importFaults.tooDeep);
    if (!(error instanceof XmlError)) throw error;
    return refuseAt(text, error.pos, svgFaults.damaged({ reason: quoted(error.message.split(' (line ')[0]) }));
  }
}

/** A width or a height in CSS pixels; NaN if it is absent or relative. */
function pixelsOf(length = ''): number {
  const [, number, unit = '%'] = /^([\d.]+(?:e[-+]?\d+)?)\s*([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  return Number(number) * (own(PIXELS_IN, unit) ?? NaN);
}

/**
 * Renders an SVG file as a PNG, so that its markup reaches neither the window nor the project. The renderer runs no
 * scripts, and has no access to files or to the network.
 */
export async function readSvg(source: string): Promise<PictureSource> {
  const text = source.trimStart();
  const { attributes, start, end } = rootOf(text);
  const given = ['width', 'height'].map((key) => own(attributes, key));
  const stated = given.map(pixelsOf);
  const viewBox = own(attributes, 'viewBox') ?? `0 0 ${stated.join(' ')}`;
  const isStated = stated.every((pixels) => pixels > 0);
  const [width, height] = isStated
    ? stated
    : viewBox
        .trim()
        .split(/[\s,]+/)
        .slice(2)
        .map(Number);
  if (![width, height].every((side) => side > 1e-3 && side < LIMITS.importedMagnitude)) refuse(svgFaults.noSize);

  const [across, down] = [width, height].map((side) =>
    Math.max(1, Math.round((LIMITS.underlayPixels * side) / Math.max(width, height))),
  );
  const content = text
    .slice(start, end)
    .replace(START_TAG, '')
    .replace(/<\/svg\s*>$/, '');
  const root = { xmlns: 'http://www.w3.org/2000/svg', ...attributes, viewBox, width: across, height: down };
  const bytes = await svgToPng(element('svg', root, content), DOTS_PER_INCH).catch(() => refuse(svgFaults.notDrawn));
  const metres = (pixels: number): number => (0.0254 * pixels) / DOTS_PER_INCH;
  const isPhysical = isStated && given.every((length) => /(mm|cm|in)\s*$/i.test(length ?? ''));
  return { type: 'picture', bytes, ...(isPhysical && { size: [metres(width), metres(height)] }) };
}
