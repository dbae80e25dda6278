import { template, text } from '../../shared/basics/i18n/text.ts';

export const synthesisTexts = {
  title: text('Synthesis from a path or poses', 'Синтез за траєкторією або положеннями'),
  fromPath: text('Draw a path, get a mechanism', 'Механізм за траєкторією'),
  purpose: text(
    'Draw a path or some poses of a body, and choose among the mechanisms that follow them.',
    'Накресліть траєкторію або положення тіла й виберіть один із механізмів, що їх відтворюють.',
  ),
  goal: text('What the mechanism must do', 'Що має робити механізм'),
  goals: { path: text('Path', 'Траєкторія'), poses: text('Body poses', 'Положення тіла') },
  hints: {
    path: text(
      'Drag to draw the path, or click its points in order. Drag a point to move it; right-click to remove it.',
      'Тягніть, щоб накреслити траєкторію, або клацайте її точки по порядку. Точку можна перетягнути; права кнопка вилучає її.',
    ),
    poses: text(
      'Drag from the body’s origin along its x axis to add a pose. Drag an arrow’s head to turn it; right-click to remove it.',
      'Щоб додати положення, тягніть від початку координат тіла вздовж його осі x. Вістря стрілки повертає його; права кнопка вилучає.',
    ),
  },
  table: text('Table…', 'Таблиця…'),
  tableTip: text('Paste, import or edit the coordinates', 'Вставити, імпортувати або змінити координати'),
  clear: text('Remove all points', 'Вилучити всі точки'),
  closed: text('Closed path', 'Замкнена'),
  timed: text('Prescribed timing', 'Із заданим законом руху'),
  evenTiming: text(
    'The crank turns through equal angles between the points, unless the table gives its travel.',
    'Між точками кривошип повертається на однакові кути, якщо поворот не задано в таблиці.',
  ),
  kinds: text('Mechanisms', 'Механізми'),
  limits: text('Limits', 'Обмеження'),
  maxSize: text('Max. link length', 'Макс. довжина ланки'),
  maxLinkRatio: text('Max. link ratio', 'Макс. відношення довжин'),
  noLimit: text('none', 'немає'),
  fullTurn: text('Fully turning crank', 'Повний оберт кривошипа'),
  region: text('Ground pivots within a region', 'Опори в заданій області'),
  regionLabel: text('Ground pivots', 'Опори'),
  regionTip: text('Drag the region’s corners on the drawing.', 'Перетягніть кути області на кресленні.'),
  search: text('Search', 'Шукати'),
  stop: text('Stop', 'Зупинити'),
  stopped: text(
    'The search was stopped, so better designs may exist.',
    'Пошук зупинено, тож можуть існувати кращі варіанти.',
  ),
  changed: text(
    'The target or the limits have changed. Search again.',
    'Завдання або обмеження змінилися. Повторіть пошук.',
  ),
  choose: text(
    'Best first. Click a design to open it as a project.',
    'Найкращі — першими. Клацніть варіант, щоб відкрити його як проєкт.',
  ),
  empty: text('The mechanisms will appear here', 'Тут з’являться механізми'),
  emptyHint: template(
    'Draw or paste at least {count} points or poses, and press Search.',
    'Накресліть або вставте щонайменше {count} точки чи положення й натисніть «Шукати».',
  ),
};
