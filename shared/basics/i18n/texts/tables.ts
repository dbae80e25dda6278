import { template, text } from '../text.ts';

export const tableTexts = {
  empty: text('There are no rows of numbers here.', 'Тут немає рядків із числами.'),
  tooLong: template(
    'The table is longer than the limit of {limit} characters.',
    'Таблиця довша за межу в {limit} символів.',
  ),
  tooManyRows: template('The table has more than {limit} rows.', 'У таблиці понад {limit} рядків.'),
  tooManyColumns: template('The table has more than {limit} columns.', 'У таблиці понад {limit} стовпців.'),
  openQuote: template('Row {row}: a quotation mark is never closed.', 'Рядок {row}: лапки не закрито.'),
  ragged: template(
    'Row {row} has {cells} cells where {expected} are expected. If its numbers contain commas or spaces, separate the columns with semicolons.',
    'У рядку {row} клітинок: {cells}, а має бути {expected}. Якщо числа містять коми чи пропуски, розділіть стовпці крапкою з комою.',
  ),
  notNumber: template('Row {row}, {column}: {cell} is not a number.', 'Рядок {row}, {column}: {cell} — не число.'),
  missing: template('Row {row}, {column}: the cell is empty.', 'Рядок {row}, {column}: клітинка порожня.'),
  sameColumn: template(
    'The same column is selected for both {first} and {second}.',
    'Один стовпець вибрано і для {first}, і для {second}.',
  ),
  whichSeparator: text('Are the columns separated by commas or by spaces?', 'Стовпці розділено комами чи пропусками?'),
  whichMark: template(
    'Row {row}: does {cell} mean {decimal} or {whole}?',
    'Рядок {row}: {cell} означає {decimal} чи {whole}?',
  ),
  whichColumn: template('Which column contains {column}?', 'У якому стовпці {column}?'),
  whichUnit: template(
    'What is the unit of {column}? {unit} is not one of {units}.',
    'У яких одиницях {column}? {unit} немає серед {units}.',
  ),
  twoUnits: template(
    'What is the unit of {column}? Its heading says {heading}, but the row of units says {row}.',
    'У яких одиницях {column}? У заголовку вказано {heading}, а в рядку одиниць — {row}.',
  ),
  unstatedUnit: template(
    'What is the unit of {column}? Its heading gives no unit, and elsewhere the table uses {units}.',
    'У яких одиницях {column}? У заголовку одиницю не вказано, а в інших місцях таблиці вжито {units}.',
  ),
  noSuchSheet: template(
    'The workbook has no visible worksheet {name} with data. Choose one of {names}.',
    'У книзі немає видимого аркуша {name} з даними. Виберіть один із таких: {names}.',
  ),
  wholeAndFraction: template('{whole} and {fraction} thousandths', '{whole} ціл. і {fraction} тисячних'),
};

export const tableCommandTexts = {
  sheet: text(
    'the worksheet that contains the table, by name or number (default: the one with the required columns)',
    'аркуш із таблицею: назва або номер (типово той, що має потрібні стовпці)',
  ),
  inSheet: template('worksheet {name}', 'аркуш {name}'),
  sheetChosen: template(
    'Reading the worksheet {name}. Use --sheet to choose another.',
    'Використано аркуш {name}. Інший можна вибрати ключем --sheet.',
  ),
  noSheets: text(
    'This is a text file, which has no worksheets. Omit --sheet.',
    'Це текстовий файл, у якому немає аркушів. Приберіть ключ --sheet.',
  ),
  readAs: template(
    'The table has no header, so its first columns were read as {columns}.',
    'Таблиця не має заголовка, тому її перші стовпці прочитано як {columns}.',
  ),
  addHeader: template(
    'Name each column and its unit in a header row, for example: {columns}.',
    'Укажіть назву й одиницю кожного стовпця в рядку заголовка, наприклад: {columns}.',
  ),
  addDigit: text(
    'Add a zero at its end if it is a decimal fraction, or remove the thousands separators.',
    'Якщо це десятковий дріб, допишіть у кінці нуль; інакше приберіть роздільники тисяч.',
  ),
  useSemicolons: text(
    'The columns could be separated by commas or by spaces. Separate them with semicolons or tabs.',
    'Стовпці можуть бути розділені як комами, так і пропусками. Розділіть їх крапкою з комою або табуляцією.',
  ),
};

export const workbookFileTexts = {
  damaged: text(
    'This is not a readable .xlsx workbook: it is damaged, or is another type of archive.',
    'Це не книга .xlsx, яку можна прочитати: файл пошкоджено, або це архів іншого виду.',
  ),
  tooLarge: template(
    'The uncompressed workbook is larger than the limit of {megabytes} MB. Copy the table into a separate workbook.',
    'Розпакована книга перевищує межу в {megabytes} МБ. Скопіюйте таблицю в окрему книгу.',
  ),
  noProject: text(
    'This workbook contains no project. Only a workbook exported by Linkwright opens as a project, and some programs remove the project when they save it again.',
    'Ця книга не містить проєкту. Як проєкт відкривається лише книга, яку експортував Linkwright, а деякі програми вилучають проєкт під час повторного збереження.',
  ),
  editedTitle: text('Edits in the workbook were not read', 'Зміни в книзі не прочитано'),
  editsNotRead: template(
    'The inputs in this workbook were edited after it was exported ({cells}). Those edits were not read: the project opens as it was exported. Make the changes in Linkwright instead.',
    'Вхідні дані в цій книзі змінено після експорту ({cells}). Ці зміни не прочитано: проєкт відкрито таким, яким його було експортовано. Внесіть зміни в самому Linkwright.',
  ),
  andMore: template('{named} and {count} more', '{named} і ще {count}'),
};

export const importTexts = {
  tables: text('Tables', 'Таблиці'),
  chooseFile: text('Choose a file…', 'Вибрати файл…'),
  paste: text('Paste a table here', 'Вставте таблицю сюди'),
  hint: text(
    'Paste cells from a spreadsheet, or choose or drop a CSV, TSV or xlsx file.',
    'Вставте клітинки з електронної таблиці або виберіть чи перетягніть файл CSV, TSV або xlsx.',
  ),
  wanted: template('Columns: {columns}.', 'Стовпці: {columns}.'),
  sheet: text('Worksheet', 'Аркуш'),
  sourceOf: template('Column for {column}', 'Стовпець для {column}'),
  unitOf: template('Unit of {column}', 'Одиниця для {column}'),
  numbered: template('Column {number}', 'Стовпець {number}'),
  none: text('none', 'немає'),
  choose: text('choose…', 'виберіть…'),
  commas: text('Commas', 'Комами'),
  spaces: text('Spaces', 'Пропусками'),
  row: text('Row', 'Рядок'),
  rows: template('Rows: {count}', 'Рядків: {count}'),
  import: text('Import', 'Імпортувати'),
};
