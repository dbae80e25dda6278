import { template, text, verbatim } from '../../shared/basics/i18n/text.ts';

export const toolTexts = {
  palette: text('Drawing tools', 'Інструменти креслення'),
  names: {
    select: text('Select', 'Вибір'),
    support: text('Ground pivot', 'Опора'),
    link: text('Link', 'Ланка'),
    plate: text('Plate', 'Пластина'),
    point: text('Point', 'Точка'),
    pin: text('Pin', 'Шарнір'),
    slider: text('Slider', 'Повзун'),
    slot: text('Slot', 'Паз'),
    gear: text('Gear', 'Колеса'),
    belt: text('Belt', 'Пас'),
    rack: text('Rack', 'Рейка'),
    cam: text('Cam', 'Кулачок'),
    driver: text('Driver', 'Привід'),
    force: text('Force', 'Сила'),
    torque: text('Torque', 'Момент'),
    spring: text('Spring', 'Пружина'),
    group: text('Dyad', 'Група'),
  },
  tips: {
    select: text(
      'Select and drag. Shift+drag selects with a box',
      'Вибирати й перетягувати. Перетягування з Shift вибирає рамкою',
    ),
    support: text('A fixed pivot on the frame', 'Нерухомий шарнір на стояку'),
    link: text(
      'A bar, pinned to any link or pivot at its ends',
      'Стрижень, шарнірно з’єднаний з тим, чого торкаються його кінці',
    ),
    plate: text('A rigid link through three or more points', 'Жорстка ланка через три точки або більше'),
    point: text('An extra point on a link', 'Додаткова точка на ланці'),
    pin: text('Pin two links together', 'З’єднати дві ланки шарніром'),
    slider: text('A block that slides on the frame or on a link', 'Повзун, що ковзає по стояку або по ланці'),
    slot: text('A pin in a straight, circular or curved slot', 'Палець у прямому, дуговому або криволінійному пазу'),
    gear: text('Two gears in mesh, on the frame or on a moving carrier', 'Два зубчасті колеса на стояку або на водилі'),
    belt: text('A belt or a chain, open or crossed', 'Пасова або ланцюгова передача, відкрита чи перехресна'),
    rack: text(
      'A rack and pinion, or a wheel that rolls on the frame',
      'Шестерня з рейкою або колесо, що котиться по стояку',
    ),
    cam: text('A cam that drives a roller on a link', 'Кулачок, що рухає ролик на ланці'),
    driver: text('A crank, a motor, a linear actuator or a cylinder', 'Кривошип, двигун, лінійний привід або циліндр'),
    force: text('A force at a point', 'Сила в точці'),
    torque: text('A torque on a link', 'Момент на ланці'),
    spring: text('A spring, a damper or a gas spring', 'Пружина, демпфер або газова пружина'),
    group: text('Add one of the five types of dyad', 'Додати одну з п’яти двоповідкових груп Ассура'),
  },
};

export const springTexts = {
  type: text('Type', 'Тип'),
  types: {
    spring: text('Spring', 'Пружина'),
    damper: text('Damper', 'Демпфер'),
    'gas-spring': text('Gas spring', 'Газова пружина'),
  },
  firstEnd: text(
    'Click its first end. Empty space is on the frame.',
    'Клацніть перший кінець. Порожнє місце належить стояку.',
  ),
  secondEnd: text('Click its other end, on another link.', 'Клацніть другий кінець на іншій ланці.'),
  sameLink: text('The two ends must be on different links.', 'Кінці мають бути на різних ланках.'),
};

