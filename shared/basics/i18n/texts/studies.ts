import { template, text } from '../text.ts';

export const studyKinds = {
  compare: text('Comparison', 'Порівняння'),
  sweep: text('Sweep', 'Перебір'),
  optimise: text('Optimisation', 'Оптимізація'),
  fit: text('Fit', 'Наближення'),
  tolerance: text('Tolerances', 'Допуски'),
  'three-positions': text('Four-bar through three positions', 'Чотириланковик за трьома положеннями'),
  'function-generator': text('Function generator', 'Передавальний чотириланковик'),
  'crank-rocker': text('Crank-rocker', 'Кривошипно-коромисловий механізм'),
  'slider-crank': text('Slider-crank', 'Кривошипно-повзунний механізм'),
  'slotted-lever': text('Slotted lever', 'Кулісний механізм'),
};

export const statisticTexts = {
  max: text('greatest', 'найбільше'),
  min: text('least', 'найменше'),
  mean: text('mean', 'середнє'),
  rms: text('root mean square', 'середньоквадратичне'),
  range: text('range', 'розмах'),
  peak: text('peak', 'пік'),
  at: text('value', 'значення'),
};

export const stateTexts = {
  'not-run': text('not reached', 'не розраховано'),
  works: text('works', 'працює'),
  'other-assembly': text('other assembly', 'інше складання'),
  'no-assembly': text('does not assemble', 'не складається'),
  jammed: text('jams', 'заклинює'),
  invalid: text('value not allowed', 'недопустиме значення'),
};

export const phaseTexts = {
  designs: text('Solving designs', 'Розрахунок варіантів'),
  search: text('Global search', 'Глобальний пошук'),
  polish: text('Local polish', 'Локальне уточнення'),
};

export const studyTexts = {
  studies: text('Studies', 'Дослідження'),
  between: template('{measure} from {from}° to {to}°', '{measure} від {from}° до {to}°'),
  atTravel: template('{series} at {travel}°', '{series} при {travel}°'),
  solved: template('{count} designs', 'варіантів: {count}'),
  bestSoFar: template('best so far {value}', 'найкраще досі {value}'),

  outcome: text('Outcome', 'Підсумок'),
  designs: text('Designs solved', 'Розраховано варіантів'),
  notRun: text('Not run', 'Не виконано'),
  stopped: text('Cancelled', 'Скасовано'),
  stoppedNote: text('These are the results up to the cancel.', 'Це результати, здобуті до скасування.'),
  failing: text('Designs that fail', 'Непрацездатні варіанти'),
  state: text('State', 'Стан'),
  seed: text('Seed', 'Початкове число'),
  parameter: text('Parameter', 'Параметр'),
  parameters: text('Parameters', 'Параметри'),

  variant: text('Variant', 'Варіант'),
  present: text('As it stands', 'Поточний'),
  mechanisms: text('Mechanisms overlaid', 'Накладені схеми'),
  figures: text('Headline figures and differences', 'Основні показники та різниці'),
  change: template('Change from “{first}”', 'Зміна відносно «{first}»'),
  peakReaction: text('Peak reaction', 'Найбільша реакція'),
  path: template('Path of {point}', 'Траєкторія точки {point}'),

  allDesigns: text('Designs', 'Варіанти'),
  someOf: template('{title} ({shown} of {count} designs)', '{title} (варіантів: {shown} із {count})'),
  extremesAt: template('least at {low}, greatest at {high}', 'найменше при {low}, найбільше при {high}'),
  value: text('Value', 'Значення'),
  fails: text('fails', 'не працює'),

  before: text('Before', 'До'),
  after: text('After', 'Після'),
  was: template('before: {value}', 'було: {value}'),
  nearest: text('Nearest', 'Найближчий'),
  nothingFound: text('No feasible design', 'Допустимого варіанта немає'),
  noneWorks: text(
    'No design that was tried completes its cycle on the same assembly and has a value. Change the bounds.',
    'Жоден із випробуваних варіантів не завершує цикл на тому самому складанні з визначеним значенням. Змініть межі.',
  ),
  noneFeasible: text(
    'No design that was tried keeps every constraint and the singularity margin. The nearest is shown: loosen a limit or widen the bounds.',
    'Жоден із випробуваних варіантів не задовольняє всі обмеження разом із запасом до особливого положення. Показано найближчий: послабте обмеження або розширте межі.',
  ),
  noneClear: text(
    'No design that was tried both meets the constraints and stays clear of singular positions. The nearest is shown.',
    'Жоден із випробуваних варіантів не має потрібного запасу до особливих положень за цих обмежень. Показано найближчий.',
  ),
  improvement: text('Change', 'Зміна'),
  found: text('Parameters found', 'Знайдені параметри'),
  atBound: {
    min: text('on its lower bound', 'на нижній межі'),
    max: text('on its upper bound', 'на верхній межі'),
  },
  singularMargin: text('Singularity margin', 'Запас до особливого положення'),
  constraints: text('Constraints', 'Обмеження'),
  kept: text('kept', 'виконано'),
  broken: text('not kept', 'не виконано'),
  convergence: text('Best value as the search went on', 'Найкраще значення впродовж пошуку'),
  target: text('Target', 'Ціль'),
  ordered: text('Pass the points in order', 'Проходити точки по порядку'),
  linkAngle: text('Link angle', 'Кут ланки'),
  rmsError: text('Root mean square error', 'Середньоквадратична похибка'),
  greatestError: text('Greatest error', 'Найбільша похибка'),
  error: text('Error after the fit', 'Похибка після наближення'),

  nominal: text('Nominal', 'Номінал'),
  worstLow: text('Worst case, low', 'Найгірший випадок, нижня'),
  worstHigh: text('Worst case, high', 'Найгірший випадок, верхня'),
  low: text('95% of samples, low', '95% вибірки, нижня'),
  high: text('95% of samples, high', '95% вибірки, верхня'),
  deviation: text('Standard deviation', 'Стандартне відхилення'),
  samples: text('Random samples', 'Випадкова вибірка'),
  uniform: text('uniform', 'рівномірний розподіл'),
  normal: text('normal, ± 3σ', 'нормальний розподіл, ± 3σ'),
  failedSamples: text('Samples that fail', 'Непрацездатні у вибірці'),
  failedCorners: text('Corners that fail', 'Непрацездатні крайні поєднання'),
  leftOut: text('They are left out of the bands.', 'До смуг їх не враховано.'),
  tolerance: text('Tolerance', 'Допуск'),
  sensitivity: template('Sensitivity: {of}', 'Чутливість: {of}'),
  effect: text('Effect of its +', 'Вплив допуску +'),
  greatestEffect: text('Greatest effect of its ±', 'Найбільший вплив допуску ±'),
  share: text('Share', 'Частка'),
  departure: text('Departure', 'Відхилення'),

  mechanism: text('Mechanism', 'Механізм'),
  checks: text('What the analysis gives', 'Що дає аналіз'),
  asked: template('asked: {value}', 'задано: {value}'),
  transmission: text('Least transmission angle', 'Найменший кут передачі'),
  turnsFully: text('The crank turns fully', 'Кривошип провертається'),
  yes: text('yes', 'так'),
  rocks: template('no: it rocks through {cycle}°', 'ні: він хитається на {cycle}°'),
};
