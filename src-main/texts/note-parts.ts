import { template, text } from '../../shared/basics/i18n/text.ts';

export const camSteps = {
  motion: text('Follower motion', 'Рух штовхача'),
  segments: template('The follower’s motion is specified {places}.', 'Рух штовхача задано {places}.'),
  law: text(
    'A segment starts at cam angle φ_{0} and lift s_{0}, and raises the follower by h over the angle β. Its motion law f runs from 0 to 1 with the fraction k of the segment. Primes denote derivatives: those of f with respect to k, and those of s with respect to the cam angle in radians.',
    'Фаза починається за кута повороту кулачка φ_{0} і переміщення s_{0} та зміщує штовхач на h за кут β. Її закон руху f змінюється від 0 до 1 разом із часткою фази k. Штрихами позначено похідні: від f — за k, а від s — за кутом повороту кулачка в радіанах.',
  ),
  lawFormula: template('{law} motion law: {formula}.', 'Закон руху «{law}»: {formula}.'),
  workedPosition: template('At position {number}, it gives:', 'Наприклад, у положенні {number}:'),
  graphs: template(
    'Figure {figure} shows the graphs of the follower’s motion, ruled at the numbered positions.',
    'Діаграми руху штовхача з номерами положень показано на рисунку {figure}.',
  ),
  graphScales: text('On the sheet, their scale factors are:', 'Їхні масштабні коефіцієнти на аркуші:'),
  blends: text(
    'A constant-velocity segment begins and ends with a parabolic blend, and each blend takes the fraction b of the segment. Between the blends:',
    'Фаза зі сталою швидкістю починається й закінчується параболічною перехідною ділянкою, кожна з яких займає частку b фази. Між цими ділянками:',
  ),
  spline: text(
    'The lift s is given as a table over one revolution, and is measured from its minimum. A periodic cubic spline passes through the rows, so the velocity and the acceleration are continuous. Primes denote derivatives with respect to the cam angle in radians.',
    'Переміщення s задано таблицею за один оберт і відлічено від його найменшого значення. Через точки таблиці проведено періодичний кубічний сплайн, тож швидкість і прискорення неперервні. Штрихами позначено похідні за кутом повороту кулачка в радіанах.',
  ),
  hermite: text(
    'The lift s and its derivatives s′ and s″ with respect to the cam angle in radians are given as a table over one revolution. The lift is measured from its minimum. Between two rows, it is the polynomial of degree five that matches all three values in both.',
    'Переміщення s та його похідні s′ і s″ за кутом повороту кулачка в радіанах задано таблицею за один оберт. Переміщення відлічено від його найменшого значення. Між двома рядками його описує поліном п’ятого степеня, що відтворює всі три значення в обох.',
  ),
  size: text('Cam size', 'Розміри кулачка'),
  diagrams: {
    roller: template(
      'In Figure {figure}, s′ is laid off across the follower’s path at each position, to the scale of the lift. The tangents to this curve at the angle [ϑ] to the path bound the hatched region in which the cam’s axis O may lie.',
      'У кожному положенні відкладаємо s′ перпендикулярно до шляху штовхача в масштабі переміщень (рисунок {figure}). Дотичні до отриманої кривої, проведені під кутом [ϑ] до цього шляху, обмежують заштриховану область, у якій може лежати вісь кулачка O.',
    ),
    rocker: template(
      'In Figure {figure}, s′ is laid off along the follower’s arm at each position, to the scale of the arm. The lines through these points at the angle [ϑ] to the roller’s path bound the hatched region in which the cam’s axis O may lie.',
      'У кожному положенні відкладаємо s′ уздовж коромисла в масштабі довжин (рисунок {figure}). Прямі, проведені через ці точки під кутом [ϑ] до шляху ролика, обмежують заштриховану область, у якій може лежати вісь кулачка O.',
    ),
    flat: template(
      'In Figure {figure}, s″ is laid off across the follower’s path at each position, to the scale of the lift. The profile is convex if the cam’s axis O lies below the tangent to this curve at 45°.',
      'У кожному положенні відкладаємо s″ перпендикулярно до шляху штовхача в масштабі переміщень (рисунок {figure}). Профіль опуклий, якщо вісь кулачка O лежить нижче за дотичну до цієї кривої, проведену під кутом 45°.',
    ),
  },
  measuredRadius: text(
    'The radius is measured from O to the follower’s lowest position B_{0}:',
    'Радіус вимірюємо від точки O до найнижчого положення штовхача B_{0}:',
  ),
  laws: template(
    'The minimum radius for each of the other motion laws is given {places}.',
    'Для порівняння мінімальний радіус за інших законів руху наведено {places}.',
  ),
  steepest: text(
    'The construction is checked by calculation. The maximum pressure angle occurs at:',
    'Перевіряємо побудову розрахунком. Кут тиску найбільший там, де:',
  ),
  leastRadius: text(
    'With the offset e, the minimum prime radius that satisfies the limit [ϑ] is:',
    'За ексцентриситету e найменший початковий радіус, за якого дотримано межу [ϑ]:',
  ),
  pressureAngle: text('The pressure angle there is:', 'Кут тиску в цьому положенні:'),
  rockerRadius: text(
    'A follower arm of length l, pivoted at a distance a from the cam axis, starts at an angle ψ_{0} to the line of centres. The prime radius is:',
    'Коромисло завдовжки l з віссю на відстані a від осі кулачка починає рух під кутом ψ_{0} до лінії центрів. Початковий радіус:',
  ),
  roller: text(
    'The prime radius and the pitch curve’s minimum radius of curvature limit the roller radius:',
    'Радіус ролика обмежують початковий радіус і найменший радіус кривини центрового профілю:',
  ),
  baseRadius: text(
    'With a roller of radius r_{r}, the base radius of the working profile is:',
    'З роликом радіуса r_{р} мінімальний радіус робочого профілю:',
  ),
  sharpest: text(
    'With a flat-faced follower, the profile’s radius of curvature is ρ = R_{b} + s + s″. Its minimum occurs at:',
    'Під тарілчастим штовхачем радіус кривини профілю ρ = R_{min} + s + s″. Він найменший там, де:',
  ),
  faceWidth: text(
    'The contact point moves along the face by s′, so the minimum face width is:',
    'Точка контакту зміщується по тарілці на s′, тож найменша ширина тарілки:',
  ),
  profile: text('Cam profile', 'Профіль'),
  positions: text('Motion and profile at each position', 'Рух і профіль у положеннях'),
  inversion: text(
    'The profile is found by kinematic inversion: the cam is held fixed, and the follower is rotated around it in the opposite direction. The working profile is the envelope of the follower’s positions.',
    'Профіль побудовано методом оберненого руху: кулачок нерухомий, а штовхач обертається навколо нього в протилежний бік. Робочий профіль — обвідна положень штовхача.',
  ),
  knifeEdge: text(
    'The profile is found by kinematic inversion: the cam is held fixed, and the follower is rotated around it in the opposite direction. A knife edge has no roller, so the working profile is the pitch curve that its point traces.',
    'Профіль побудовано методом оберненого руху: кулачок нерухомий, а штовхач обертається навколо нього в протилежний бік. Загострений штовхач не має ролика, тож робочий профіль збігається з центровим, який описує його вістря.',
  ),
  profileShown: template(
    'Figure {figure} shows the construction. Table {table} lists the motion, the pressure angle ϑ, and the polar coordinates r and γ of the working profile.',
    'Побудову показано на рисунку {figure}. У таблиці {table} наведено рух штовхача, кут тиску ϑ і полярні координати r і γ робочого профілю.',
  ),
  springDiagram: template(
    'The separating inertia force, −m·ω²·s″, is plotted against the lift {places}. The spring’s straight line must not pass below this curve multiplied by the safety factor.',
    'Відривну силу інерції −m·ω²·s″ залежно від переміщення штовхача показано {places}. Пряма характеристики пружини має проходити не нижче за цю криву, помножену на коефіцієнт запасу.',
  ),
  closure: text('Return spring', 'Пружина'),
  spring: text(
    'A spring with this preload and rate keeps the follower in contact with the cam. Its safety factor is lowest at the angle φ:',
    'Штовхач притискає до кулачка пружина з таким попереднім натягом і жорсткістю. Найменший запас вона має за кута φ:',
  ),
  margin: text(
    'At this angle, the spring force and the load Q exceed the separating inertia force by the factor:',
    'У цьому положенні відношення сили пружини з навантаженням Q до відривної сили інерції:',
  ),
  liftOff: text(
    'The inertia force grows with the square of the speed, so the follower loses contact with the cam at:',
    'Ця сила зростає як квадрат швидкості, тож штовхач відривається від кулачка за швидкості:',
  ),
};

