import { template, text } from '../../shared/basics/i18n/text.ts';

/** The words of the window's common controls. */
export const commonTexts = {
  ok: text('OK', 'Гаразд'),
  cancel: text('Cancel', 'Скасувати'),
  close: text('Close', 'Закрити'),
  remove: text('Remove', 'Вилучити'),
  resize: text('Resize the panes', 'Змінити розмір панелей'),
  zoomIn: text('Zoom in', 'Збільшити'),
  zoomOut: text('Zoom out', 'Зменшити'),
  fit: text('Zoom to fit', 'Показати все'),
  enlarge: text('Enlarge', 'Розгорнути'),
  more: text('More', 'Ще'),
  copyTable: text('Copy the whole table', 'Копіювати всю таблицю'),
  copied: template('Copied {rows} × {columns} cells', 'Скопійовано клітинок: {rows} × {columns}'),
  noValues: text('No values here', 'Тут немає значень'),
};

export const playTexts = {
  play: text('Play', 'Пуск'),
  pause: text('Pause', 'Пауза'),
  back: text('Step back', 'Крок назад'),
  forward: text('Step forward', 'Крок уперед'),
  position: text('Position in the cycle', 'Положення в циклі'),
  pace: text('Playback speed', 'Швидкість відтворення'),
};
