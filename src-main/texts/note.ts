import { template, text } from '../../shared/basics/i18n/text.ts';

export const noteTexts = {
  title: text('Calculation note', 'Пояснювальна записка'),
  author: template('Prepared by {name}', 'Виконав: {name}'),
  checker: template('Checked by {name}', 'Перевірив: {name}'),
  contents: text('Contents', 'Зміст'),
  table: template('Table {number} – {title}', 'Таблиця {number} – {title}'),
  continued: template('Table {number}, continued', 'Продовження таблиці {number}'),
  inSteps: template('{title} (in steps of {step})', '{title} (з кроком {step})'),
  thinned: template('{title} (one row in {stride})', '{title} (кожен {stride}-й рядок)'),
  figure: template('Figure {number} – {title}', 'Рисунок {number} – {title}'),
  reduced: template(
    '{title} (reduced 1:{reduction} from the sheet)',
    '{title} (зменшена копія з аркуша, 1:{reduction})',
  ),
  cited: {
    sentence: template('The results are given {places}.', 'Результати наведено {places}.'),
    both: template('{first} and {second}', '{first} та {second}'),
    table: {
      one: template('in Table {number}', 'в таблиці {number}'),
      several: template('in Tables {numbers}', 'в таблицях {numbers}'),
    },
    figure: {
      one: template('in Figure {number}', 'на рисунку {number}'),
      several: template('in Figures {numbers}', 'на рисунках {numbers}'),
    },
  },
  columns: {
    quantity: text('Quantity', 'Величина'),
    symbol: text('Symbol', 'Позначення'),
    value: text('Value', 'Значення'),
    remark: text('Remark', 'Примітка'),
  },
};

export const inputSteps = {
  conventions: text(
    'The x axis points right and the y axis up; angles, angular velocities, angular accelerations and moments are positive counter-clockwise. Values are substituted into the formulas in SI units, with angles in degrees. They are shown to five significant digits, but each result is calculated from unrounded values.',
    'Вісь x напрямлено праворуч, вісь y — угору; кути, кутові швидкості, прискорення та моменти додатні проти годинникової стрілки. У формули підставлено числа в одиницях SI, кути — у градусах. Їх наведено з п’ятьма значущими цифрами, а кожен результат обчислено з неокруглених значень.',
  ),
  segments: template(
    'A symbol in brackets, such as (ab), is the length of a segment on the {paper} sheets in millimetres, as is an arm h. These lengths are calculated, so they have more digits than a ruler shows.',
    'Позначення в дужках, наприклад (ab), і плечі h — це довжини відрізків на аркушах формату {paper} у міліметрах. Ці довжини обчислено, тому вони мають більше цифр, ніж дає лінійка.',
  ),
  given: template('The given data are listed in Table {table}.', 'Вихідні дані наведено в таблиці {table}.'),
  givenTitle: text('Given data', 'Вихідні дані'),
  scheme: template(
    'Figure {figure} shows the kinematic diagram.',
    'Кінематичну схему механізму показано на рисунку {figure}.',
  ),
  frame: text('The coordinates of the frame’s points that are not zero:', 'Відмінні від нуля координати точок стояка:'),
  angles: text(
    'Below, γ is the angle from a link’s own x axis to the segment that leads to a point. It is given where it is not zero.',
    'Далі γ — кут від власної осі x ланки до відрізка, що веде в точку; його наведено там, де він не дорівнює нулю.',
  ),
  link: template('Link {number}, {label}:', 'Ланка {number}, {label}:'),
  linkWithCentre: template(
    'Link {number}, {label}, with its centre of mass at {point}:',
    'Ланка {number}, {label}, із центром мас у точці {point}:',
  ),
  others: template(
    'The other inputs are given {places}. Columns of zeros are left out.',
    'Решту вихідних даних наведено {places}. Нульові стовпці пропущено.',
  ),
  problems: template(
    'Table {table} lists the problems and warnings of the calculation.',
    'Проблеми й попередження розрахунку перелічено в таблиці {table}.',
  ),
};

export const structureSteps = {
  title: text('Structural analysis', 'Структурний аналіз'),
  numbering: text(
    'The frame is link 0 and the driver is link 1. The other links are numbered in the order in which they are joined.',
    'Стояк має номер 0, вхідна ланка — номер 1. Решту ланок пронумеровано в порядку їх приєднання.',
  ),
  ownNumbering: text(
    'The frame is link 0 and the driver is link 1. The other links keep the numbers in their names.',
    'Стояк має номер 0, вхідна ланка — номер 1. Решта ланок зберігає номери зі своїх назв.',
  ),
  scheme: template(
    'Figure {figure} shows the structural diagram.',
    'Структурну схему механізму показано на рисунку {figure}.',
  ),
  listed: template(
    'The links and the kinematic pairs are listed {places}.',
    'Ланки та кінематичні пари перелічено {places}.',
  ),
  parts: template('The parts of the mechanism are given {places}.', 'Структурні частини механізму наведено {places}.'),
  pairs: text('Kinematic pairs', 'Кінематичні пари'),
  pairClass: text('Pair class', 'Клас пари'),
  mobility: text(
    'With n moving links, p_{5} lower pairs and p_{4} higher pairs, the Chebyshev–Grübler–Kutzbach formula gives the number of degrees of freedom:',
    'Для n рухомих ланок, p_{5} нижчих і p_{4} вищих пар ступінь рухомості за формулою Чебишова:',
  ),
  groups: template(
    'One driver therefore determines the motion of every link. The mechanism is built from the driver and Assur groups as {formula}, so it is of class {class}.',
    'Отже, одна вхідна ланка визначає рух усіх ланок. Формула будови механізму з вхідної ланки та груп Ассура: {formula}, тож це механізм {class} класу.',
  ),
  grashof: template(
    'By Grashof’s condition, the four-bar that contains the driver is of this type: {type}.',
    'За умовою Грасгофа чотириланковик, який рухає вхідна ланка, — {type}.',
  ),
};

