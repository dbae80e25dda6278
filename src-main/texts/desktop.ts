import { template, text } from '../../shared/basics/i18n/text.ts';

/** Labels for the menu items that Electron provides, by their roles. */
export const roleTexts = {
  cut: text('Cut', 'Вирізати'),
  copy: text('Copy', 'Копіювати'),
  paste: text('Paste', 'Вставити'),
  selectAll: text('Select all', 'Вибрати все'),
  zoomIn: text('Zoom in', 'Збільшити інтерфейс'),
  zoomOut: text('Zoom out', 'Зменшити інтерфейс'),
  resetZoom: text('Actual size', 'Звичайний розмір'),
  togglefullscreen: text('Full screen', 'На весь екран'),
  minimize: text('Minimise', 'Згорнути'),
  close: text('Close window', 'Закрити вікно'),
  hide: text('Hide Linkwright', 'Сховати Linkwright'),
  hideOthers: text('Hide others', 'Сховати решту'),
  unhide: text('Show all', 'Показати всі'),
  quit: text('Quit', 'Вийти'),
};

export const desktopTexts = {
  saveChanges: template('Save the changes to {name}?', 'Зберегти зміни в {name}?'),
  save: text('Save', 'Зберегти'),
  discard: text('Don’t save', 'Не зберігати'),
  cancel: text('Cancel', 'Скасувати'),
  exists: template(
    'These files already exist in this folder: {names}. Replace them?',
    'У цій теці вже є: {names}. Замінити?',
  ),
  replace: text('Replace', 'Замінити'),
  crashed: text(
    'The window stopped working. You can restore unsaved work when it reopens.',
    'Вікно перестало працювати. Незбережену роботу буде запропоновано відновити, коли воно відкриється знову.',
  ),
  reopen: text('Reopen', 'Відкрити знову'),
  noPrinter: text('No printer is installed on this computer.', 'На цьому комп’ютері не встановлено жодного принтера.'),
  cannotPrint: template('Printing failed: {reason}', 'Не вдалося надрукувати: {reason}'),
};
