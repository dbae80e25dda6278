import { template, text, type Filler } from '../../shared/basics/i18n/text.ts';

export const exportButton = text('Export', 'Експортувати');

export const animationTexts = {
  title: text('Export the animation', 'Експорт анімації'),
  hint: text('The GIF shows the whole motion, and plays in a loop.', 'GIF показує весь рух і відтворюється циклічно.'),
  paths: text('Paths', 'Траєкторії'),
  velocity: text('Velocity vectors', 'Вектори швидкостей'),
  acceleration: text('Acceleration vectors', 'Вектори прискорень'),
  force: text('Joint forces', 'Реакції в парах'),
  size: text('Longer side', 'Довша сторона'),
  pixels: template('{count} px', '{count} пікс.'),
  solving: text('Solving…', 'Розрахунок…'),
  frame: template('Frame {done} of {total}', 'Кадр {done} з {total}'),
};

export const outlineTexts = {
  title: text('Link outlines for cutting', 'Контури ланок для різання'),
  hint: text(
    'The file is at full size, in millimetres. The sizes below apply to links without a body and to pins without a radius.',
    'Файл створюється в натуральну величину, у міліметрах. Розміри нижче стосуються ланок без заданої форми й шарнірів без радіуса.',
  ),
  format: text('Format', 'Формат'),
  width: text('Link width', 'Ширина ланки'),
  hole: text('Hole diameter', 'Діаметр отвору'),
  fileName: template('{name} outlines', '{name} контури'),
};

const pageCount = template('{count} pages', '{count} стор.');

export const sheetChoiceTexts = {
  title: template('Export sheets as {format}', 'Експорт аркушів у {format}'),
  fullSheets: text('Full results and course sheets', 'Повні результати й аркуші курсового проєкту'),
  holds: {
    report: text(
      'The drawing, inputs, key results, warnings and main charts',
      'Схема, вихідні дані, основні результати, попередження й головні графіки',
    ),
    graphs: text(
      'Every chart of motion and forces, and your own charts',
      'Усі графіки руху й сил, а також ваші власні графіки',
    ),
    motion: text(
      'Positions, velocity and acceleration polygons, motion graphs',
      'Плани положень, швидкостей і прискорень, кінематичні діаграми',
    ),
    forces: text("Assur groups, force polygons and Zhukovsky's lever", 'Групи Ассура, плани сил і важіль Жуковського'),
    drive: text('Work and energy, the flywheel, the sizing of actuators', 'Робота й енергія, маховик, добір приводів'),
    'cam-and-gears': text(
      'Cam profiles, gear meshes and planetary stages',
      'Профілі кулачків, зачеплення й планетарні ступені',
    ),
    studies: text(
      "The project's studies, which are run for the export",
      'Дослідження проєкту, які буде виконано під час експорту',
    ),
  },
  paper: text('Paper', 'Формат паперу'),
  pages: (count?: number): Filler =>
    count === undefined ? '' : count === 1 ? text('1 page', '1 стор.') : pageCount({ count }),
  noData: text('no data', 'немає даних'),
  noneChosen: text('Choose at least one sheet.', 'Виберіть принаймні один аркуш.'),
};
