import { template, text } from '../../shared/basics/i18n/text.ts';

export const searchCommandTexts = {
  path: text('search for mechanisms that trace a path', 'знайти механізми, що описують задану траєкторію'),
  poses: text(
    'search for mechanisms that guide a body through poses',
    'знайти механізми, що проводять тіло через задані положення',
  ),
};

export const searchTitles = {
  path: text('Path synthesis', 'Синтез за траєкторією'),
  poses: text('Body guidance', 'Синтез за положеннями тіла'),
};

export const searchOptionTexts = {
  target: {
    path: text(
      'a CSV or Excel table of the points in order: x, y and optionally the crank’s travel',
      'таблиця CSV або Excel із точками по порядку: x, y і, можливо, поворот кривошипа travel',
    ),
    poses: text(
      'a CSV or Excel table of the poses in order: x, y and angle',
      'таблиця CSV або Excel із положеннями по порядку: x, y і angle',
    ),
  },
  kind: {
    path: text('a kind of mechanism to search (default: all)', 'вид механізму для пошуку; типово всі'),
    poses: text('a kind of mechanism to search (default: four-bar)', 'вид механізму для пошуку; типово four-bar'),
  },
  open: text('the path ends at its last point', 'траєкторія закінчується в останній точці'),
  region: text('the rectangle that must hold the ground pivots', 'прямокутник, у якому мають лежати опори'),
  size: text('maximum length of a link', 'максимальна довжина ланки'),
  linkRatio: template(
    'maximum ratio of the longest link to the shortest (default: {value})',
    'максимальне відношення найдовшої ланки до найкоротшої; типово {value}',
  ),
  transmissionAngle: template(
    'minimum transmission angle (default: {value}°)',
    'мінімальний кут передачі; типово {value}°',
  ),
  fullTurn: text('the crank must turn fully', 'кривошип має робити повний оберт'),
  design: text('the number of the design to save (default: 1)', 'номер варіанта, який слід зберегти; типово 1'),
  out: text('save the best design as a .linkwright project', 'зберегти найкращий варіант як проєкт .linkwright'),
  noSuchDesign: template('The search found only {count} designs.', 'Знайдено лише стільки варіантів: {count}.'),
};