export const promptTexts = {
  support: text('Click to place a ground pivot, or type x and y.', 'Клацніть, де буде опора, або введіть x та y.'),
  linkStart: text('Click where the link starts.', 'Клацніть, де починається ланка.'),
  linkEnd: text(
    'Click its other end, or type its length. Esc ends the chain.',
    'Клацніть її другий кінець або введіть довжину. Esc завершує ланцюг.',
  ),
  plateStart: text('Click the first corner of the plate.', 'Клацніть першу вершину пластини.'),
  plateNext: text('Click the next corner.', 'Клацніть наступну вершину.'),
  plateEnd: text(
    'Click another corner, or press Enter to finish.',
    'Клацніть ще одну вершину або натисніть Enter, щоб завершити.',
  ),
  pointLink: text('Click the link that the point belongs to.', 'Клацніть ланку, якій належатиме точка.'),
  pointPlace: text(
    'Click to place the point, or type its coordinates.',
    'Клацніть, де буде точка, або введіть її місце.',
  ),
  pinFirst: text(
    'Click a point, a place on a link, or where two links cross.',
    'Клацніть точку, місце на ланці або перетин двох ланок.',
  ),
  pinSecond: text('Click the point or the link to pin it to.', 'Клацніть точку або ланку, з якою її з’єднати.'),
  sliderPoint: text('Click the point that slides.', 'Клацніть точку, що ковзає.'),
  sliderGuide: text(
    'Click the link that it slides on, or a direction on the frame.',
    'Клацніть ланку, по якій вона ковзає, або напрям на стояку.',
  ),
  forcePoint: text('Click where the force acts.', 'Клацніть, де прикладено силу.'),
  forceDirection: text('Click to set the direction of the force.', 'Клацніть, куди вона напрямлена.'),
  torque: text('Click the link that the torque acts on.', 'Клацніть ланку, на яку діє момент.'),
};

const onFrame = text('On the frame', 'На стояку');

export const entryTexts = {
  title: text('Coordinate entry', 'Точне введення'),
  mode: text('Type of driver', 'Тип привода'),
  target: text('At', 'Де'),
  noTarget: {
    place: text('Anywhere', 'Будь-де'),
    link: text('Choose a link', 'Виберіть ланку'),
    guide: onFrame,
    carrier: onFrame,
  },
  x: verbatim('x'),
  y: verbatim('y'),
  length: text('Length', 'Довжина'),
  angle: text('Angle', 'Кут'),
  magnitude: text('Magnitude', 'Величина'),
  useCoordinates: text('Type x and y instead', 'Вводити x та y'),
  usePolar: text('Type a length and an angle instead', 'Вводити довжину й кут'),
  place: text('Place', 'Поставити'),
  end: text('Finish', 'Завершити'),
  snap: text('Snap to the grid (hold Alt to suspend)', 'Прив’язка до сітки; Alt тимчасово вимикає її'),
  selecting: text(
    'Drag a joint to reshape the mechanism, or a driven link to move it. Shift+drag selects an area.',
    'Тягніть шарнір, щоб змінити розміри, або вхідну ланку, щоб її рухати. Перетягування з Shift виділяє ділянку.',
  ),
};

export const guideTexts = {
  title: text('Mechanism status', 'Стан механізму'),
  degreesOfFreedom: template('Degrees of freedom: {count}', 'Ступінь рухомості: {count}'),
  empty: text(
    'The drawing is empty. Start with a ground pivot for the crank.',
    'Аркуш порожній. Почніть з опори для кривошипа.',
  ),
  noLinks: text('Now draw the crank from its ground pivot.', 'Тепер накресліть кривошип від його опори.'),
  begin: { support: text('Place a ground pivot', 'Поставити опору'), link: text('Draw a link', 'Накреслити ланку') },
  loose: template(
    'Under-constrained: {links}. Add a ground pivot, a link, a pin or a slider.',
    'Зайва свобода: {links}. Додайте опору, ланку, шарнір або повзун.',
  ),
  overConstrained: template(
    'Over-constrained: {links}. Delete a link or a joint.',
    'Надлишкові зв’язки: {links}. Видаліть ланку або пару.',
  ),
  noDriver: text('Only the driver is missing.', 'Бракує лише вхідної ланки.'),
  drive: template('Drive {link}', 'Обертати {link}'),
  apart: text(
    'With these dimensions the links cannot be assembled at the start. Change a length or the starting angle.',
    'За цих розмірів ланки не складаються в початковому положенні. Змініть довжину або початковий кут.',
  ),
  badValue: text(
    'A value is invalid. Fix it or undo the change to continue drawing.',
    'Одне зі значень хибне. Виправте його або скасуйте зміну, щоб креслити далі.',
  ),
  unloaded: text(
    'The mechanism is complete. Add a load or masses to see its forces.',
    'Механізм визначений. Додайте навантаження або маси, щоб побачити сили.',
  ),
  complete: text('The mechanism is complete.', 'Механізм визначений.'),
  jams: text(
    'Moving this point alone would lock the redundant links. Shift+drag a box to move several points together.',
    'Якщо зрушити лише цю точку, надлишкові зв’язки заклинять механізм. Виберіть кілька точок рамкою (з Shift) і рухайте їх разом.',
  ),
  stopped: text(
    'The point cannot move further: the mechanism would come apart or change its assembly mode.',
    'Далі точка йти не може: механізм розімкнувся б або змінив би варіант складання.',
  ),
  locked: template(
    'A dimension is set by {expressions}, which has no parameter to change. Edit it in the properties panel.',
    'Розмір задано виразом {expressions}, у якому немає параметра. Змініть його у властивостях.',
  ),
};

