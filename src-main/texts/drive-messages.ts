import { template, text } from '../../shared/basics/i18n/text.ts';

export const driveFaults = {
  below: template('Must be less than {limit}, but is {value}.', 'Має бути менше за {limit}, а дорівнює {value}.'),
  noMotor: template('The list has no motor {name}.{hint}', 'У переліку немає двигуна {name}.{hint}'),
  ratioOrTrain: text(
    'Specify either "ratio" or "train": a gear train determines the ratio.',
    'Задайте або «ratio», або «train»: зубчастий механізм сам визначає передатне відношення.',
  ),
  noLinkage: text(
    'The project has no linkage to drive.',
    'У проєкті немає важільного механізму, якому потрібен привід.',
  ),
  noCycle: text(
    'The linkage cannot complete its cycle, so its drive cannot be calculated.',
    'Механізм не проходить повного циклу, тож розрахувати його привід неможливо.',
  ),
  inRegime: template(
    'With these parameters, {place} is not valid. {cause}',
    'За цих параметрів значення {place} неприпустиме. {cause}',
  ),
  otherCycle: text(
    'The flywheel’s parameters must not change the length of the cycle.',
    'Параметри маховика не повинні змінювати кут циклу.',
  ),
  shaftOrRatio: text('Specify either "shaft" or "ratio".', 'Задайте або «shaft», або «ratio».'),
};

