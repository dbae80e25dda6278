import { template, text } from '../text.ts';

export const gearTypeNames = {
  pair: text('Gear pair', 'Зубчаста пара'),
  planetary: text('Planetary stage', 'Планетарний ступінь'),
  train: text('Gear train', 'Багатоступенева передача'),
};

export const memberNames = {
  sun: text('Sun', 'Сонячне колесо'),
  planet: text('Planet', 'Сателіт'),
  ring: text('Ring', 'Коронне колесо'),
  carrier: text('Carrier', 'Водило'),
};

export const meshLimitNames = {
  undercut1: text('undercut 1', 'підрізання 1'),
  undercut2: text('undercut 2', 'підрізання 2'),
  pointed1: text('pointed tip 1', 'загострення 1'),
  pointed2: text('pointed tip 2', 'загострення 2'),
  interference1: text('interference 1', 'інтерференція 1'),
  interference2: text('interference 2', 'інтерференція 2'),
  tipInterference: text('tip interference', 'інтерференція вершин'),
  contactRatio: text('contact ratio', 'перекриття'),
};

export const wheelTexts = {
  teeth: text('Teeth', 'Число зубців'),
  shift: text('Profile shift', 'Коефіцієнт зміщення'),
  leastShift: text('Minimum shift to avoid undercut', 'Найменше зміщення без підрізання'),
  pitchRadius: text('Pitch radius', 'Радіус ділильного кола'),
  baseRadius: text('Base radius', 'Радіус основного кола'),
  workingRadius: text('Working pitch radius', 'Радіус початкового кола'),
  tipRadius: text('Tip radius', 'Радіус кола вершин'),
  rootRadius: text('Root radius', 'Радіус кола западин'),
  pitchThickness: text('Tooth thickness at the pitch circle', 'Товщина зубця на ділильному колі'),
  tipThickness: text('Tooth thickness at the tip circle', 'Товщина зубця на колі вершин'),
  rootSliding: text('Specific sliding at the root', 'Питоме ковзання біля ніжки'),
  tipSliding: text('Specific sliding at the tip', 'Питоме ковзання біля вершини'),
};

export const gearTexts = {
  gears: text('Gears', 'Передачі'),
  module: text('Module', 'Модуль'),
  ringModule: text('Ring module', 'Модуль коронного колеса'),
  pressureAngle: text('Rack pressure angle', 'Кут профілю рейки'),
  faceWidth: text('Face width', 'Ширина вінця'),
  ratio: text('Ratio', 'Передатне відношення'),
  reversed: text('the output turns in the opposite direction', 'вихід обертається у протилежний бік'),
  reducedInertia: text('Equivalent inertia at the input', 'Момент інерції, зведений до входу'),
  outputInertia: text('Equivalent inertia at the output', 'Момент інерції, зведений до виходу'),
  inertia: text('Moment of inertia', 'Момент інерції'),
  inputSpeed: text('Input speed', 'Швидкість входу'),
  outputSpeed: text('Output speed', 'Швидкість виходу'),
  speed: text('Speed', 'Швидкість'),
  relativeSpeed: text('Ratio to input speed', 'Відносно входу'),

  mesh: text('Mesh', 'Зачеплення'),
  closeUp: text('Teeth in mesh', 'Зубці в зачепленні'),
  wheel: template('Gear {number}', 'Колесо {number}'),
  workingPressureAngle: text('Working pressure angle', 'Кут зачеплення'),
  centreDistance: text('Centre distance', 'Міжосьова відстань'),
  contactRatio: text('Contact ratio', 'Коефіцієнт перекриття'),
  pitch: text('Pitch', 'Крок'),
  basePitch: text('Base pitch', 'Основний крок'),
  tipShortening: text('Tip shortening', 'Зрівнювальне зміщення'),
  ringRelief: text(
    'Ring tip shortening to avoid interference',
    'Укорочення внутрішніх зубців для усунення інтерференції',
  ),
  noSliding: text('contact reaches a base circle', 'контакт сягає основного кола'),
  sliding: text('Specific sliding', 'Питоме ковзання'),
  along: text('Distance from P along the line of action', 'Уздовж лінії зачеплення від P'),
  region: text('Allowable profile shifts', 'Допустимі зміщення'),
  allowed: text('allowable region', 'допустима область'),
  chosen: text('this pair', 'ця пара'),
  shiftOf: template('Profile shift of gear {number}', 'Зміщення колеса {number}'),

  scheme: text('Diagram', 'Схема'),
  teeth: text('Teeth', 'Числа зубців'),
  planets: text('Planets', 'Сателітів'),
  ringPlanet: text('Second planet gear', 'Другий вінець сателіта'),
  held: text('Fixed member', 'Нерухома ланка'),
  input: text('Input', 'Вхід'),
  output: text('Output', 'Вихід'),
  basicRatio: text('Ratio with the carrier fixed', 'Відношення за нерухомого водила'),
  members: text('Speeds', 'Швидкості'),
  member: text('Member', 'Ланка'),
  conditions: text('Conditions', 'Умови'),
  coaxial: text('Coaxiality', 'Співвісність'),
  neighbour: text('Adjacency', 'Сусідство'),
  assembly: text('Assembly', 'Складання'),
  simpleAssembly: text('(z₁ + z₃) / k is an integer', '(z₁ + z₃) / k — ціле'),
  steppedAssembly: text('(z₁z₃ + z₂z₄) / gcd(z₂, z₃) / k is an integer', '(z₁z₃ + z₂z₄) / НСД(z₂, z₃) / k — ціле'),
  onePlanet: text('one planet', 'один сателіт'),
  sunContactRatio: text('Contact ratio at the sun', 'Перекриття із сонячним колесом'),
  ringContactRatio: text('Contact ratio at the ring', 'Перекриття з коронним колесом'),
  choices: text('Tooth counts found', 'Знайдені числа зубців'),
  noChoices: text(
    'No tooth counts meet the three conditions. Use fewer planets, or widen the range of tooth counts.',
    'Жодні числа зубців не задовольняють трьох умов. Візьміть менше сателітів або розширте межі чисел зубців.',
  ),
  wantedRatio: text('Target ratio', 'Потрібне відношення'),
  error: text('Error', 'Похибка'),
  diameter: text('Diameter', 'Діаметр'),

  stages: text('Stages', 'Ступені'),
  stage: text('Stage', 'Ступінь'),
};
