import { text } from '../../shared/basics/i18n/text.ts';

export const galleryTexts = {
  search: text('Find an example', 'Знайти приклад'),
  kinds: text('Category', 'Вид прикладу'),
  all: text('All', 'Усі'),
  nothingFound: text('No example matches', 'Жоден приклад не підходить'),
};

/** In the gallery's order. */
export const categoryTexts = {
  conversion: text('Converting motion', 'Перетворення руху'),
  paths: text('Tracing a path', 'Відтворення траєкторії'),
  lifting: text('Lifting and handling', 'Підіймання й переміщення'),
  presses: text('Presses and machine tools', 'Преси й верстати'),
  springs: text('Springs and free motion', 'Пружини й вільний рух'),
  engines: text('Machines for course projects', 'Машини курсових проєктів'),
  camsAndGears: text('Cams and gears', 'Кулачки й передачі'),
  studies: text('Design studies', 'Дослідження'),
};
