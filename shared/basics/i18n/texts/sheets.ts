import { template, text } from '../text.ts';

export const sheetNames = {
  report: text('Short report', 'Короткий звіт'),
  graphs: text('Graphs', 'Графіки'),
  motion: text('Motion', 'Кінематичний аналіз'),
  forces: text('Forces', 'Силовий аналіз'),
  drive: text('Drive', 'Динаміка привода'),
  'cam-and-gears': text('Cam and gears', 'Кулачок і зубчасті передачі'),
  studies: text('Studies', 'Дослідження'),
};

/** The user's fields, as the window names them. */
export const titleFieldNames = {
  title: text('Title', 'Назва'),
  number: text('Drawing number', 'Позначення'),
  organisation: text('Organisation', 'Організація'),
  author: text('Created by', 'Виконав'),
  checker: text('Checked by', 'Перевірив'),
  date: text('Date', 'Дата'),
};

/** The printed words of the title blocks. */
export const titleBlockTexts = {
  documentType: text('Document type', 'Вид документа'),
  paper: text('Size', 'Формат'),
  language: text('Lang.', 'Мова'),
  sheet: text('Sheet', 'Аркуш'),
  sheets: text('Sheets', 'Аркушів'),
  change: text('Rev.', 'Зм.'),
  changedSheet: text('Sheet', 'Арк.'),
  document: text('Document', '№ докум.'),
  signature: text('Signed', 'Підпис'),
  drawn: text('Drawn', 'Виконав'),
  checked: text('Checked', 'Перевірив'),
  technical: text('Tech. check', 'Т. контр.'),
  standards: text('Std. check', 'Н. контр.'),
  approved: text('Approved', 'Затв.'),
  letter: text('Stage', 'Літ.'),
  mass: text('Mass', 'Маса'),
  scale: text('Scale', 'Масштаб'),
  original: text('Original inv. no.', 'Інв. № ориг.'),
  signedAndDated: text('Signature and date', 'Підпис і дата'),
  replaces: text('Replaces inv. no.', 'Зам. інв. №'),
  duplicate: text('Duplicate inv. no.', 'Інв. № дубл.'),
  reference: text('Reference no.', 'Довід. №'),
  firstUse: text('First used on', 'Перв. застос.'),
  copied: text('Copied by', 'Копіював'),
};

export const layoutTexts = {
  continued: template('{title} (continued)', '{title} (продовження)'),
  position: text('Position', 'Положення'),
  cutOff: template('cut off: {peak}', 'обрізано: {peak}'),
  unbounded: text('cut off: unbounded', 'обрізано: необмежене'),
  pictureTooLarge: text('The picture is too large.', 'Зображення завелике.'),
  nothing: text(
    'There is nothing to draw: the project has no data for the selected sheets.',
    'Нічого креслити: у проєкті немає даних для вибраних аркушів.',
  ),
};

export const sheetTabTexts = {
  paper: text('Paper', 'Формат'),
  sheets: text('Sheets', 'Аркуші'),
  noData: template('{sheet} (no data)', '{sheet} (немає даних)'),
  positions: text('Positions', 'Кількість положень'),
  forceTravel: text('Forces at driver travel', 'Сили за кута повороту'),
  fromCursor: text('Use the cursor position', 'Узяти положення курсора'),
  monochrome: text('Black and white', 'Чорно-білі'),
  accelerationsOf: text('Accelerations along paths', 'Прискорення вздовж траєкторій'),
  titleBlock: text('Title block', 'Основний напис'),
  style: text('Style', 'Зразок'),
  styles: { iso: text('ISO 7200', 'ISO 7200'), gost: text('GOST 2.104', 'ГОСТ 2.104') },
  print: text('Print', 'Друкувати'),
  save: template('Save as {format}', 'Зберегти як {format}'),
  note: text('Calculation note', 'Пояснювальна записка'),
  pages: text('Pages', 'Сторінки'),
  page: template('Page {number}: {sheet}', 'Сторінка {number}: {sheet}'),
  drawing: text('Drawing the sheets…', 'Креслення аркушів…'),
  none: text('No sheets to show', 'Немає аркушів для показу'),
  noneHint: text(
    'Draw a mechanism, or add a cam or gears, and tick at least one sheet.',
    'Накресліть механізм або додайте кулачок чи передачу та позначте хоча б один аркуш.',
  ),
  notPrinted: text('The sheets were not printed', 'Аркуші не надруковано'),
  pdfInstead: text(
    'You can save the sheets as a PDF instead. The PDF keeps their true scale when it is printed at 100%.',
    'Натомість аркуші можна зберегти як PDF. Якщо надрукувати його у фактичному розмірі (100%), масштаб буде точним.',
  ),
  trueScale: text(
    'A printer driver may shrink the sheets to fit its paper. For true scale, save them as a PDF and print it at 100%.',
    'Драйвер принтера може зменшити аркуші під свій папір. Щоб масштаб був точним, збережіть їх як PDF і надрукуйте у фактичному розмірі (100%).',
  ),
};
