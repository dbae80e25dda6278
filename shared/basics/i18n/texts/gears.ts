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
  tipInterference: text('tips collide', 'інтерференція вершин'),
  contactRatio: text('contact ratio', 'перекриття'),
};

export const wheelTexts = {
  teeth: text('Teeth', 'Число зубців'),
  shift: text('Profile shift', 'Коефіцієнт зміщення'),
  leastShift: text('Least shift against undercut', 'Найменше зміщення без підрізання'),
  pitchRadius: text('Pitch radius', 'Радіус ділильного кола'),
  baseRadius: text('Base radius', 'Радіус основного кола'),
  workingRadius: text('Working pitch radius', 'Радіус початкового кола'),
  tipRadius: text('Tip radius', 'Радіус кола вершин'),
  rootRadius: text('Root radius', 'Радіус кола западин'),
  pitchThickness: text('Thickness on the pitch circle', 'Товщина зубця на ділильному колі'),
  tipThickness: text('Thickness on the tip circle', 'Товщина зубця на колі вершин'),
  rootSliding: text('Specific sliding at the root', 'Питоме ковзання біля ніжки'),
  tipSliding: text('Specific sliding at the tip', 'Питоме ковзання біля вершини'),
};

export const gearTexts = {
  gears: text('Gears', 'Передачі'),
  module: text('Module', 'Модуль'),
  ringModule: text('Ring’s module', 'Модуль коронного колеса'),
  pressureAngle: text('Rack’s pressure angle', 'Кут профілю рейки'),
  faceWidth: text('Face width', 'Ширина вінця'),
  ratio: text('Ratio', 'Передатне відношення'),
  reversed: text('the output turns the other way', 'вихід обертається у протилежний бік'),
  reducedInertia: text('Inertia reduced to the input', 'Момент інерції, зведений до входу'),
  outputInertia: text('Inertia reduced to the output', 'Момент інерції, зведений до виходу'),
  inertia: text('Moment of inertia', 'Момент інерції'),
  inputSpeed: text('Input speed', 'Швидкість входу'),
  outputSpeed: text('Output speed', 'Швидкість виходу'),
  speed: text('Speed', 'Швидкість'),
  relativeSpeed: text('Speed over the input’s', 'Відносно входу'),

  mesh: text('Mesh', 'Зачеплення'),
  closeUp: text('Teeth in mesh', 'Зубці в зачепленні'),
  wheel: template('Wheel {number}', 'Колесо {number}'),
  workingPressureAngle: text('Working pressure angle', 'Кут зачеплення'),
  centreDistance: text('Centre distance', 'Міжосьова відстань'),
  contactRatio: text('Contact ratio', 'Коефіцієнт перекриття'),
  pitch: text('Pitch', 'Крок'),
  basePitch: text('Base pitch', 'Основний крок'),
  tipShortening: text('Taken off the tips for clearance', 'Зрізано з вершин для зазору'),
  ringRelief: text(
    'Taken off the ring’s tips against interference',
    'Зрізано з вершин внутрішніх зубців проти інтерференції',
  ),
  noSliding: text('contact reaches a base circle', 'контакт сягає основного кола'),
  sliding: text('Specific sliding', 'Питоме ковзання'),
  along: text('Along the line of action from P', 'Уздовж лінії зачеплення від P'),
  region: text('Allowed shifts', 'Допустимі зміщення'),
  allowed: text('allowed region', 'допустима область'),
  chosen: text('this pair', 'ця пара'),
  shiftOf: template('Shift of wheel {number}', 'Зміщення колеса {number}'),

  scheme: text('Scheme', 'Схема'),
  teeth: text('Teeth', 'Числа зубців'),
  planets: text('Planets', 'Сателітів'),
  ringPlanet: text('Planet’s second step', 'Другий вінець сателіта'),
  held: text('Held', 'Нерухома ланка'),
  input: text('Input', 'Вхід'),
  output: text('Output', 'Вихід'),
  basicRatio: text('Ratio with the carrier held', 'Відношення за нерухомого водила'),
  members: text('Speeds', 'Швидкості'),
  member: text('Member', 'Ланка'),
  conditions: text('Conditions', 'Умови'),
  coaxial: text('Coaxial', 'Співвісність'),
  neighbour: text('Neighbour', 'Сусідство'),
  assembly: text('Assembly', 'Складання'),
  simpleAssembly: text('(z₁ + z₃) / k is whole', '(z₁ + z₃) / k — ціле'),
  steppedAssembly: text('(z₁z₃ + z₂z₄) / gcd(z₂, z₃) / k is whole', '(z₁z₃ + z₂z₄) / НСД(z₂, z₃) / k — ціле'),
  onePlanet: text('one planet', 'один сателіт'),
  sunContactRatio: text('Contact ratio at the sun', 'Перекриття із сонячним колесом'),
  ringContactRatio: text('Contact ratio at the ring', 'Перекриття з коронним колесом'),
  choices: text('Tooth counts found', 'Знайдені числа зубців'),
  noChoices: text(
    'No tooth counts meet the three conditions. Use fewer planets, or widen the range of teeth.',
    'Жодні числа зубців не задовольняють трьох умов. Візьміть менше сателітів або розширте межі чисел зубців.',
  ),
  wantedRatio: text('Wanted ratio', 'Потрібне відношення'),
  error: text('Error', 'Похибка'),
  diameter: text('Diameter', 'Діаметр'),

  stages: text('Stages', 'Ступені'),
  stage: text('Stage', 'Ступінь'),
};
