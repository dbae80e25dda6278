import { decodeText } from './decode.ts';
import { attempt, refuse } from './fault.ts';
import { fileTypeNames, foreignTexts, wrongTypeTexts } from './i18n/texts/file-types.ts';

/* Files are told apart by their content, since a project or a table may have any extension. */

export type FileType = keyof typeof fileTypeNames;

/** What a file was opened as. */
export type FilePurpose = keyof typeof wrongTypeTexts;

/** The other programs whose mechanisms can be imported. */
const FOREIGN_TYPES = ['linkage2', 'pmks', 'pyslvs'] as const satisfies FileType[];
export type ForeignType = (typeof FOREIGN_TYPES)[number];

/** Pyslvs can also save in these formats, which are not read. Loading a pickle could run any code. */
const PYSLVS_BINARY_TYPES: readonly FileType[] = ['pickle', 'sqlite', 'hdf5'];

const PICTURES_AND_DRAWINGS: readonly FileType[] = ['png', 'jpeg', 'svg', 'dxf', 'gif', 'bmp', 'tiff', 'webp', 'dwg'];

type Patterns = readonly [FileType, RegExp][];

/** The number of bytes that are examined to detect the file type. */
const SAMPLE = 4096;

/** Matched against the first bytes, each as the character with its code. */
/* eslint-disable no-control-regex -- signatures are binary */
const SIGNATURES: Patterns = [
  ['zip', /^PK(\x03\x04|\x05\x06)/],
  ['compound', /^\xd0\xcf\x11\xe0\xa1\xb1/],
  ['pdf', /^%PDF-/],
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM[^]{4}\0{4}/],
  ['tiff', /^(II\*\0|MM\0\*)/],
  ['webp', /^RIFF[^]{4}WEBP/],
  ['dwg', /^AC10\d\d\0/],
  ['dxf', /^AutoCAD Binary DXF/],
  ['gzip', /^\x1f\x8b/],
  ['rar', /^Rar!\x1a/],
  ['sevenZip', /^7z\xbc\xaf/],
  ['pickle', /^(\x80[\x02\x03][(\]}c]|\x80[\x04\x05][\x95(\]}]|\(dp\d+\r?\n|\}q[\0\x01]\()/],
  ['sqlite', /^SQLite format 3\0/],
  ['hdf5', /^\x89HDF\r\n/],
];
/* eslint-enable no-control-regex */

