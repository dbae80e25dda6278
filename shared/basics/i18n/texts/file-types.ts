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
  pickle: text('a Python pickle', 'файл pickle мови Python'),
  sqlite: text('an SQLite database', 'база даних SQLite'),
  hdf5: text('an HDF5 file', 'файл HDF5'),
  linkage2: text('a mechanism from Linkage', 'механізм із програми Linkage'),
  pmks: text('a mechanism from PMKS+', 'механізм із програми PMKS+'),
  pyslvs: text('a mechanism from Pyslvs', 'механізм із програми Pyslvs'),
  project: text('a Linkwright project', 'проєкт Linkwright'),
  json: text('a JSON document', 'документ JSON'),
  table: text('a table (CSV or TSV)', 'таблиця (CSV або TSV)'),
  plainText: text('plain text', 'звичайний текст'),
};

export const wrongTypeTexts = {
  project: template(
    'This file is {type}, not a Linkwright project. Open a .linkwright file, an .xlsx workbook that Linkwright exported, or a mechanism from Linkage, PMKS+ or Pyslvs.',
    'Це {type}, а не проєкт Linkwright. Відкрийте файл .linkwright, книгу .xlsx, яку експортував Linkwright, або механізм із Linkage, PMKS+ чи Pyslvs.',
  ),
  underlay: template(
    'This file is {type}, which cannot be an underlay. Save it as a PNG, JPEG or SVG picture, or as an ASCII DXF drawing.',
    'Це {type}; використати цей файл як підкладку неможливо. Збережіть його як зображення PNG, JPEG чи SVG або як текстове креслення DXF.',
  ),
  table: template(
    'This file is {type}, which cannot be read as a table. Save the table as CSV, or as .xlsx without a password.',
    'Це {type}; прочитати цей файл як таблицю неможливо. Збережіть таблицю як CSV або як .xlsx без пароля.',
  ),
};

export const foreignTexts = {
  notConverted: template(
    'This file is {type}, not a Linkwright project. Convert it with "linkwright import", or open it in the window.',
    'Це {type}, а не проєкт Linkwright. Перетворіть його командою «linkwright import» або відкрийте у вікні програми.',
  ),
  notYaml: template(
    'This file is {type}, not a Linkwright project. If it comes from Pyslvs, choose the YAML format in Pyslvs’s preferences and save it again.',
    'Це {type}, а не проєкт Linkwright. Якщо файл створено в Pyslvs, виберіть у налаштуваннях Pyslvs формат YAML і збережіть його ще раз.',
  ),
  notPasted: text(
    'This is neither a PMKS+ share link nor a Pyslvs expression. Links are never fetched, so a shortened link must be opened in a browser first.',
    'Це не посилання PMKS+ і не вираз Pyslvs. Linkwright не переходить за посиланнями, тому скорочене посилання спершу відкрийте в браузері.',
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
