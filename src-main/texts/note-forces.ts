import { joined, template, text } from '../../shared/basics/i18n/text.ts';
import { SYMBOLS } from '../../shared/basics/i18n/texts/symbols.ts';

export const groupSteps = {
  method: text(
    'By d’Alembert’s principle, each group is in equilibrium under its loads, weights, inertia forces and reactions. The groups are solved from the last one back to the driver. R_{12} is the force that link 1 exerts on link 2, and R_{21} is equal and opposite to it. Forces, arms and couples enter the equations as magnitudes, and a moment has a plus sign if it is counter-clockwise on the drawing.',
    'За принципом д’Аламбера кожна група перебуває в рівновазі під дією навантажень, сил тяжіння, сил інерції та реакцій. Групи розглядаємо від останньої до вхідної ланки. R_{12} — сила, з якою ланка 1 діє на ланку 2; R_{21} дорівнює їй за модулем і протилежна за напрямом. Сили, плечі й моменти пар входять у рівняння своїми модулями; момент має знак «плюс», якщо на кресленні він напрямлений проти годинникової стрілки.',
  ),
  position: template(
    'The forces are found for {position}, which Figure {figure} shows.',
    'Силовий аналіз виконуємо для {position}, показаного на рисунку {figure}.',
  ),
  group: template(
    'Cut the group free, and replace the removed links by their reactions (Figure {figure}). It is drawn to this scale:',
    'Відокремлюємо групу й замінюємо дію відкинутих ланок реакціями (рисунок {figure}). Масштабний коефіцієнт її схеми:',
  ),
  link: template(
    'Cut the link free, and replace the removed links by their reactions (Figure {figure}). It is drawn to this scale:',
    'Відокремлюємо ланку й замінюємо дію відкинутих ланок реакціями (рисунок {figure}). Масштабний коефіцієнт її схеми:',
  ),
  opposite: text(
    'The groups that are solved already exert equal and opposite reactions:',
    'Реакції з боку вже розрахованих груп дорівнюють знайденим за модулем і протилежні їм за напрямом:',
  ),
  split: template(
    'The reaction {force} is resolved into {normal} along link {link} and {tangential} across it.',
    'Реакцію {force} розкладаємо на нормальну складову {normal} вздовж ланки {link} і тангенціальну {tangential}, перпендикулярну до неї.',
  ),
  slider: template(
    'Draw the slider’s reaction {line}; its magnitude and its couple {couple} are unknown.',
    'Реакція {line}; її модуль і момент {couple} невідомі.',
  ),
  mesh: template(
    'The tooth force {force} lies along the line of action.',
    'Сила в зачепленні {force} напрямлена вздовж лінії зачеплення.',
  ),
  alongLink: template('{force} along link {link}', '{force} — уздовж ланки {link}'),
  acrossGuide: template('{force} perpendicular to its guide', '{force} — перпендикулярно до напрямної'),
  inclined: template(
    '{force} at the friction angle to the normal of its guide',
    '{force} — під кутом тертя до нормалі напрямної',
  ),
  forceByMoments: template(
    'Measure the arms. The moments on link {link} about {point} give {unknown}:',
    'Вимірюємо плечі та з рівняння моментів сил ланки {link} відносно точки {point} знаходимо {unknown}:',
  ),
  coupleByMoments: template(
    'The moments on link {link} about {point} give the slider’s couple {unknown}:',
    'З рівняння моментів сил ланки {link} відносно точки {point} знаходимо момент у поступальній парі {unknown}:',
  ),
  noMoment: template(
    'The other forces on link {link} have no net moment about {point}, so {unknown} is zero:',
    'Сумарний момент решти сил ланки {link} відносно точки {point} дорівнює нулю, тому нулю дорівнює і {unknown}:',
  ),
  added: template(
    'Take the moments on each link about its pin. The couple {couple} cancels in the sum of the two equations, which gives {force}:',
    'Складаємо рівняння моментів для кожної ланки відносно її шарніра. У сумі цих рівнянь момент {couple} скорочується, звідки знаходимо {force}:',
  ),
  groupForces: text('The forces on the group are in equilibrium:', 'Векторне рівняння рівноваги групи:'),
  linkForces: template('The forces on link {link} are in equilibrium:', 'Векторне рівняння рівноваги ланки {link}:'),
  noForces: text('No force acts here, so the reactions are zero:', 'Сили тут не діють, тому реакції дорівнюють нулю:'),
  scale: template(
    'Choose the segment for {force} in the force polygon (Figure {figure}). That sets its scale:',
    'Вибираємо відрізок, що зображує силу {force} на плані сил (рисунок {figure}). Тоді його масштабний коефіцієнт:',
  ),
  otherSegments: text('The segments of the other known forces are:', 'Відрізки решти відомих сил:'),
  tooShort: text(
    'A segment shorter than 1 mm hardly shows on a force polygon, but its force is counted.',
    'Відрізок, коротший за 1 мм, на плані сил майже не помітний, проте його силу враховано.',
  ),
  segments: text('The segments of its known forces are:', 'Відрізки її відомих сил:'),
  meeting: template(
    'Lay the known forces off head to tail, and close the polygon with two lines: {first}, and {second}.',
    'Відкладаємо відомі сили одну за одною та замикаємо план двома прямими: {first}, {second}.',
  ),
  diagonal: template(
    'So {force} is the dashed diagonal of the same polygon.',
    'Отже, {force} — штрихова діагональ того самого плану.',
  ),
  closingSide: template(
    'The reaction {force} closes the polygon of these forces.',
    'Реакція {force} замикає план цих сил.',
  ),
  measure: text('Measure the segments, and find:', 'Вимірюємо відрізки й знаходимо:'),
  power: template(
    'So {sense}. The power of the drive at this position is:',
    'Отже, {sense}. Потужність привода в цьому положенні:',
  ),
};