export const motionSteps = {
  title: text('Kinematic analysis', 'Кінематичний аналіз'),
  positions: text('Positions', 'Положення механізму'),
  numbered: template(
    'The mechanism is drawn at {count} positions, at equal steps of the driver. They are numbered from 0 in the direction of motion.',
    'Будуємо положення механізму (усього {count}) через рівні кути повороту вхідної ланки та нумеруємо їх від 0 у напрямі руху.',
  ),
  extremes: text(
    'The driver’s angles at the two extreme positions of the output link, and the output’s travel between them, are:',
    'Кути повороту вхідної ланки в крайніх положеннях вихідної ланки та хід вихідної ланки між ними:',
  ),
  timeRatio: text(
    'The driver turns through θ during the slower stroke, which gives the time ratio:',
    'За повільніший хід вхідна ланка повертається на кут θ, звідки коефіцієнт зміни середньої швидкості:',
  ),
  worked: template(
    'The velocities and accelerations are calculated in full for {position}. The other positions are solved in the same way, and are tabulated at the end of the chapter.',
    'Швидкості та прискорення докладно визначаємо для {position}. Для решти положень їх знайдено так само й зведено в таблиці наприкінці розділу.',
  ),
  places: template('Coordinates with the driver at {angle}°', 'Координати точок за кута повороту кривошипа {angle}°'),
  driver: {
    velocity: text(
      'The driver turns at a constant speed, and each of its points moves at right angles to its radius:',
      'Вхідна ланка обертається зі сталою швидкістю, і кожна її точка рухається перпендикулярно до свого радіуса:',
    ),
    acceleration: text(
      'At a constant speed, a point of the driver has only a normal acceleration, towards the pivot:',
      'За сталої швидкості точка вхідної ланки має лише нормальне прискорення, напрямлене до осі обертання:',
    ),
  },
  group: template('Group {links} ({kind}).', 'Група {links} ({kind}).'),
  fixedGuide: template(
    'Point {point} moves along the fixed guide.',
    'Точка {point} рухається вздовж нерухомої напрямної.',
  ),
  vectorSums: text('The vector equations are:', 'Векторні рівняння:'),
  normalParts: template(
    'The velocities give the normal components. Each points towards its centre of relative rotation, {directions}:',
    'За швидкостями знаходимо нормальні прискорення. Кожне напрямлене до центра відносного обертання, {directions}:',
  ),
  normalPart: template(
    'The velocities give the normal acceleration, which points towards the centre of relative rotation, {directions}:',
    'За швидкостями знаходимо нормальне прискорення, напрямлене до центра відносного обертання, {directions}:',
  ),
  fromTo: template('from {from} to {to}', 'від {from} до {to}'),
  coriolisParts: text(
    'The Coriolis acceleration has the direction of the sliding velocity, rotated through 90° in the direction in which the guide turns:',
    'Напрям прискорення Коріоліса дістаємо поворотом швидкості ковзання на 90° у бік обертання напрямної:',
  ),
  turning: {
    velocity: text(
      'The relative velocity of two points of a link is perpendicular to the line between them.',
      'Відносна швидкість двох точок ланки перпендикулярна до відрізка між ними.',
    ),
    acceleration: text(
      'The tangential acceleration is perpendicular to its link.',
      'Тангенціальне прискорення перпендикулярне до своєї ланки.',
    ),
  },
  sliding: {
    velocity: text('The sliding velocity is parallel to the guide.', 'Швидкість ковзання паралельна напрямній.'),
    acceleration: text(
      'The sliding acceleration is parallel to the guide.',
      'Прискорення ковзання паралельне напрямній.',
    ),
  },
  closing: text('With these directions, closing the polygon gives:', 'За цими напрямами замикаємо план і знаходимо:'),
  rates: {
    velocity: template(
      'Transferred to its point, the relative velocity shows the sense of rotation: {senses}. The angular speed is:',
      'Переносячи відносну швидкість у її точку, визначаємо напрям обертання: {senses}. Модуль кутової швидкості:',
    ),
    acceleration: template(
      'Transferred to its point, the tangential acceleration shows the sense: {senses}. The magnitude is:',
      'Переносячи тангенціальне прискорення в його точку, визначаємо напрям: {senses}. Модуль кутового прискорення:',
    ),
  },
  counterClockwise: template('{rate} is counter-clockwise', '{rate} — проти годинникової стрілки'),
  clockwise: template('{rate} is clockwise', '{rate} — за годинниковою стрілкою'),
  zero: template('{rate} is zero', '{rate} дорівнює нулю'),
  following: {
    velocity: text(
      'The angular velocities give the remaining relative velocities:',
      'За кутовими швидкостями знаходимо решту відносних швидкостей:',
    ),
    acceleration: text(
      'The angular accelerations give the remaining tangential accelerations:',
      'За кутовими прискореннями знаходимо решту тангенціальних прискорень:',
    ),
  },
  points: {
    velocity: text('The velocities of the joints are then:', 'Тоді швидкості точок:'),
    acceleration: text('The accelerations of the joints are then:', 'Тоді прискорення точок:'),
  },
  otherPoints: text(
    'The centres of mass and the other points are found from their offsets x and y from a point of the same link. In the polygon they form images similar to the links:',
    'Центри мас та інші точки знаходимо за їх зміщеннями x і y від точки тієї самої ланки. На плані вони утворюють фігури, подібні до ланок:',
  ),
  overCycle: text('Motion over the cycle', 'Рух протягом циклу'),
};

