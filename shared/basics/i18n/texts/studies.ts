import { template, text } from '../text.ts';

export const studyKinds = {
  compare: text('Comparison', 'Порівняння'),
  sweep: text('Parameter sweep', 'Перебір'),
  optimise: text('Optimisation', 'Оптимізація'),
  fit: text('Curve fit', 'Наближення'),
  tolerance: text('Tolerances', 'Допуски'),
  'three-positions': text('Three-position synthesis', 'Чотириланковик за трьома положеннями'),
  'function-generator': text('Function generator', 'Передатний чотириланковик'),
  'crank-rocker': text('Crank-rocker', 'Кривошипно-коромисловий механізм'),
  'slider-crank': text('Slider-crank', 'Кривошипно-повзунний механізм'),
  'slotted-lever': text('Slotted lever', 'Кулісний механізм'),
};

export const statisticTexts = {
  max: text('maximum', 'найбільше'),
  min: text('minimum', 'найменше'),
  mean: text('mean', 'середнє'),
  rms: text('root mean square', 'середньоквадратичне'),
  range: text('range', 'розмах'),
  peak: text('peak', 'пік'),
  at: text('value', 'значення'),
};

/** The same, in front of a symbol. */
export const statisticSymbols = {
  max: text('max', 'max'),
  min: text('min', 'min'),
  mean: text('mean', 'середнє'),
  rms: text('rms', 'СКЗ'),
  range: text('range', 'розмах'),
  peak: text('peak', 'пік'),
};

export const stateTexts = {
  'not-run': text('not run', 'не розраховано'),
  works: text('feasible', 'працює'),
  incomplete: text('motion not finished', 'рух не розраховано до кінця'),
  'other-assembly': text('other assembly mode', 'інше складання'),
  'no-assembly': text('cannot be assembled', 'не складається'),
  jammed: text('jams', 'заклинює'),
  invalid: text('invalid value', 'недопустиме значення'),
};

export const phaseTexts = {
  designs: text('Solving designs', 'Розрахунок варіантів'),
  search: text('Global search', 'Глобальний пошук'),
  polish: text('Local refinement', 'Локальне уточнення'),
};