const guideOn = text('Guide on', 'Напрямна на ланці');
const blockAt = text('Block pinned at', 'Шарнір каменя');

export const groupTexts = {
  title: text('Add a dyad', 'Додати групу Ассура'),
  kind: text('Dyad type', 'Вид групи'),
  /** The labels of a kind's inputs, one for each that it has. */
  kinds: {
    RRR: {
      code: text('RRR', 'ООО, 1-й вид'),
      name: text('Coupler and rocker', 'Шатун і коромисло'),
      pivots: [text('Coupler pinned at', 'Шарнір шатуна'), text('Rocker pinned at', 'Шарнір коромисла')],
      lengths: [text('Coupler length', 'Довжина шатуна'), text('Rocker length', 'Довжина коромисла')],
      guides: [],
    },
    RRP: {
      code: text('RRP', 'ООП, 2-й вид'),
      name: text('Rod and slider', 'Шатун і повзун'),
      pivots: [text('Rod pinned at', 'Шарнір шатуна')],
      lengths: [text('Rod length', 'Довжина шатуна')],
      guides: [guideOn],
    },
    RPR: {
      code: text('RPR', 'ОПО, 3-й вид'),
      name: text('Block and slotted link', 'Камінь і куліса'),
      pivots: [blockAt, text('Slotted link pinned at', 'Шарнір куліси')],
      lengths: [text('Slotted link length', 'Довжина куліси')],
      guides: [],
    },
    PRP: {
      code: text('PRP', 'ПОП, 4-й вид'),
      name: text('Two pinned sliders', 'Два повзуни на шарнірі'),
      pivots: [],
      lengths: [],
      guides: [text('First guide on', 'Перша напрямна на ланці'), text('Second guide on', 'Друга напрямна на ланці')],
    },
    RPP: {
      code: text('RPP', 'ОПП, 5-й вид'),
      name: text('Block and yoke', 'Камінь і поступальна куліса'),
      pivots: [blockAt],
      lengths: [],
      guides: [guideOn],
    },
  },
  newSupport: text('New ground pivot', 'Нова опора'),
  support: text('Ground pivot', 'Опора'),
  through: text('Through', 'Через точку'),
  guideAngle: text('Guide angle', 'Кут напрямної'),
  slotAngle: text('Slot angle to the guide', 'Кут паза до напрямної'),
  flipped: text('Other assembly mode', 'Інший варіант складання'),
  preview: text('Preview', 'Попередній вигляд'),
  pickHint: text(
    'Click a point to attach the dyad there, or click empty space for a new ground pivot.',
    'Клацніть точку, щоб приєднати до неї групу, або вільне місце для нової опори.',
  ),
  guideHint: text('Each guide is specified in the coordinates of its link.', 'Кожну напрямну задано в осях її ланки.'),
  add: text('Add the dyad', 'Додати групу'),
};
