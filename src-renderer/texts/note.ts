import { template, text } from '../../shared/basics/i18n/text.ts';

export const noteDialogTexts = {
  title: text('Calculation note', 'Пояснювальна записка'),
  method: text('Method', 'Метод'),
  noPolygons: text(
    'Polygons cannot be constructed group by group for this project, so its note is analytical.',
    'Для цього проєкту плани не будуються за групами, тому записка аналітична.',
  ),
  part: text('Part of the note', 'Частина записки'),
  standard: text(
    'This text is written from the project’s data, and follows it. Type here to replace it. Each line is a paragraph.',
    'Цей текст складено за даними проєкту, і він змінюється разом із ними. Щоб замінити його, друкуйте тут. Кожен рядок — абзац.',
  ),
  own: text(
    'This is your own text. It does not change with the project’s data.',
    'Це ваш текст. Він не змінюється разом із даними проєкту.',
  ),
  restore: text('Restore the standard text', 'Відновити типовий текст'),
  save: template('Save {format}', 'Зберегти {format}'),
};