export const frictionSteps = {
  method: text(
    'Friction depends on the reactions, so each group is solved by successive approximations, starting without friction. The last one is shown: it reproduces the reactions from which its friction is calculated.',
    'Тертя залежить від реакцій, тому кожну групу розраховуємо послідовними наближеннями, починаючи з розрахунку без тертя. Наведено останнє наближення: воно відтворює ті реакції, за якими обчислено тертя.',
  ),
  force: joined(['F^{', SYMBOLS.friction, '}'], ''),
  couples: text(
    'With the reactions of the previous approximation, a pin of radius r has this friction couple against the relative rotation:',
    'За реакціями попереднього наближення момент тертя в обертальній парі з радіусом цапфи r, напрямлений проти відносного обертання:',
  ),
  angles: text(
    'Friction inclines a slider’s reaction from the normal, against the sliding, by the friction angle:',
    'Тертя відхиляє реакцію в поступальній парі від нормалі проти ковзання на кут тертя:',
  ),
  parts: template(
    'The reaction {force} consists of a normal force and friction:',
    'Реакція {force} складається з нормальної сили та сили тертя:',
  ),
  offset: template(
    'With its couple, the reaction {force} is one force at this distance from {point} along the guide:',
    'Реакція {force} разом зі своїм моментом зводиться до однієї сили на такій відстані від точки {point} уздовж напрямної:',
  ),
  included: text(
    'The reactions above were solved together with the friction that they cause.',
    'Наведені реакції знайдено разом із тертям, яке вони спричиняють.',
  ),
  inSliders: text(
    'A slider’s reaction includes its friction force along the guide.',
    'Реакція в поступальній парі містить силу тертя вздовж напрямної.',
  ),
  inPins: text(
    'A pin of radius r with friction coefficient f adds a friction torque that opposes the relative rotation:',
    'В обертальній парі з радіусом цапфи r і коефіцієнтом тертя f діє момент тертя проти відносного обертання:',
  ),
  factor: text(
    'The same calculation without friction gives the torque T_{0}. The friction factor compares the two:',
    'Той самий розрахунок без тертя дає момент M_{0}. Коефіцієнт впливу тертя — відношення цих моментів:',
  ),
  estimate: text(
    'Each load alone, without weights and inertia, has its own frictionless torque and its own friction factor. Their weighted mean is an estimate of k, which is close only where the loads outweigh gravity and inertia:',
    'Кожне навантаження окремо, без сил тяжіння та інерції, має свій момент без тертя і свій коефіцієнт впливу тертя. Їх середнє зважене є оцінкою k, близькою лише там, де навантаження значно більші за сили тяжіння та інерції:',
  ),
};

export const leverSteps = {
  mark: text('L', 'Ж'),
  loss: joined(['P^{', SYMBOLS.friction, '}'], ''),
  method: template(
    'Turn the velocity polygon through 90° clockwise, and transfer each load, weight and inertia force to the image of its point, parallel to itself (Figure {figure}). As a rigid lever on its pole p, the polygon is in equilibrium without the reactions. Its scale is:',
    'Повертаємо план швидкостей на 90° за годинниковою стрілкою та переносимо навантаження, сили тяжіння й сили інерції паралельно самим собі в однойменні точки плану (рисунок {figure}). Як жорсткий важіль з опорою в полюсі p, план перебуває в рівновазі без реакцій. Його масштабний коефіцієнт:',
  ),
  pairs: text(
    'Replace each couple by two forces at the ends of its link, perpendicular to it:',
    'Кожен момент замінюємо парою сил, прикладених на кінцях ланки перпендикулярно до неї:',
  ),
  arms: text(
    'Measure the arms on the lever. A prime marks a segment of the polygon at the lever’s scale:',
    'Вимірюємо плечі на важелі; штрихом позначено відрізки плану в масштабі важеля:',
  ),
  losses: text(
    'Friction acts on the lever with the power that it takes, divided by the lever’s scale. The powers are:',
    'Момент сил тертя на важелі дорівнює їх потужності, поділеній на масштабний коефіцієнт важеля. Потужності тертя в парах:',
  ),
  sum: text('The sum of the moments about the pole is:', 'Сума моментів відносно полюса:'),
  torque: text(
    'The balancing torque holds the lever against this sum:',
    'Зрівноважувальний момент, що врівноважує цю суму на важелі:',
  ),
  difference: text(
    'It differs from the torque that the force polygons give by:',
    'Розбіжність із моментом, знайденим за планами сил:',
  ),
};