export const forceSteps = {
  title: text('Force analysis', 'Силовий аналіз'),
  loads: text('Applied forces', 'Прикладені сили'),
  method: text(
    'By d’Alembert’s principle, each group is in equilibrium under its loads, weights, inertia forces and reactions. The groups are solved from the last one back to the driver. R_{12} is the force that link 1 exerts on link 2, and a moment arm h has the sign of its force’s moment.',
    'За принципом д’Аламбера кожна група перебуває в рівновазі під дією навантажень, сил тяжіння, сил інерції та реакцій. Групи розглянуто від останньої до вхідної ланки. R_{12} — сила, з якою ланка 1 діє на ланку 2; плече h має знак моменту своєї сили.',
  ),
  applied: {
    load: text('At this position, the given loads are:', 'За вихідними даними навантаження в цьому положенні:'),
    weight: text('The weights are:', 'Сили тяжіння:'),
    inertia: text(
      'An inertia force acts at the centre of mass, opposite to its acceleration, and an inertia couple acts opposite to the link’s angular acceleration:',
      'Сила інерції прикладена в центрі мас проти його прискорення, а момент сил інерції діє проти кутового прискорення ланки:',
    ),
  },
  across: template(
    'Taking moments on link {link} about {joint} gives the component of {reaction} perpendicular to the link:',
    'З рівняння моментів ланки {link} відносно {joint} знаходимо тангенціальну складову реакції {reaction}:',
  ),
  closure: text('The forces on the group form a closed polygon:', 'Сили, що діють на групу, утворюють замкнений план:'),
  closureWithMoments: text(
    'The forces on the group form a closed polygon, which is solved together with the moment equation of each link:',
    'Сили, що діють на групу, утворюють замкнений план, який розв’язуємо разом із рівняннями моментів кожної ланки:',
  ),
  reactions: text(
    'The polygon gives the reactions at the group’s external joints:',
    'З нього знаходимо реакції в зовнішніх парах групи:',
  ),
  check: text(
    'As a check, the components and the moments sum to zero:',
    'Перевірка: суми проєкцій і моментів дорівнюють нулю:',
  ),
  inner: template(
    'The equilibrium of link {link} alone gives the reaction in {joint}:',
    'З рівноваги самої ланки {link} знаходимо реакцію в парі {joint}:',
  ),
  innerSeveral: text(
    'The equilibrium of each link gives the reactions within the group:',
    'З рівноваги кожної ланки знаходимо реакції у внутрішніх парах групи:',
  ),
  driverMoments: text(
    'Taking moments about the driver’s pivot gives the balancing torque:',
    'З рівняння моментів відносно осі вхідної ланки знаходимо зрівноважувальний момент:',
  ),
  power: text('The driving power at this position is:', 'Потужність привода в цьому положенні:'),
  support: text('The reaction at the ground pivot balances the other forces:', 'Реакція стояка зрівноважує решту сил:'),
  lever: text(
    'The torque is checked by the principle of virtual power, in which the reactions do not appear. Each force is transferred to its point on the velocity polygon, rotated through 90°. Its arm about the pole represents v, the velocity along the force, so its moment represents its power:',
    'Момент перевіряємо за принципом можливих переміщень, до якого реакції не входять. Кожну силу перенесено в її точку на плані швидкостей, повернутому на 90°. Її плече відносно полюса зображує v — швидкість уздовж сили, тож момент зображує потужність:',
  ),
  freeBody: template('Figure {figure} shows the free body.', 'Розрахункову схему показано на рисунку {figure}.'),
  overCycle: text('Forces over the cycle', 'Сили протягом циклу'),
  atPositions: text(
    'Balancing torque and reactions at each position',
    'Зрівноважувальний момент і реакції в положеннях',
  ),
};
