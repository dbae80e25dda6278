import { template, text } from '../../shared/basics/i18n/text.ts';

export const driveFaults = {
  below: template('Must be less than {limit}, but is {value}.', 'Має бути менше за {limit}, а дорівнює {value}.'),
  noMotor: template('The list has no motor {name}.{hint}', 'У переліку немає двигуна {name}.{hint}'),
  noSynchronousSpeed: template(
    'A rated speed of {rpm} rpm suits no 50 Hz motor. Give "synchronousSpeed" too. Speeds in the file are in rad/s.',
    'Номінальна частота {rpm} об/хв не відповідає жодному двигуну на 50 Гц. Задайте ще «synchronousSpeed». Швидкості у файлі — в рад/с.',
  ),
  noSlip: text(
    'The rated speed must be below the synchronous speed.',
    'Номінальна швидкість має бути меншою за синхронну.',
  ),
  ratioOrTrain: text(
    'Give either "ratio" or "train": a gear train sets the ratio itself.',
    'Задайте або «ratio», або «train»: зубчастий механізм сам визначає передавальне відношення.',
  ),
  noLinkage: text(
    'The project has no linkage to drive.',
    'У проєкті немає важільного механізму, якому потрібен привод.',
  ),
  noCycle: text(
    'The linkage does not get through its cycle, so it has no drive to work out.',
    'Механізм не проходить повного циклу, тож розрахувати його привод неможливо.',
  ),
  shaftOrRatio: text('Give either "shaft" or "ratio".', 'Задайте або «shaft», або «ratio».'),
};

export const driveWarnings = {
  noMotorFits: template(
    'No motor in the list gives {power} kW at this speed.',
    'Жоден двигун із переліку не дає {power} кВт за цієї швидкості.',
  ),
  noMotorNeeded: text(
    'The machine gives out work over its cycle, so no motor is chosen for it.',
    'За цикл машина віддає роботу, тому двигун для неї не добирається.',
  ),
  overload: template(
    'The motor is overloaded: it is rated {rated} kW, and {needed} kW are needed.',
    'Двигун перевантажено: його потужність {rated} кВт, а потрібно {needed} кВт.',
  ),
  motor: text('The motor', 'Двигун'),
  namedMotor: template('The motor {name}', 'Двигун {name}'),
  peakTorque: template(
    '{motor} cannot carry the peak load: {peak} N·m at its shaft exceeds its breakdown torque of {breakdown} N·m, and there is too little inertia to bridge it.',
    '{motor} не долає пікового навантаження: момент {peak} Н·м на його валу перевищує критичний момент {breakdown} Н·м, а інерції замало, щоб пройти пік.',
  ),
  refusedShare: template(
    'Balancing {share}% of the reciprocating mass would not reduce the shaking of this linkage, or would increase its moment, so the proposed counterweights do not use that share.',
    'Зрівноважування {share}% поступально рухомої маси не зменшило б незрівноваженої сили цього механізму або збільшило б її момент, тому для запропонованих противаг цю частку не використано.',
  ),
  speedMismatch: template(
    'The motor is rated {rated} rpm, but the transmission asks for {needed} rpm. A ratio of {ratio} would suit it.',
    'Номінальна частота двигуна {rated} об/хв, а передача вимагає {needed} об/хв. Йому пасує відношення {ratio}.',
  ),
  doubtful: template(
    'The catalogue’s rotor inertia for {name} is out of line with its neighbours’. Check it against the maker’s data.',
    'Момент інерції ротора {name} у каталозі не узгоджується із сусідніми. Звірте його з даними виробника.',
  ),
  flywheelWidth: template(
    'The flywheel’s width is {times} times its diameter. Give it a larger diameter, or put it on a faster shaft.',
    'Відношення ширини маховика до його діаметра дорівнює {times}. Збільште діаметр або встановіть маховик на швидший вал.',
  ),
  rimSpeed: template(
    'The flywheel’s rim runs at {speed} m/s, over the limit of {limit} m/s. Make it smaller and wider.',
    'Колова швидкість маховика {speed} м/с перевищує межу {limit} м/с. Зменште діаметр і збільште ширину.',
  ),
  stall: template(
    'The machine stalls: it has no steady motion, and stops at a travel of {travel}°. It needs more torque or a larger flywheel.',
    'Машина зупиняється: усталеного руху немає, вона стає на повороті {travel}°. Потрібен більший момент або більший маховик.',
  ),
  startStall: template(
    'The machine stalls as it starts, at a travel of {travel}°. It needs more starting torque, a running start or to start unloaded.',
    'Машина зупиняється під час пуску, на повороті {travel}°. Потрібен більший пусковий момент, початкова швидкість або пуск без навантаження.',
  ),
  startCrawl: template(
    'The machine does not get up to speed: as it starts, it hangs at about {rpm} rpm.',
    'Машина не розганяється: під час пуску вона зависає приблизно на {rpm} об/хв.',
  ),
  runaway: text(
    'The machine runs away: nothing takes up the surplus of work, so there is no steady speed.',
    'Машина йде в рознос: надлишок роботи нічим не поглинається, тож усталеної швидкості немає.',
  ),
  jam: template(
    'The true motion cannot be followed past a travel of {travel}°: the forces have no finite value there.',
    'Дійсний рух не вдається простежити далі за поворот {travel}°: сили там не мають скінченного значення.',
  ),
  noInertia: template(
    'The true motion needs inertia, and there is none at a travel of {travel}°. Give the crank, the motor or a flywheel some.',
    'Для дійсного руху потрібна інерція, а на повороті {travel}° її немає. Задайте момент інерції кривошипа, двигуна чи маховика.',
  ),
  notPeriodic: text(
    'The true motion needs a cycle that repeats: the mechanism must end it as it began.',
    'Для дійсного руху цикл має повторюватися: механізм має закінчити його там, де почав.',
  ),
  unfinished: text(
    'The steady motion was not found within the limit of work.',
    'Усталений рух не знайдено в межах дозволеного обсягу обчислень.',
  ),
  startUnfinished: template(
    'The start-up is followed for {time} s only, and has not reached the steady speed by then.',
    'Розгін простежено лише впродовж {time} с, і за цей час усталеної швидкості не досягнуто.',
  ),
  fluctuation: template(
    'The speed fluctuates by δ = {reached}, more than the allowed {allowed}.',
    'Коефіцієнт нерівномірності руху δ = {reached} перевищує допустимий {allowed}.',
  ),
};

export const driveCures = {
  addFlywheel: template('Add a flywheel of {inertia} kg·m²', 'Додати маховик {inertia} кг·м²'),
  enlargeFlywheel: template('Enlarge the flywheel to {inertia} kg·m²', 'Збільшити маховик до {inertia} кг·м²'),
  sizeFlywheel: text('Size the flywheel for the allowed δ', 'Розрахувати маховик за допустимим δ'),
  namedMotor: template('Use the motor {name}, {power} kW', 'Вибрати двигун {name}, {power} кВт'),
  motorOfPower: template('Use a motor of {power} kW', 'Вибрати двигун на {power} кВт'),
  runningStart: text('Apply the load at running speed', 'Навантажувати після розгону'),
  ratio: template('Use a ratio of {ratio}', 'Задати передавальне відношення {ratio}'),
  automaticShare: text('Choose the share automatically', 'Вибрати частку автоматично'),
};
