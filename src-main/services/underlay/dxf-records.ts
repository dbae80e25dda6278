import { parseString, type Parsed } from 'dxf';
import { InputError, refuse } from '../../../shared/basics/fault.ts';
import { quoted, type Text } from '../../../shared/basics/i18n/text.ts';
import { dxfFaults } from '../../texts/underlay.ts';

/*
 * The parser accepts any text, reads a bad number as NaN and drops what it does not know. So the file is checked first,
 * and the parser is given only the records that are drawn.
 */

type Group = readonly [code: number, value: string];

/** The groups from one group code 0 to the next. */
interface DxfRecord {
  type: string;
  groups: Group[];
}

export interface DxfFile extends Parsed {
  /** The types of the entities that were not parsed, by the name of their block. Those of the drawing itself are under `''`. */
  skipped: Map<string, string[]>;
}

/** Starts the name of each block and layer, which the parser could otherwise take for a keyword. */
export const NAME_MARK = ':';

const DRAWN = ['LINE', 'POINT', 'CIRCLE', 'ARC', 'ELLIPSE', 'LWPOLYLINE', 'POLYLINE', 'VERTEX', 'SPLINE', 'INSERT'];
const STRUCTURE = ['BLOCK', 'ENDBLK', 'SEQEND'];
const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
/** The flag of a polyline's vertex that only controls a spline, and does not lie on it. */
const CONTROL_VERTEX = 16;

const isNumeric = (code: number): boolean => (code >= 10 && code < 100) || (code >= 210 && code < 240);
const valueOf = ({ groups }: DxfRecord, code: number): string | undefined => groups.find(([own]) => own === code)?.[1];

function refuseLine(index: number, text: Text): never {
  throw new InputError([{ text, path: [], line: index + 1 }]);
}

function* recordsOf(text: string): Generator<DxfRecord> {
  const lines = text.trimEnd().split('\n');
  let record: DxfRecord | undefined;
  for (let i = lines.findIndex((line) => line.trim() !== ''); i + 1 < lines.length; i += 2) {
    const [written, value] = [lines[i].trim(), lines[i + 1].trim()];
    if (!/^-?\d{1,4}$/.test(written)) refuseLine(i, dxfFaults.badCode({ found: quoted(written) }));
    const code = Number(written);
    if (code === 0) {
      if (record) yield record;
      record = { type: value.toUpperCase(), groups: [] };
      if (record.type === 'EOF') return;
    } else if (!isNumeric(code) || !record || ![...DRAWN, 'BLOCK'].includes(record.type)) {
      record?.groups.push([code, value]);
    } else {
      // Some exporters write the decimal comma of their locale.
      const number = NUMBER.test(value) ? Number(value.replace(',', '.')) : NaN;
      if (!Number.isFinite(number)) refuseLine(i + 1, dxfFaults.badNumber({ code, found: quoted(value) }));
      record.groups.push([code, String(number)]);
    }
  }
  if (record) yield record;
}

/** The parser ignores a spline's fit points. Where there is nothing else, they become control points without knots. */
function splineGroups(record: DxfRecord): Group[] {
  if (valueOf(record, 10) !== undefined) return valueOf(record, 40) === undefined ? [] : record.groups;
  return record.groups.flatMap(([code, value]): Group[] =>
    code === 40 ? [] : [[code === 11 || code === 21 ? code - 1 : code, value]],
  );
}

function written(record: DxfRecord): string {
  const groups = (record.type === 'SPLINE' ? splineGroups(record) : record.groups).flatMap(([code, value]) => {
    if (code === 1) return value === '' ? [] : `1\n${NAME_MARK}\n`;
    if (code === 2 || code === 8) return `${code}\n${NAME_MARK}${value.toUpperCase()}\n`;
    return isNumeric(code) ? `${code}\n${value}\n` : [];
  });
  return `0\n${record.type}\n${groups.join('')}`;
}

const sectionOf = (name: string, content: string): string => `0\nSECTION\n2\n${name}\n${content}0\nENDSEC\n`;

/** Parses a DXF text whose lines end with line feeds. */
export function parseDxf(text: string): DxfFile {
  const kept = { HEADER: '', TABLES: '', BLOCKS: '', ENTITIES: '' };
  const skipped = new Map<string, string[]>();
  let [section, block, inPolyline] = ['', '', false];
  for (const record of recordsOf(text)) {
    const { type, groups } = record;
    if (type === 'SECTION' || type === 'ENDSEC') {
      [section, block] = [type === 'SECTION' ? (valueOf(record, 2) ?? '').toUpperCase() : '', ''];
      const units = groups.findIndex(([code, value]) => code === 9 && value.toUpperCase() === '$INSUNITS');
      if (units >= 0) kept.HEADER = `9\n$INSUNITS\n70\n${Number(groups.at(units + 1)?.[1])}\n`;
    } else if (section === 'TABLES' && type === 'LAYER') kept.TABLES += written(record);
    else if (section === 'BLOCKS' || section === 'ENTITIES') {
      if (type === 'BLOCK') block = NAME_MARK + (valueOf(record, 2) ?? '').toUpperCase();
      if (type === 'VERTEX' && !inPolyline) refuse(dxfFaults.damaged);
      inPolyline = type === 'POLYLINE' || type === 'VERTEX';
      if (type === 'VIEWPORT' || (type === 'VERTEX' && Number(valueOf(record, 70)) & CONTROL_VERTEX)) continue;
      if (DRAWN.includes(type) || STRUCTURE.includes(type)) kept[section] += written(record);
      else if (skipped.has(block)) skipped.get(block)?.push(type);
      else skipped.set(block, [type]);
    }
  }
  if (section !== '') refuse(dxfFaults.truncated);
  kept.TABLES = `0\nTABLE\n2\nLAYER\n${kept.TABLES}0\nENDTAB\n`;
  const sections = Object.entries(kept).map(([name, content]) => sectionOf(name, content));
  try {
    return { ...parseString(sections.join('')), skipped };
  } catch {
    return refuse(dxfFaults.damaged);
  }
}
