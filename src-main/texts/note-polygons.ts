import { template, text } from '../../shared/basics/i18n/text.ts';

export const positionSteps = {
  scale: template(
    'On the plan of positions (Figure {figure}), let a segment {segment} stand for the length {length}. That sets the length scale:',
    'На плані положень (рисунок {figure}) довжину {length} зображуємо відрізком {segment}. Тоді масштабний коефіцієнт довжин:',
  ),
  lengths: text('The other lengths on the drawing are:', 'Решта довжин на кресленні:'),
  plan: template('Figure {figure} shows the plan of positions.', 'План положень показано на рисунку {figure}.'),
  numbered: template('position {number} ({crank} = {angle})', 'положення {number} ({crank} = {angle})'),
  between: template('the position {crank} = {angle}', 'положення {crank} = {angle}'),
  guidePoint: template(
    'Let {point} be the point of link {link} that lies under the slider at this position. Measure its distance on the sheet:',
    'Позначимо {point} точку ланки {link}, що в цьому положенні збігається з точкою повзуна. Відстань до неї вимірюємо на аркуші:',
  ),
  repeated: template(
    'The motion repeats with each turn, so the polygons are the same as for {position}.',
    'Рух повторюється з кожним обертом, тому плани такі самі, як для {position}.',
  ),
  tables: template(
    'The values at all the positions are given {places}.',
    'Значення для всіх положень наведено {places}.',
  ),
  charts: template('The kinematic diagrams are shown {places}.', 'Кінематичні діаграми показано {places}.'),
};

export const readingSteps = {
  perMinute: text('rpm', 'об/хв'),
  crankPin: {
    velocity: template(
      'The velocity of point {point} of the driver is perpendicular to {base}{point}, in the sense of rotation:',
      'Швидкість точки {point} вхідної ланки перпендикулярна до {base}{point} і напрямлена в бік обертання:',
    ),
    acceleration: template(
      'The driver turns at a constant speed, so point {point} has only a normal acceleration, from {point} to {base}:',
      'Вхідна ланка обертається рівномірно, тому точка {point} має лише нормальне прискорення, напрямлене від {point} до {base}:',
    ),
  },
  scale: {
    velocity: template(
      'Lay it off from the pole {pole} as a segment {segment} (Figure {figure}). That sets the scale of the velocity polygon:',
      'Відкладаємо її від полюса {pole} відрізком {segment} (рисунок {figure}). Тоді масштабний коефіцієнт плану швидкостей:',
    ),
    acceleration: template(
      'Lay it off from the pole {pole} as a segment {segment} (Figure {figure}). That sets the scale of the acceleration polygon:',
      'Відкладаємо його від полюса {pole} відрізком {segment} (рисунок {figure}). Тоді масштабний коефіцієнт плану прискорень:',
    ),
  },
  scaleAlone: template(
    'The speed of the driver, and the scale of the polygon in Figure {figure}, are:',
    'Кутова швидкість вхідної ланки та масштабний коефіцієнт плану на рисунку {figure}:',
  ),
  wheel: template('Wheel {link}.', 'Колесо {link}.'),
  fixedGuide: {
    velocity: template(
      'Point {point} moves along the fixed guide.',
      'Точка {point} рухається вздовж нерухомої напрямної.',
    ),
    acceleration: template(
      'The guide of point {point} is fixed, so that slider has no Coriolis acceleration.',
      'Напрямна точки {point} нерухома, тому в цій парі прискорення Коріоліса немає.',
    ),
  },
  noCoriolis: text(
    'The guide does not turn, so there is no Coriolis acceleration:',
    'Напрямна не обертається, тому прискорення Коріоліса немає:',
  ),
  vectorSum: text('The vector equation is:', 'Векторне рівняння:'),
  guided: text(
    'A link that turns with a known guide has a known vector across it:',
    'Для ланки, що обертається разом із відомою напрямною, перпендикулярний до неї вектор відомий:',
  ),
  across: template('perpendicular to {link}', 'перпендикулярно до {link}'),
  alongGuide: template('parallel to the guide on link {link}', 'паралельно напрямній ланки {link}'),
  alongFixedGuide: text('parallel to the fixed guide', 'паралельно нерухомій напрямній'),
  line: template('a line through {through} {direction}', 'через точку {through} пряму {direction}'),
  meeting: template(
    'Draw {first}, and {second}. They meet at {point}. Measure the segments, and find:',
    'Проводимо {first}, а {second}. На їх перетині дістаємо точку {point}. Вимірюємо відрізки й знаходимо:',
  ),
  lies: template('{vector} {direction}', '{vector} — {direction}'),
  closed: template(
    'Close the polygon with the unknown vectors, given that the two links of a slider turn together: {lines}. Measure the segments, and find:',
    'Ураховуючи, що ланки поступальної пари обертаються разом, замикаємо план невідомими векторами: {lines}. Вимірюємо відрізки й знаходимо:',
  ),
  together: template(
    'Link {link} turns together with link {guide}:',
    'Ланка {link} обертається разом із ланкою {guide}:',
  ),
  inLine: template(
    'Point {point} lies on the line {link}, so by similarity {image} lies on the line {line}, in the same order:',
    'Точка {point} лежить на прямій {link}, тому за теоремою подібності точка {image} лежить на прямій {line} у тому самому порядку:',
  ),
  triangle: template(
    'By similarity, {image} completes a triangle on {line} that is similar to {link}{point} and is lettered in the same sense:',
    'За теоремою подібності точку {image} знаходимо, побудувавши на відрізку {line} трикутник, подібний до {link}{point}, з тим самим напрямом обходу:',
  ),
  turned: {
    velocity: template(
      'Point {point} of link {link} turns about {base}, so its relative velocity is perpendicular to {base}{point}:',
      'Точка {point} ланки {link} обертається навколо {base}, тому її відносна швидкість перпендикулярна до {base}{point}:',
    ),
    acceleration: template(
      'Relative to {base}, point {point} of link {link} has the sum of a normal and a tangential acceleration:',
      'Прискорення точки {point} ланки {link} відносно {base} є сумою нормального й тангенціального:',
    ),
  },
  translating: template(
    'Link {link} does not turn, so point {point} moves as {base} does:',
    'Ланка {link} рухається поступально, тому точка {point} рухається так само, як {base}:',
  ),
  coincident: template(
    'Point {point} of link {link} coincides with {base}:',
    'Точка {point} ланки {link} збігається з точкою {base}:',
  ),
};
