import { template, text } from '../../shared/basics/i18n/text.ts';

/** Why an edit of the drivers was refused, and what one has done besides. */
export const driverEditTexts = {
  pointCannotMove: template(
    'The point {point} cannot move in both x and y from this position. Choose another point, or move the links away from their limit position.',
    'Із цього положення точка {point} не може рухатися і вздовж x, і вздовж y. Виберіть іншу точку або відведіть ланки від крайнього положення.',
  ),
  rigidEnds: text(
    'Both ends are on one link, so the cylinder could not move. Pick points on two different links.',
    'Обидва кінці належать одній ланці, тож циліндр не зміг би рухатися. Виберіть точки на двох різних ланках.',
  ),
  noJoint: {
    pin: text('There is no pin here. Click a pin.', 'Тут немає шарніра. Клацніть шарнір.'),
    slider: text('There is no slider here. Click a slider.', 'Тут немає повзуна. Клацніть повзун.'),
  },
  alreadyDriven: text('This coordinate already has a driver.', 'Ця координата вже має привід.'),
  cannotMove: text(
    'A driver here could not move: the joints and the other drivers already fix this coordinate.',
    'Привід тут не зміг би рухатися: цю координату вже визначають кінематичні пари та інші приводи.',
  ),
  noFreedom: template(
    'Every degree of freedom already has a driver ({count}). Delete a driver, or change its coordinate in its properties.',
    'Кожен ступінь рухомості вже має привід (їх {count}). Видаліть привід або змініть його координату у властивостях.',
  ),
  noCoordinate: template(
    'The mechanism has no free coordinate of this type for {driver}. Draw the joint or the points first.',
    'Механізм не має вільної координати цього типу для привода {driver}. Спершу накресліть пару або точки.',
  ),
  replaced: text(
    'The mechanism has one degree of freedom, so the new driver has replaced the previous one.',
    'Механізм має один ступінь рухомості, тому новий привід замінив попередній.',
  ),
  crankConverted: text(
    'The crank is now one of several drivers, and the results run against time.',
    'Тепер кривошип — один із кількох приводів, а результати подано залежно від часу.',
  ),
  crankRocks: text(
    'The crank cannot turn fully with the new driver, so both now move there and back.',
    'З новим приводом кривошип не може зробити повного оберту, тому обидва рухаються туди й назад.',
  ),
  loadsConverted: text(
    'The load tables against the crank’s travel have been rewritten against time.',
    'Таблиці навантажень за кутом повороту кривошипа переписано за часом.',
  ),
  driveUnused: text(
    'The flywheel and the motor are kept in the project, but are calculated only for a single crank.',
    'Маховик і двигун збережено в проєкті, але їх розраховують лише для одного кривошипа.',
  ),
};

export const driverToolTexts = {
  modes: {
    auto: text('Any type', 'Будь-який тип'),
    pin: text('Rotary', 'Обертальний'),
    slider: text('Linear', 'Лінійний'),
    cylinder: text('Cylinder', 'Циліндр'),
  },
  prompts: {
    auto: text(
      'Click a pin, a slider, or the first end of a cylinder.',
      'Клацніть шарнір, повзун або перший кінець циліндра.',
    ),
    pin: text('Click the pin to drive.', 'Клацніть шарнір, у якому діє привід.'),
    slider: text('Click the slider to drive.', 'Клацніть повзун, який рухає привід.'),
    cylinder: text(
      'Click the first end of the cylinder. Empty space is the frame.',
      'Клацніть перший кінець циліндра. Вільне місце означає стояк.',
    ),
  },
  secondEnd: text('Click the other end of the cylinder.', 'Клацніть другий кінець циліндра.'),
  add: text('Add a driver', 'Додати привід'),
};

export const driverPanelTexts = {
  drivePoint: text('Prescribe this point’s motion', 'Задати рух цієї точки'),
  drivePointHint: text(
    'The two drivers will prescribe its x and y. The motion and the effort of their motors or cylinders are then calculated.',
    'Два приводи задаватимуть її x та y, а рух і зусилля їхніх двигунів або циліндрів буде розраховано.',
  ),
  kinds: {
    pin: text('Rotary, pin', 'Обертальний'),
    slider: text('Linear, slider', 'Лінійний'),
    cylinder: text('Cylinder', 'Циліндр'),
    angle: text('Angle of a link', 'Кут ланки'),
    point: text('Point position', 'Рух точки'),
  },
  ends: [text('Barrel end', 'Кріплення гільзи'), text('Rod end', 'Кріплення штока')],
  place: template('{point} on {link}', '{point}, {link}'),
  returns: text('There and back', 'Туди й назад'),
  moveTime: text('Time of the move', 'Час переміщення'),
  formula: text('Position at time t', 'Положення в момент t'),
  segmentCount: template(
    'The motion has {count} segments, which are edited in the timing diagram.',
    'Ділянки закону руху (їх {count}) редагують на циклограмі.',
  ),
  rowCount: template(
    'The table has {count} rows, which are typed or pasted in the timing diagram.',
    'Рядки таблиці (їх {count}) вводять або вставляють на циклограмі.',
  ),
  diagram: text('Edit in the timing diagram', 'Редагувати на циклограмі'),
  duration: text('Total duration', 'Загальна тривалість'),
  separate: text('Separate actuator', 'Окремий виконавчий привід'),
};

/** For the line under the drawing. */
export const driverGuideTexts = {
  counts: template(
    'Degrees of freedom: {mobility} · Drivers: {drivers}',
    'Ступінь рухомості: {mobility} · Приводів: {drivers}',
  ),
  oneMissing: template(
    'Under-constrained: {links}. Add a driver, a link or a joint.',
    'Зайва свобода: {links}. Додайте привід, ланку або пару.',
  ),
  severalMissing: template(
    'Under-constrained: {links}. Add {count} drivers, or more links and joints.',
    'Зайва свобода: {links}. Бракує приводів ({count}) або пар.',
  ),
  oneSurplus: template(
    'There is one driver too many for {links}. Delete a driver or a joint.',
    'Ланки {links} мають зайвий привід. Видаліть привід або пару.',
  ),
  severalSurplus: template(
    'There are {count} drivers too many for {links}. Delete drivers or joints.',
    'Ланки {links} мають зайві приводи (їх {count}). Видаліть приводи або пари.',
  ),
  misplaced: template(
    'Over-constrained: {locked}. Under-constrained: {loose}. Move a driver or a joint.',
    'Надлишкові зв’язки: {locked}. Зайва свобода: {loose}. Перенесіть привід або пару.',
  ),
  cannotStart: text(
    'The drivers cannot reach their start positions.',
    'Приводи не можуть досягти початкових положень.',
  ),
  startAsDrawn: text('Start as drawn', 'Почати як накреслено'),
  cannotTurn: text('The input link cannot turn fully.', 'Вхідна ланка не робить повного оберту.'),
  cannotFollow: text('The mechanism cannot follow the whole motion.', 'Механізм не може відтворити всього руху.'),
};

export const thereAndBackTexts = {
  title: text('This input rocks between two limit positions', 'Вхідна ланка гойдається між крайніми положеннями'),
  hint: text(
    'It cannot turn fully with these dimensions. Move it there and back over its range, or change the dimensions.',
    'За цих розмірів вона не робить повного оберту. Задайте їй рух туди й назад або змініть розміри.',
  ),
  decline: text('Keep the crank and show its charts', 'Залишити кривошип і показати графіки'),
};
