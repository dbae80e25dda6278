import { template, text } from '../text.ts';

export const callTexts = {
  disconnected: text(
    'Linkwright has stopped in the terminal, so nothing can be computed. Your work is still here: save it, then start Linkwright again.',
    'Linkwright зупинено в терміналі, тож обчислення неможливі. Ваша робота на місці: збережіть її та запустіть Linkwright знову.',
  ),
  wrongToken: text(
    'This page has no valid access token. Open the full address that Linkwright printed in the terminal.',
    'Ця сторінка не має чинного ключа. Відкрийте повну адресу, яку Linkwright вивів у терміналі.',
  ),
  cancelled: text('Cancelled.', 'Скасовано.'),
  badRequest: template('The request was rejected: {reason}', 'Запит відхилено: {reason}'),
  defect: template(
    'An internal error occurred in Linkwright; your work is unchanged. ({reason})',
    'У Linkwright сталася внутрішня помилка; вашу роботу не змінено. ({reason})',
  ),
  workerStopped: template(
    'The calculation stopped unexpectedly; your work is unchanged. ({reason})',
    'Обчислення несподівано припинилося; вашу роботу не змінено. ({reason})',
  ),
};

export const fileTexts = {
  mechanisms: text('Projects and other programs’ mechanisms', 'Проєкти й механізми з інших програм'),
  projects: text('Linkwright projects', 'Проєкти Linkwright'),
  all: text('All files', 'Усі файли'),
  cannotRead: template('Cannot read {name}: {cause}', 'Не вдалося прочитати {name}: {cause}'),
  cannotSave: template('Cannot save {name}: {cause}', 'Не вдалося зберегти {name}: {cause}'),
  tooLarge: template('it is larger than the limit of {megabytes} MB.', 'розмір перевищує межу в {megabytes} МБ.'),
  tooManyValues: template(
    'The file would contain {count} values; the limit for JSON and CSV is {limit}. Use fewer steps.',
    'Файл містив би {count} значень, а межа для JSON і CSV — {limit}. Зменште кількість кроків.',
  ),
  missing: text('there is no such file or folder.', 'такого файлу чи теки немає.'),
  notFolder: text('there is a file where a folder is needed.', 'там, де потрібна тека, є файл.'),
  folder: text('it is a folder.', 'це тека.'),
  full: text('the disk is full.', 'на диску немає місця.'),
  denied: text('permission is denied.', 'немає дозволу.'),
  readOnly: text(
    'the file or its folder is read-only. Choose another location.',
    'файл або тека доступні лише для читання. Виберіть інше місце.',
  ),
  busy: text(
    'it is open in another program, or protected. Close it there, or choose another name.',
    'файл відкрито в іншій програмі або захищено. Закрийте його там чи виберіть іншу назву.',
  ),
  longName: text('the name is too long.', 'назва задовга.'),
  notRecent: text('This file is no longer in the list of recent files.', 'Цього файлу вже немає серед недавніх.'),
  notText: text(
    'This is not a text file, so it cannot be read here.',
    'Це не текстовий файл, тож прочитати його тут неможливо.',
  ),
};
