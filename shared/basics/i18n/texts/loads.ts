import { template, text } from '../text.ts';

export const loadFaults = {
  noSlider: template('There is no slider joint {name}.{hint}', 'Немає поступальної пари {name}.{hint}'),
  oddStrokes: template(
    'There are {count} curves. Specify one for both directions, two for a two-stroke cycle or four for a four-stroke cycle.',
    'Кількість кривих — {count}. Задайте одну на обидва ходи, дві для двотактного циклу або чотири для чотиритактного.',
  ),
  strokesInCycle: template(
    'There are curves for {curves} strokes, but the slider makes {strokes} in the cycle of {cycle}°. Lengthen the cycle: a four-stroke engine needs 720°.',
    'Кількість кривих — {curves}, а ходів повзуна за цикл {cycle}° — {strokes}. Подовжте цикл: у чотиритактного двигуна він становить 720°.',
  ),
  notAFraction: template(
    'A position must be a fraction of the stroke, from 0 to 1, but is {value}. For metres, set "measure" to "length".',
    'Положення — це відносне переміщення від 0 до 1, а задано {value}. Для метрів установіть "measure": "length".',
  ),
  rateOrCurve: template('Specify either {key} or "curve".', 'Задайте або {key}, або «curve».'),
  sameLink: text(
    'A spring or a damper must join two different links.',
    'Пружина чи демпфер має з’єднувати дві різні ланки.',
  ),
  samePoint: text(
    'The two ends must be different points. Points with the same name are the same physical point.',
    'Кінці мають бути різними точками: одна назва — це одна фізична точка.',
  ),
  noMovingPoint: text(
    'A load needs a moving link with a point on it.',
    'Для навантаження потрібна рухома ланка з точкою.',
  ),
  needsSlider: text(
    'This load needs a slider, and the linkage has none.',
    'Для цього навантаження потрібен повзун, а його в механізмі немає.',
  ),
  needsFixedPoint: text(
    'This load must be attached to a point on the frame.',
    'Це навантаження треба прикріпити до точки стояка.',
  ),
  noThreadingLine: text(
    'The back rest cannot coincide with the cloth fell.',
    'Скало не може бути там само, де опушка тканини.',
  ),
};

export const motorFaults = {
  noSynchronousSpeed: template(
    'A rated speed of {rpm} rpm does not match any 50 Hz motor. Specify "synchronousSpeed" as well. Speeds in the file are in rad/s.',
    'Номінальна частота {rpm} об/хв не відповідає жодному двигуну на 50 Гц. Задайте ще «synchronousSpeed». Швидкості у файлі — в рад/с.',
  ),
  noSlip: text(
    'The rated speed must be below the synchronous speed.',
    'Номінальна швидкість має бути меншою за синхронну.',
  ),
  sameLink: text('A motor must act between two different links.', 'Двигун має діяти між двома різними ланками.'),
};

