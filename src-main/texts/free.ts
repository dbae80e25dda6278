import { template, text } from '../../shared/basics/i18n/text.ts';

/** What the solver says about free motion and stops. */
export const freeTexts = {
  degrees: template('{value}°', '{value}°'),
  metres: template('{value} m', '{value} м'),
  startsBeyond: template(
    'The linkage starts beyond the stop {stop}: its coordinate is {start}, and the stop is at {limit}.',
    'Механізм починає рух за упором {stop}: координата дорівнює {start}, а упор стоїть на {limit}.',
  ),
  pastStop: template(
    'The prescribed motion runs {amount} past the stop {stop}. A stop holds back only a free motion.',
    'Заданий рух заходить за упор {stop} на {amount}. Упор стримує лише вільний рух.',
  ),
  springTurns: template(
    'The torsion spring {load} starts with a twist of {twist}°. It reads the angle between its links as {read}°, whereas the driver {driver} makes it {counted}°. Give the start within ±180°, and measure the spring’s free angle as the spring does.',
    'Пружина кручення {load} на початку закручена на {twist}°. Для неї кут між ланками дорівнює {read}°, а для приводу {driver} — {counted}°. Задайте початкове положення в межах ±180° і відлічуйте кут вільного стану пружини так само, як вона.',
  ),
  noInertia: template(
    'A free coordinate moves nothing that has inertia, so no force determines its acceleration. Give a mass and a moment of inertia to the links that it moves. These lack one or both: {links}.',
    'Вільна координата не рухає нічого, що має інерцію, тому сили не визначають її прискорення. Задайте масу й момент інерції ланкам, які вона рухає. Їх бракує ланкам: {links}.',
  ),
  singularStart: text(
    'The linkage starts at a singular position, where its coordinates do not say which way it moves. Start it slightly away from there, or choose another coordinate.',
    'Механізм починає рух з особливого положення, у якому координати не визначають напряму руху. Трохи змістіть початкове положення або виберіть іншу координату.',
  ),
  movedActuator: template(
    'A free coordinate moves the actuator of {driver}, so that actuator would drive the free motion too. Prescribe the actuator’s own coordinate instead.',
    'Вільна координата рухає виконавчий привід {driver}, тож він впливав би й на вільний рух. Задайте закон руху для власної координати цього привода.',
  ),
  noStroke: text(
    'In a free motion, this load needs to know its slider’s stroke. Give the slider a stop with a minimum and a maximum, or leave a crank’s angle free.',
    'У вільному русі для цього навантаження потрібен хід повзуна. Задайте повзунові упор із мінімумом і максимумом або зробіть вільним кут повороту кривошипа.',
  ),
  halts: {
    'no-inertia': template(
      'The motion ends at {time} s, where a free coordinate moves nothing that has inertia, as a massless crank does at a dead centre. Give every moving link a mass and a moment of inertia.',
      'Рух обривається в момент {time} с, коли вільна координата не рухає нічого, що має інерцію, як невагомий кривошип у мертвому положенні. Задайте кожній рухомій ланці масу й момент інерції.',
    ),
    jammed: template(
      'The motion ends at {time} s, where friction jams the linkage: no finite reactions balance it. Reduce the friction, or keep further from a singular position.',
      'Рух обривається в момент {time} с: тертя заклинює механізм, і жодні скінченні реакції його не зрівноважують. Зменште тертя або віддаліть механізм від особливого положення.',
    ),
    singular: template(
      'The motion cannot be followed past {time} s. A prescribed driver may pull the linkage beyond its reach there, or a load may switch back and forth without end.',
      'Рух не вдається простежити далі моменту {time} с. Можливо, заданий привід тягне механізм за межі досяжності або навантаження безупинно перемикається.',
    ),
    'forced-stop': template(
      'The motion ends at {time} s, where a prescribed driver forces the linkage against a stop.',
      'Рух обривається в момент {time} с: заданий привід притискає механізм до упора.',
    ),
    stiff: template(
      'The results end at {time} s, because the problem is stiff: a damper or a spring is so strong for the mass it moves that the time steps must be tiny. Soften it, add the missing mass, or replace a very stiff spring by a stop or a joint.',
      'Результати закінчуються в момент {time} с, бо задача жорстка: демпфер або пружина надто сильні для маси, яку вони рухають, і кроки за часом дуже малі. Послабте їх, додайте пропущену масу або замініть дуже жорстку пружину упором чи парою.',
    ),
    'too-long': template(
      'The results end at {time} s, where the limit on the work of one analysis was reached. Shorten the duration.',
      'Результати закінчуються в момент {time} с, коли вичерпано межу обчислень одного аналізу. Скоротіть тривалість.',
    ),
  },
};