export const driveWarnings = {
  noMotorFits: template(
    'No motor in the list delivers {power} kW at this speed.',
    'Жоден двигун із переліку не дає {power} кВт за цієї швидкості.',
  ),
  noMotorNeeded: text(
    'The machine delivers net work over its cycle, so no motor is selected for it.',
    'За цикл машина віддає роботу, тому двигун для неї не добирається.',
  ),
  overload: template(
    'The motor is overloaded: it is rated at {rated} kW, and {needed} kW is required.',
    'Двигун перевантажено: його потужність {rated} кВт, а потрібно {needed} кВт.',
  ),
  motor: text('The motor', 'Двигун'),
  namedMotor: template('The motor {name}', 'Двигун {name}'),
  peakTorque: template(
    '{motor} cannot carry the peak load: {peak} N·m at its shaft exceeds its breakdown torque of {breakdown} N·m, and there is too little inertia to carry the machine through the peak.',
    '{motor} не долає пікового навантаження: момент {peak} Н·м на його валу перевищує критичний момент {breakdown} Н·м, а інерції замало, щоб пройти пік.',
  ),
  refusedShare: template(
    'Balancing {share}% of the reciprocating mass would not reduce the shaking force of this linkage, or would increase its shaking moment, so the proposed counterweights do not use that fraction.',
    'Зрівноважування {share}% поступально рухомої маси не зменшило б незрівноваженої сили цього механізму або збільшило б її момент, тому для запропонованих противаг цю частку не використано.',
  ),
  speedMismatch: template(
    'The motor is rated at {rated} rpm, but the transmission requires {needed} rpm. A ratio of {ratio} would suit it.',
    'Номінальна частота двигуна {rated} об/хв, а передача вимагає {needed} об/хв. Йому пасує відношення {ratio}.',
  ),
  doubtful: template(
    'The catalogue’s rotor inertia for {name} is inconsistent with that of similar motors. Check it against the manufacturer’s data.',
    'Момент інерції ротора {name} у каталозі не узгоджується із сусідніми. Звірте його з даними виробника.',
  ),
  regimeFails: template(
    'The flywheel is not sized, because the machine does not run with the flywheel’s parameters. {cause}',
    'Маховик не розраховано, бо в його розрахунковому режимі машина не працює. {cause}',
  ),
  regimeUnused: text(
    'The flywheel’s parameters have no effect until the allowable speed fluctuation is given.',
    'Розрахунковий режим маховика не діє, доки не задано допустимий коефіцієнт нерівномірності руху.',
  ),
  flywheelWidth: template(
    'The flywheel’s width is {times} times its diameter. Give it a larger diameter, or put it on a faster shaft.',
    'Відношення ширини маховика до його діаметра дорівнює {times}. Збільште діаметр або встановіть маховик на швидший вал.',
  ),
  rimSpeed: template(
    'The flywheel’s rim speed is {speed} m/s, which exceeds the limit of {limit} m/s. Reduce its diameter and increase its width.',
    'Колова швидкість маховика {speed} м/с перевищує межу {limit} м/с. Зменште діаметр і збільште ширину.',
  ),
  stall: template(
    'The machine stalls: it reaches no steady state, and stops after {travel}° of driver travel. It needs more torque or a larger flywheel.',
    'Машина зупиняється: усталеного руху немає, вона стає на повороті {travel}°. Потрібен більший момент або більший маховик.',
  ),
  startStall: template(
    'The machine stalls during start-up, after {travel}° of driver travel. It needs more starting torque, a running start or an unloaded start.',
    'Машина зупиняється під час пуску, на повороті {travel}°. Потрібен більший пусковий момент, початкова швидкість або пуск без навантаження.',
  ),
  startCrawl: template(
    'The machine does not get up to speed: during start-up it settles at about {rpm} rpm.',
    'Машина не розганяється: під час пуску вона зависає приблизно на {rpm} об/хв.',
  ),
  runaway: text(
    'The machine runs away: nothing absorbs the excess work, so there is no steady speed.',
    'Машина йде в рознос: надлишок роботи нічим не поглинається, тож усталеної швидкості немає.',
  ),
  jam: template(
    'The dynamic response cannot be calculated beyond {travel}° of driver travel: the forces are unbounded there.',
    'Дійсний рух не вдається простежити далі за поворот {travel}°: сили там не мають скінченного значення.',
  ),
  noInertia: template(
    'The dynamic response cannot be calculated: the inertia is zero at {travel}° of driver travel. Add inertia to the crank, the motor or a flywheel.',
    'Для дійсного руху потрібна інерція, а на повороті {travel}° її немає. Задайте момент інерції кривошипа, двигуна чи маховика.',
  ),
  notPeriodic: text(
    'The dynamic response needs a cycle that repeats: the mechanism must return to its initial position.',
    'Для дійсного руху цикл має повторюватися: механізм має закінчити його там, де почав.',
  ),
  unfinished: text(
    'The steady state was not found within the iteration limit.',
    'Усталений рух не знайдено в межах дозволеного обсягу обчислень.',
  ),
  startUnfinished: template(
    'The start-up was simulated for only {time} s, and the machine had not reached its steady speed by then.',
    'Розгін простежено лише впродовж {time} с, і за цей час усталеної швидкості не досягнуто.',
  ),
  fluctuation: template(
    'The coefficient of speed fluctuation is δ = {reached}, which exceeds the allowable {allowed}.',
    'Коефіцієнт нерівномірності руху δ = {reached} перевищує допустимий {allowed}.',
  ),
};

export const driveCures = {
  addFlywheel: template('Add a flywheel of {inertia} kg·m²', 'Додати маховик {inertia} кг·м²'),
  enlargeFlywheel: template('Enlarge the flywheel to {inertia} kg·m²', 'Збільшити маховик до {inertia} кг·м²'),
  sizeFlywheel: text('Size the flywheel for the allowable δ', 'Розрахувати маховик за допустимим δ'),
  nominalFlywheel: text('Size the flywheel in the nominal regime', 'Розрахувати маховик у номінальному режимі'),
  namedMotor: template('Use the motor {name}, {power} kW', 'Вибрати двигун {name}, {power} кВт'),
  motorOfPower: template('Use a motor of {power} kW', 'Вибрати двигун на {power} кВт'),
  runningStart: text('Apply the load at running speed', 'Навантажувати після розгону'),
  ratio: template('Use a ratio of {ratio}', 'Задати передатне відношення {ratio}'),
  automaticShare: text('Choose the fraction automatically', 'Вибрати частку автоматично'),
};