export const loadTexts = {
  types: {
    force: text('Force', 'Сила'),
    torque: text('Torque', 'Момент'),
    stroke: text('Stroke-dependent force', 'Діаграма сил на повзуні'),
    spring: text('Spring', 'Пружина'),
    'gas-spring': text('Gas spring', 'Газова пружина'),
    'torsion-spring': text('Torsion spring', 'Пружина кручення'),
    damper: text('Damper', 'Демпфер'),
    'torsion-damper': text('Torsion damper', 'Демпфер кручення'),
    motor: text('Motor', 'Двигун'),
    thread: text('Thread', 'Нитка'),
  },
  titled: template('{title}: {load}', '{title}: {load}'),
  components: text('Applied force components', 'Проєкції діючої сили'),
  indicator: text('Indicator diagram', 'Індикаторна діаграма'),
  stroke: template('Stroke {number}', 'Хід {number}'),
  position: text('Distance from TDC', 'Переміщення від ВМТ'),
  fraction: text('Fraction of stroke from TDC', 'Відносне переміщення від ВМТ'),
  pressure: text('Pressure', 'Тиск'),
  deflection: text('Extension', 'Видовження'),
  compression: text('Compression', 'Стиск'),
  twist: text('Angle of twist', 'Кут закручування'),
  velocity: text('Velocity', 'Швидкість'),
  fellMovement: text('Movement of the cloth fell', 'Переміщення опушки тканини'),
  liftRange: text('Lift of the working point', 'Підйом робочої точки'),
  maxLift: text('Maximum distance from the threading line', 'Найбільша відстань від лінії заправки'),
  maxElongation: text('Maximum elongation', 'Найбільше видовження'),
  maxTension: text('Maximum tension', 'Найбільший натяг'),
  minTension: text('Minimum tension', 'Найменший натяг'),
  minLength: text('Minimum length in this motion', 'Найменша довжина під час руху'),
  maxLength: text('Maximum length in this motion', 'Найбільша довжина під час руху'),
  bottomsOut: text('shorter than the compressed length', 'менша за довжину в стиснутому стані'),
  topsOut: text('longer than the extended length', 'більша за довжину в розтиснутому стані'),
  slack: text('the thread goes slack', 'нитка провисає'),
};

export const strokeNames = {
  outward: text('From TDC', 'Від ВМТ'),
  inward: text('To TDC', 'До ВМТ'),
  intake: text('Intake', 'Впуск'),
  compression: text('Compression', 'Стиск'),
  power: text('Expansion', 'Розширення'),
  exhaust: text('Exhaust', 'Випуск'),
};

/** What the keys of a load are called, in its form and in the reports. */
export const loadFields = {
  link: text('Link', 'Ланка'),
  point: text('Point', 'Точка'),
  joint: text('Slider joint', 'Поступальна пара'),
  from: text('From', 'Від'),
  to: text('To', 'До'),
  direction: text('Direction', 'Напрям'),
  axes: text('Direction is', 'Напрям задано'),
  axesChoices: { world: text('fixed', 'відносно стояка'), link: text('relative to the link', 'відносно ланки') },
  when: text('Acts', 'Діє'),
  scale: text('Scale factor', 'Множник'),
  phase: text('Phase', 'Фаза'),
  bore: text('Bore', 'Діаметр циліндра'),
  head: text('Head end', 'Бік головки'),
  heads: { forward: text('along the guide', 'за напрямною'), back: text('against the guide', 'проти напрямної') },
  measure: text('Positions', 'Положення'),
  measures: { fraction: text('fraction of stroke', 'відносне переміщення'), length: text('length', 'довжина') },
  freeLength: text('Free length', 'Вільна довжина'),
  extendedLength: text('Extended length', 'Повна довжина'),
  gasStroke: text('Stroke', 'Хід'),
  gasForce: text('Extended force F₁', 'Початкова сила F₁'),
  progression: text('Progression F₂/F₁', 'Прогресія F₂/F₁'),
  freeAngle: text('Free angle', 'Кут без навантаження'),
  stiffness: text('Stiffness', 'Жорсткість'),
  damping: text('Damping', 'Коефіцієнт демпфування'),
  housing: text('Mounted on', 'Закріплено на'),
  shaft: text('Turns', 'Обертає'),
  curve: text('Characteristic', 'Характеристика'),
  ratio: text('Ratio', 'Передатне відношення'),
  efficiency: text('Efficiency', 'ККД'),
  breakdownRatio: text('Breakdown torque ratio', 'Кратність максимального моменту'),
  startingRatio: text('Starting torque ratio', 'Кратність пускового моменту'),
  fell: text('Cloth fell', 'Опушка тканини'),
  backRest: text('Back rest', 'Скало'),
  preload: text('Preload', 'Заправний натяг'),
  threadLength: text('Length at the preload', 'Довжина за заправного натягу'),
  straight: text('straight', 'по прямій'),
};
