import { template, text } from '../../shared/basics/i18n/text.ts';

export const cliTexts = {
  about: text(
    'Motion, joint forces, drives, cams and gears of planar machines.',
    'Рух, реакції, приводи, кулачки й передачі плоских механізмів.',
  ),
  version: text('print the version', 'вивести версію'),
  help: text('show help', 'показати довідку'),
  language: text(
    'language of messages and reports (default: the system language)',
    'мова повідомлень і звітів; типово системна',
  ),
  file: text('a project file, or a workbook exported from one', 'файл проєкту або експортована з нього книга Excel'),
  steps: text(
    'number of steps per cycle (default: one per degree of a crank, or 360 over a duration)',
    'кроків за цикл; типово один на градус кривошипа або 360 на всю тривалість',
  ),
  set: text(
    'override a parameter: 0.078, 0,078, "78 mm" or an expression; may be repeated',
    'надати параметрові інше значення: 0.078, 0,078, "78 мм" або вираз; можна повторювати',
  ),
  series: text(
    'add a derived series, with * as a wildcard; may be repeated',
    'додати похідний ряд, де * замінює будь-яку частину назви; можна повторювати',
  ),
  format: text('output format', 'що виводити'),
  unitSet: text(
    'unit set of the output; if no unit is given, engineering for PDF and DOCX, and SI for the rest',
    'набір одиниць у виводі; якщо одиниць не задано, для PDF і DOCX — інженерний, для решти — SI',
  ),
  units: {
    length: text('unit of length in the output; JSON is always SI', 'одиниця довжини у виводі; JSON завжди в SI'),
    force: text('unit of force in the output', 'одиниця сили у виводі'),
    speed: text('unit of angular velocity in the output', 'одиниця кутової швидкості у виводі'),
  },
  analyse: text('solve a project and print the results', 'розрахувати проєкт і вивести результати'),
  drive: text(
    'calculate the flywheel, the motor, the speed variation and the counterweights, or size cylinders and servos',
    'визначити маховик, двигун, дійсний рух і противаги або розрахувати гідроциліндри й серводвигуни',
  ),
  balance: text(
    'add the proposed counterweights, and save the project to this file',
    'установити запропоновані противаги й зберегти проєкт у цей файл',
  ),
  report: text(
    'save a workbook, sheets, a note, an animation or a table',
    'зберегти книгу, аркуші, записку, анімацію або таблицю',
  ),
  out: template(
    'the file to write; its extension selects the format: {formats}',
    'файл для запису; вид обирає розширення: {formats}',
  ),
  paper: text(
    'paper size of the sheets (default: the project’s setting, or A4)',
    'формат аркушів; узятий із проєкту, інакше A4',
  ),
  sheet: text('a sheet to include; may be repeated', 'аркуш, який слід включити; можна повторювати'),
  monochrome: text('draw the sheets in black and white', 'креслити аркуші чорно-білими'),
  method: text(
    'method of the note (default: the project’s setting, or graphoanalytic)',
    'метод у записці; узятий із проєкту, інакше графоаналітичний',
  ),
  against: text(
    'draw the charts against this driver’s position, or against "time"',
    'будувати графіки за положенням цього привода або за часом («time»)',
  ),
  paths: text('show the points’ paths in a GIF', 'показати в GIF траєкторії точок'),
  vectors: text('vectors to show in a GIF; may be repeated', 'вектори, які слід показати в GIF; можна повторювати'),
  pixels: text('the longer side of a GIF (default: 800)', 'довша сторона GIF у пікселях; типово 800'),
  outlines: text(
    'save the outlines of the links, laid out for cutting, in millimetres',
    'зберегти контури ланок, розкладені для різання, у міліметрах',
  ),
  linkWidth: text(
    'width of the links that have no body, such as "12 mm"',
    'ширина ланок без заданої форми, наприклад "12 мм"',
  ),
  hole: text(
    'diameter of the holes for pins that have no radius, such as "4 mm"',
    'діаметр отворів для шарнірів без радіуса, наприклад "4 мм"',
  ),
  outlineSizes: template(
    'Links without a body are {width} mm wide, and pins without a radius have {hole} mm holes.',
    'Ширина ланок без заданої форми — {width} мм, діаметр отворів для шарнірів без радіуса — {hole} мм.',
  ),
  import: text(
    'convert a mechanism from Linkage, PMKS+ or Pyslvs to a project',
    'перетворити механізм із Linkage, PMKS+ або Pyslvs на проєкт',
  ),
  importSource: text(
    'a .linkage2, .pmks or .pyslvs file, a PMKS+ share link, or a Pyslvs expression',
    'файл .linkage2, .pmks або .pyslvs, посилання PMKS+ чи вираз Pyslvs',
  ),
  importOut: text(
    'the project file to write (default: standard output)',
    'файл проєкту для запису; типово стандартний вивід',
  ),
  importedName: text('Imported mechanism', 'Імпортований механізм'),
  app: text('open the window in a browser, and print its address', 'відкрити вікно в браузері й вивести його адресу'),
  port: text('local port (default: any free port)', 'порт на цьому комп’ютері; типово будь-який вільний'),
  noOpen: text('only print the address', 'лише вивести адресу'),
  stop: text('Press Ctrl+C to stop.', 'Щоб зупинити, натисніть Ctrl+C.'),
};

export const usageTexts = {
  wholeNumber: template(
    '{option} takes a whole number from {least} to {most}, not {found}.',
    '{option} приймає ціле число від {least} до {most}, а не {found}.',
  ),
  choice: template('{option} takes one of {choices}, not {found}.', '{option} приймає одне з {choices}, а не {found}.'),
  assignment: template('Use the form {form}.', 'Запишіть у вигляді {form}.'),
  inOption: template('{option}: {cause}', '{option}: {cause}'),
  extension: template(
    'The name after --out must end in one of: {formats}.',
    'Назва після --out має закінчуватися одним із розширень: {formats}.',
  ),
  notForeign: text(
    'This file already holds a Linkwright project, which needs no import.',
    'Цей файл уже містить проєкт Linkwright, і його не потрібно імпортувати.',
  ),
  foreignOutput: text(
    'Linkwright does not write other programs’ files. End the name after --out in .linkwright.',
    'Linkwright не записує файлів інших програм. Назва після --out має закінчуватися на .linkwright.',
  ),
  portTaken: template(
    'Port {port} is in use or reserved. Choose another, or omit --port.',
    'Порт {port} зайнятий або зарезервований. Виберіть інший або не вказуйте --port.',
  ),
  cannotPrint: template('Cannot write the output: {reason}', 'Не вдалося записати вивід: {reason}'),
};