export const studyTexts = {
  studies: text('Studies', 'Дослідження'),
  between: template('{measure} from {from} to {to}', '{measure} від {from} до {to}'),
  atTravel: template('{series} at {travel}', '{series} при {travel}'),
  solved: template('{count} designs', 'варіантів: {count}'),
  bestSoFar: template('best so far {value}', 'найкраще досі {value}'),

  outcome: text('Outcome', 'Підсумок'),
  designs: text('Designs solved', 'Розраховано варіантів'),
  notRun: text('Not run', 'Не виконано'),
  stopped: text('Cancelled', 'Скасовано'),
  stoppedNote: text(
    'These are the results obtained before the study was cancelled.',
    'Це результати, здобуті до скасування.',
  ),
  failing: text('Failed designs', 'Непрацездатні варіанти'),
  state: text('Status', 'Стан'),
  seed: text('Random seed', 'Початкове число'),
  parameter: text('Parameter', 'Параметр'),
  parameters: text('Parameters', 'Параметри'),

  variant: text('Variant', 'Варіант'),
  present: text('Current design', 'Поточний'),
  mechanisms: text('Overlaid mechanisms', 'Накладені схеми'),
  figures: text('Key results and differences', 'Основні показники та різниці'),
  change: template('Change from “{first}”', 'Зміна відносно «{first}»'),
  peakReaction: text('Peak reaction', 'Найбільша реакція'),
  path: template('Path of {point}', 'Траєкторія точки {point}'),

  allDesigns: text('Designs', 'Варіанти'),
  someOf: template('{title} ({shown} of {count} designs)', '{title} (варіантів: {shown} із {count})'),
  extremesAt: template('minimum at {low}, maximum at {high}', 'найменше при {low}, найбільше при {high}'),
  value: text('Value', 'Значення'),
  fails: text('fails', 'не працює'),

  before: text('Before', 'До'),
  after: text('After', 'Після'),
  was: template('before: {value}', 'було: {value}'),
  nearest: text('Closest', 'Найближчий'),
  nothingFound: text('No feasible design', 'Допустимого варіанта немає'),
  noneWorks: text(
    'None of the designs tried completes its cycle in the same assembly mode and gives a value. Change the bounds.',
    'Жоден із випробуваних варіантів не завершує цикл на тому самому складанні з визначеним значенням. Змініть межі.',
  ),
  noneFeasible: text(
    'None of the designs tried satisfies every constraint and the singularity margin. The closest is shown. Relax a constraint or widen the bounds.',
    'Жоден із випробуваних варіантів не задовольняє всі обмеження разом із запасом до особливого положення. Показано найближчий: послабте обмеження або розширте межі.',
  ),
  noneClear: text(
    'None of the designs tried both satisfies the constraints and stays clear of singular positions. The closest is shown.',
    'Жоден із випробуваних варіантів не має потрібного запасу до особливих положень за цих обмежень. Показано найближчий.',
  ),
  improvement: text('Change', 'Зміна'),
  found: text('Optimised parameters', 'Знайдені параметри'),
  atBound: {
    min: text('at its lower bound', 'на нижній межі'),
    max: text('at its upper bound', 'на верхній межі'),
  },
  singularMargin: text('Singularity margin', 'Запас до особливого положення'),
  constraints: text('Constraints', 'Обмеження'),
  kept: text('satisfied', 'виконано'),
  broken: text('violated', 'не виконано'),
  convergence: text('Convergence history', 'Найкраще значення впродовж пошуку'),
  target: text('Target', 'Ціль'),
  ordered: text('Pass the points in order', 'Проходити точки по порядку'),
  linkAngle: text('Link angle', 'Кут ланки'),
  rmsError: text('Root mean square error', 'Середньоквадратична похибка'),
  greatestError: text('Maximum error', 'Найбільша похибка'),
  error: text('Residual error', 'Похибка після наближення'),

  nominal: text('Nominal', 'Номінал'),
  worstLow: text('Worst case, lower', 'Найгірший випадок, нижня'),
  worstHigh: text('Worst case, upper', 'Найгірший випадок, верхня'),
  low: text('95% of samples, lower', '95% вибірки, нижня'),
  high: text('95% of samples, upper', '95% вибірки, верхня'),
  deviation: text('Standard deviation', 'Стандартне відхилення'),
  samples: text('Random samples', 'Випадкова вибірка'),
  uniform: text('uniform', 'рівномірний розподіл'),
  normal: text('normal, ± 3σ', 'нормальний розподіл, ± 3σ'),
  failedSamples: text('Failed samples', 'Непрацездатні у вибірці'),
  failedCorners: text('Failed corner cases', 'Непрацездатні крайні поєднання'),
  leftOut: text('They are excluded from the bands.', 'До смуг їх не враховано.'),
  tolerance: text('Tolerance', 'Допуск'),
  sensitivity: template('Sensitivity: {of}', 'Чутливість: {of}'),
  effect: text('Effect of + tolerance', 'Вплив допуску +'),
  greatestEffect: text('Maximum effect of ± tolerance', 'Найбільший вплив допуску ±'),
  share: text('Contribution', 'Частка'),
  departure: text('Deviation', 'Відхилення'),

  mechanism: text('Mechanism', 'Механізм'),
  checks: text('Verification by analysis', 'Перевірка аналізом'),
  asked: template('target: {value}', 'задано: {value}'),
  transmission: text('Minimum transmission angle', 'Найменший кут передачі'),
  turnsFully: text('Full crank rotation', 'Кривошип провертається'),
  yes: text('yes', 'так'),
  rocks: template('no: it oscillates through {cycle}°', 'ні: він хитається на {cycle}°'),
};