export const gearSteps = {
  pair: text(
    'The gears are cut by the standard basic rack, with an addendum of 1 module and a clearance of 0.25 module. Their ratio is:',
    'Колеса нарізано стандартною рейкою з висотою головки 1 модуль і радіальним зазором 0,25 модуля. Передатне відношення:',
  ),
  specialPair: text(
    'The gears are cut by a basic rack with the addendum and clearance coefficients below. Their ratio is:',
    'Колеса нарізано рейкою з наведеними нижче коефіцієнтами висоти головки й радіального зазору. Передатне відношення:',
  ),
  pinion: text('The radii of the pinion’s pitch and base circles are:', 'Радіуси ділильного й основного кіл шестерні:'),
  travel: text(
    'The pitch circle rolls on the rack without slipping, so in one revolution the rack travels:',
    'Ділильне коло котиться по рейці без ковзання, тож хід рейки за один оберт:',
  ),
  pinionShift: text(
    'The minimum profile shift that avoids undercut, and the specified shift, are:',
    'Найменший коефіцієнт зміщення, за якого немає підрізання, і заданий:',
  ),
  datum: text(
    'The distance from the pinion’s axis to the rack’s datum line is:',
    'Відстань від осі шестерні до ділильної прямої рейки:',
  ),
  rackThickness: text(
    'The rack’s tooth thicknesses at the datum line and at the tip are:',
    'Товщина зубця рейки на ділильній прямій і на вершині:',
  ),
  backlash: text(
    'The circular backlash j_{t} is shared equally between the mating teeth. The thinning of each tooth, and the normal backlash, are:',
    'Коловий бічний зазор j_{t} розподілено порівну між спряженими зубцями. Стоншення кожного зубця та нормальний бічний зазор:',
  ),
  shifts: {
    given: text(
      'The minimum profile shifts that avoid undercut, and the specified shifts, are:',
      'Найменші коефіцієнти зміщення, за яких немає підрізання, і задані:',
    ),
    undercut: text(
      'The profile shifts are chosen to avoid undercut:',
      'Коефіцієнти зміщення вибрано за умовою відсутності підрізання:',
    ),
    centreDistance: text(
      'The minimum profile shifts that avoid undercut, and those chosen for the specified centre distance, are:',
      'Найменші коефіцієнти зміщення, за яких немає підрізання, і вибрані для заданої міжосьової відстані:',
    ),
  },
  slightUndercut: template(
    'The shift of gear {number} is {shortfall} less than its minimum. The resulting undercut is negligible, and is accepted.',
    'Коефіцієнт зміщення колеса {number} на {shortfall} менший за мінімальний. Підрізання при цьому незначне, і його допускаємо.',
  ),
  ruleOfSeventeen: text(
    'The difference arises because this shift follows the usual rule below, which rounds the minimum number of teeth, 17.097, to 17:',
    'Різниця виникає тому, що зміщення взято за звичайною формулою, у якій найменше число зубців 17,097 округлено до 17:',
  ),
  modification: text('The centre distance modification coefficient is:', 'Коефіцієнт сприйманого зміщення:'),
  checks: text(
    'As a check, the working pitch radii must give the centre distance. So must each tip radius, with its mate’s root radius and the clearance c:',
    'Для перевірки обчислюємо міжосьову відстань за радіусами початкових кіл, а також за радіусом вершин одного колеса, радіусом западин другого й радіальним зазором c:',
  ),
  internalCheck: text(
    'As a check, the working pitch radii must give the centre distance:',
    'Для перевірки обчислюємо міжосьову відстань за радіусами початкових кіл:',
  ),
  workingAngle: text(
    'With inv φ = tan φ − φ in radians, the working pressure angle follows from:',
    'Кут зачеплення знаходимо через inv α = tg α − α (у радіанах):',
  ),
  distance: text(
    'The centre distances without and with profile shifts are:',
    'Міжосьова відстань без зміщень і з ними:',
  ),
  shortening: text(
    'To maintain the clearance, the tips are shortened. The tip shortening coefficient is:',
    'Коефіцієнт зрівнювального зміщення, на який укорочують головки, щоб зберегти зазор:',
  ),
  circles: text(
    'The radii of the pitch, base and working pitch circles are:',
    'Радіуси ділильних, основних і початкових кіл:',
  ),
  tipsAndRoots: text('The radii of the tip and root circles are:', 'Радіуси кіл вершин і западин:'),
  thickness: text(
    'The tooth thicknesses at the pitch and tip circles are:',
    'Товщина зубця на ділильному колі та на колі вершин:',
  ),
  contact: text(
    'The contact ratio is the length of the path of contact divided by the base pitch:',
    'Коефіцієнт перекриття — відношення довжини активної лінії зачеплення до основного кроку:',
  ),
  scheme: template('The kinematic diagram is shown {places}.', 'Кінематичну схему показано {places}.'),
  willis: text(
    'The sun is a, the ring is b, and each of the k planets is g, or f where a second wheel meshes with the ring. With the carrier H fixed, Willis’s equation gives:',
    'Позначаємо сонячне колесо a, коронне b, сателіт g, а його другий вінець у двовінцевій схемі f; k — кількість сателітів. За зупиненого водила H формула Вілліса дає:',
  ),
  ratio: template(
    'Fixed member: {held}. Input: {input}. Output: {output}. The ratio of the stage is:',
    'Нерухома ланка: {held}. Вхід: {input}. Вихід: {output}. Передатне відношення ступеня:',
  ),
  coaxial: text(
    'For the sun and the ring to be coaxial, the two centre distances must be equal.',
    'За умовою співвісності обидві міжосьові відстані мають бути рівними.',
  ),
  neighbour: text(
    'For adjacent planets to clear each other, the distance between their axes must exceed their tip diameter.',
    'За умовою сусідства відстань між осями сателітів має перевищувати діаметр їхніх вершин.',
  ),
  assembly: text(
    'For the planets to be assembled at equal spacing, C must be an integer.',
    'За умовою складання число C має бути цілим.',
  ),
  steppedAssembly: text(
    'For the planets to be assembled at equal spacing, C must be an integer; d is the greatest common divisor of z_{g} and z_{f}.',
    'За умовою складання число C має бути цілим; d — найбільший спільний дільник z_{g} і z_{f}.',
  ),
  holds: text('The condition is satisfied:', 'Умова виконується:'),
  fails: text('The condition is not satisfied:', 'Умова не виконується:'),
  train: text(
    'The overall ratio is the product of the stage ratios, and each stage’s inertia is referred to the input of the train:',
    'Передатні відношення ступенів перемножуються, а момент інерції кожного ступеня зводимо до входу передачі:',
  ),
};
