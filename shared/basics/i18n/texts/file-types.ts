import { template, text } from '../text.ts';

export const fileTypeNames = {
  dxf: text('a DXF drawing', 'креслення DXF'),
  dwg: text('a DWG drawing', 'креслення DWG'),
  step: text('a STEP model', 'модель STEP'),
  stl: text('an STL model', 'модель STL'),
  svg: text('an SVG image', 'зображення SVG'),
  png: text('a PNG image', 'зображення PNG'),
  jpeg: text('a JPEG image', 'зображення JPEG'),
  gif: text('a GIF image', 'зображення GIF'),
  bmp: text('a BMP image', 'зображення BMP'),
  tiff: text('a TIFF image', 'зображення TIFF'),
  webp: text('a WebP image', 'зображення WebP'),
  pdf: text('a PDF document', 'документ PDF'),
  postscript: text('a PostScript document', 'документ PostScript'),
  rtf: text('an RTF document', 'документ RTF'),
  html: text('an HTML page', 'сторінка HTML'),
  xml: text('an XML document', 'документ XML'),
  docx: text('a Word document (.docx)', 'документ Word (.docx)'),
  doc: text('an old Word document (.doc)', 'документ Word старого формату (.doc)'),
  pptx: text('a PowerPoint presentation', 'презентація PowerPoint'),
  xls: text('an old .xls workbook', 'книга старого формату .xls'),
  xlsb: text('a binary .xlsb workbook', 'двійкова книга .xlsb'),
  encrypted: text('a password-protected Office file', 'файл Office, захищений паролем'),
  compound: text(
    'an old Office or CAD file (an OLE compound file)',
    'файл Office або САПР старого формату (складений файл OLE)',
  ),
  ods: text('an OpenDocument spreadsheet (.ods)', 'електронна таблиця OpenDocument (.ods)'),
  openDocument: text('an OpenDocument file', 'документ OpenDocument'),
  zip: text('a ZIP archive', 'архів ZIP'),
  gzip: text('a gzip archive', 'архів gzip'),
  rar: text('a RAR archive', 'архів RAR'),
  sevenZip: text('a 7z archive', 'архів 7z'),
  project: text('a Linkwright project', 'проєкт Linkwright'),
  json: text('a JSON document', 'документ JSON'),
  table: text('a table (CSV or TSV)', 'таблиця (CSV або TSV)'),
  plainText: text('plain text', 'звичайний текст'),
};

export const wrongTypeTexts = {
  project: template(
    'This file is {type}, not a Linkwright project. Open a .linkwright file, or an .xlsx workbook that Linkwright exported.',
    'Це {type}, а не проєкт Linkwright. Відкрийте файл .linkwright або книгу .xlsx, яку експортував Linkwright.',
  ),
  table: template(
    'This file is {type}, which cannot be read as a table. Save the table as CSV, or as .xlsx without a password.',
    'Це {type}; прочитати цей файл як таблицю неможливо. Збережіть таблицю як CSV або як .xlsx без пароля.',
  ),
};

export const overwriteTexts = {
  isInput: text(
    'it is an input of this command, and would be overwritten. Choose another name.',
    'це вхідний файл команди, і його було б перезаписано. Виберіть іншу назву.',
  ),
  sameAsInput: template(
    'it is the same file as the input {input}, which would be overwritten. Choose another name.',
    'це той самий файл, що й вхідний {input}, і його було б перезаписано. Виберіть іншу назву.',
  ),
};
