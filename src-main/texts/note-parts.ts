import { template, text } from '../../shared/basics/i18n/text.ts';

export const camSteps = {
  motion: text('The follower’s motion', 'Рух штовхача'),
  law: text(
    'A segment starts at the cam angle φ_{0} and the lift s_{0}, and lifts the follower by h over the angle β. Its law f runs from 0 to 1. Primes mark derivatives by the cam angle in radians.',
    'Фаза починається за кута кулачка φ_{0} і переміщення s_{0} та зміщує штовхач на h за кут β. Її закон f змінюється від 0 до 1. Штрихами позначено похідні за кутом кулачка в радіанах.',
  ),
  size: text('The cam’s size', 'Розміри кулачка'),
  steepest: text('The pressure angle is greatest where:', 'Кут тиску найбільший там, де:'),
  leastRadius: text(
    'With the offset e, the least prime radius that keeps the limit [ϑ] is:',
    'За ексцентриситету e найменший початковий радіус, за якого дотримано межу [ϑ]:',
  ),
  pressureAngle: text('The pressure angle there is:', 'Кут тиску в цьому положенні:'),
  rockerRadius: text(
    'A rocker of length l, pivoted at the distance a from the cam’s axis, starts at ψ_{0} to the line of centres. The prime radius is:',
    'Коромисло завдовжки l з віссю на відстані a від осі кулачка починає рух під кутом ψ_{0} до лінії центрів. Початковий радіус:',
  ),
  roller: text(
    'The prime radius and the pitch curve’s least radius of curvature limit the roller’s radius:',
    'Радіус ролика обмежують початковий радіус і найменший радіус кривини центрового профілю:',
  ),
  baseRadius: text(
    'With a roller of radius r, the working profile’s least radius is:',
    'З роликом радіуса r найменший радіус робочого профілю:',
  ),
  sharpest: text(
    'Under a flat face, the profile’s radius of curvature is ρ = R_{b} + s + s″. It is least where:',
    'Під тарілчастим штовхачем радіус кривини профілю ρ = R_{b} + s + s″. Він найменший там, де:',
  ),
  faceWidth: text(
    'The contact runs along the face by s′, so the face must be at least this wide:',
    'Точка контакту зміщується по тарілці на s′, тож найменша ширина тарілки:',
  ),
  profile: text('The profile', 'Профіль'),
  positions: text('Motion and profile at the positions', 'Рух і профіль у положеннях'),
  inversion: text(
    'The profile is found by inversion: the cam is held, and the follower is turned round it the other way. The working profile is the envelope of the follower’s positions.',
    'Профіль побудовано методом оберненого руху: кулачок нерухомий, а штовхач обертається навколо нього в протилежний бік. Робочий профіль — обвідна положень штовхача.',
  ),
  closure: text('The return spring', 'Пружина'),
  spring: text(
    'A spring with this preload and rate holds the follower on the cam. It has least to spare at the angle φ:',
    'Штовхач притискає до кулачка пружина з таким попереднім натягом і жорсткістю. Найменший запас вона має за кута φ:',
  ),
  margin: text(
    'There, the spring’s force and the load Q exceed the separating inertia force by the factor:',
    'У цьому положенні відношення сили пружини з навантаженням Q до відривної сили інерції:',
  ),
  liftOff: text(
    'That force grows as the square of the speed, so the follower leaves the cam at:',
    'Ця сила зростає як квадрат швидкості, тож штовхач відривається від кулачка за швидкості:',
  ),
};

export const gearSteps = {
  pair: text(
    'The wheels are cut by the standard rack, with an addendum of 1 module and a clearance of 0.25. Their ratio is:',
    'Колеса нарізано стандартною рейкою з висотою головки 1 модуль і радіальним зазором 0,25. Передатне відношення:',
  ),
  shifts: {
    given: text(
      'The least shifts that avoid undercut, and those that are given:',
      'Найменші коефіцієнти зміщення, за яких немає підрізання, і задані:',
    ),
    undercut: text(
      'The shifts are chosen so as to avoid undercut:',
      'Коефіцієнти зміщення вибрано за умовою відсутності підрізання:',
    ),
    centreDistance: text(
      'The least shifts that avoid undercut, and those chosen for the given centre distance:',
      'Найменші коефіцієнти зміщення, за яких немає підрізання, і вибрані для заданої міжосьової відстані:',
    ),
  },
  workingAngle: text(
    'With inv α = tan α − α in radians, the working pressure angle follows from:',
    'Кут зачеплення знаходимо через inv α = tg α − α (у радіанах):',
  ),
  distance: text('The centre distance without shifts, and with them:', 'Міжосьова відстань без зміщень і з ними:'),
  shortening: text(
    'To keep the clearance, the tips are shortened by this many modules:',
    'Коефіцієнт зрівнювального зміщення, на який укорочують головки, щоб зберегти зазор:',
  ),
  circles: text('The radii of the pitch, base and working circles:', 'Радіуси ділильних, основних і початкових кіл:'),
  tipsAndRoots: text('The radii of the tip and root circles:', 'Радіуси кіл вершин і западин:'),
  thickness: text(
    'The thickness of a tooth on the pitch and tip circles:',
    'Товщина зуба на ділильному колі та на колі вершин:',
  ),
  contact: text(
    'The path of contact over the base pitch is the contact ratio:',
    'Коефіцієнт перекриття — відношення довжини активної лінії зачеплення до основного кроку:',
  ),
  willis: text(
    'The teeth are numbered from the sun to the ring, and there are k planets. With the carrier H held, Willis’s formula gives:',
    'Колеса пронумеровано від сонячного до коронного; k — кількість сателітів. За зупиненого водила H формула Вілліса дає:',
  ),
  ratio: template(
    'Held: {held}. Input: {input}. Output: {output}. The stage’s ratio is:',
    'Нерухома ланка: {held}. Вхід: {input}. Вихід: {output}. Передатне відношення ступеня:',
  ),
  coaxial: text(
    'For the sun and the ring to be coaxial, the two centre distances must be equal.',
    'За умовою співвісності обидві міжосьові відстані мають бути рівними.',
  ),
  neighbour: text(
    'For neighbouring planets to clear each other, the distance between their axes must exceed their tip diameter.',
    'За умовою сусідства відстань між осями сателітів має перевищувати діаметр їхніх вершин.',
  ),
  assembly: text(
    'For the planets to fit at equal spacing, C must be whole.',
    'За умовою складання число C має бути цілим.',
  ),
  steppedAssembly: text(
    'For the planets to fit at equal spacing, C must be whole; d is the greatest common divisor of z_{2} and z_{3}.',
    'За умовою складання число C має бути цілим; d — найбільший спільний дільник z_{2} і z_{3}.',
  ),
  holds: text('This holds:', 'Умова виконується:'),
  fails: text('This does not hold:', 'Умова не виконується:'),
  train: text(
    'The stages’ ratios multiply, and each stage’s inertia is reduced to the train’s input:',
    'Передатні відношення ступенів перемножуються, а момент інерції кожного ступеня зводимо до входу передачі:',
  ),
};