/** Matched against the start of a text, without its leading white space. */
const TEXT_STARTS: Patterns = [
  ['dxf', /^(999\s*\n.*\s+)*0\s*\nSECTION\s/],
  ['html', /^(?=<)[^]*?<(!doctype html|html|body)[\s>]|^<table[\s>]/i],
  ['svg', /^(?=<)[^]*?<svg[\s>]/],
  ['xml', /^<(\?xml|!--|!doctype)|^<([\p{L}_][\p{L}\d_:.-]*)(\s+[\w:.-]+\s*=|\s*\/>|>\s*<|>[^<]*<\/)/iu],
  ['rtf', /^\{\\rtf/],
  ['postscript', /^%!PS/],
  ['step', /^ISO-10303-21;/],
  ['stl', /^solid\b.*\s+facet normal/],
];

const firstMatch = (patterns: Patterns, sample: string): FileType | undefined =>
  patterns.find(([, pattern]) => pattern.test(sample))?.[0];

/** The type that a file's signature shows. A workbook is a `zip` here. */
export const binaryType = (bytes: Uint8Array): FileType | undefined =>
  firstMatch(SIGNATURES, String.fromCharCode(...bytes.subarray(0, 32)));

/** A text that contains any JSON key may be a damaged project, whose error the JSON reader will locate. */
function insteadOfProject(sample: string): FileType | undefined {
  if (/^($|[{[]|\/[/*])|["“”']\s*:|\{/.test(sample)) return undefined;
  const rows = sample.split(/[\r\n]+/).filter((line) => /[,;\t|]|^[\s\d.eE+-]+$/.test(line) && /\d/.test(line));
  const numeric = rows.filter((line) => /(^|[,;\t|])[\s"]*[-−+]?\.?\d/.test(line));
  return numeric.length > 0 && numeric.length >= sample.split(/[\r\n]+/).length / 4 ? 'table' : 'plainText';
}

function insteadOfTable(sample: string): FileType | undefined {
  if (/^[{/]/.test(sample) && /"format"\s*:\s*"linkwright"/.test(sample)) return 'project';
  return /^(\[\s*)?\{\s*"[^"\n]*"\s*:|^\[\s*\[/.test(sample) ? 'json' : undefined;
}

export function refuseType(type: FileType, purpose: FilePurpose): never {
  const name = { type: fileTypeNames[type] };
  if (purpose === 'project' && PYSLVS_BINARY_TYPES.includes(type)) refuse(foreignTexts.notYaml(name));
  if (purpose === 'project' && FOREIGN_TYPES.includes(type as ForeignType)) refuse(foreignTexts.notConverted(name));
  return refuse(wrongTypeTexts[purpose](name));
}

const sampleOf = (text: string): string => text.trimStart().slice(0, SAMPLE);

/** The type that the start of a text shows. */
export const startingType = (text: string): FileType | undefined => firstMatch(TEXT_STARTS, sampleOf(text));

/** Whether a file is a picture or a CAD drawing of any format, and so is meant as an underlay. */
export function isPictureOrDrawing(bytes: Uint8Array): boolean {
  const start = attempt(() => decodeText(bytes.subarray(0, 2 * SAMPLE)).text.replace(/\r\n?/g, '\n'));
  const type = binaryType(bytes) ?? (start.ok ? startingType(start.value) : undefined);
  return type !== undefined && PICTURES_AND_DRAWINGS.includes(type);
}

/** The settings with which a PMKS+ payload starts, alone or as a link's query; or the query of its oldest links. */
const PMKS_START =
  /^([^\s,?]*\?)?[\w-]+\.[\w-]+((,|%2C)[\w-]+)*\.[\w-]+(,|%2C)[\w-]+\.\d{3,4}\.[^\s]*(,|%2C|\.\.)|^[^\s,?]*\?j=/i;

/** A Pyslvs file's keys are sorted, so its mechanism may come after long recorded data. */
const PYSLVS_KEY = /(^|[{,] ?)["']?(pyslvs_ver["']?:|mechanism["']?:[\s|>"'+-]{1,200}M\s*\[)/m;

export const isPyslvsExpression = (text: string): boolean =>
  /^\s*M\s*\[\s*(J\s*\[|\]|$)/.test(sampleOf(text).replace(/#\[[^]*?#\]|#.*/g, ''));

/** The other program that wrote a text, if it is one whose mechanisms can be imported. */
export function foreignType(text: string): ForeignType | undefined {
  const sample = sampleOf(text);
  if (/^(<[?!][^]*)?<linkage2[\s/>]/.test(sample)) return 'linkage2';
  if (PMKS_START.test(sample.replace(/(?<=\S{40})[\r\n]+/g, ''))) return 'pmks';
  if (/^(<|\/[/*])/.test(sample) || /"format"\s*:\s*"linkwright"/.test(text)) return undefined;
  return isPyslvsExpression(text) || PYSLVS_KEY.test(text) ? 'pyslvs' : undefined;
}

/** Refuses a text whose start marks it as another type, naming that type. */
export function checkTextType(text: string, purpose: FilePurpose): void {
  const sample = sampleOf(text);
  const type = foreignType(text) ?? startingType(text) ?? (purpose === 'table' ? insteadOfTable(sample) : undefined);
  if (type) refuseType(type, purpose);
}

/** Refuses a text that is not JSON at all, so that it is not reported as a syntax error. */
export function checkProjectText(text: string): void {
  checkTextType(text, 'project');
  const type = insteadOfProject(sampleOf(text));
  if (type) refuseType(type, 'project');
}
