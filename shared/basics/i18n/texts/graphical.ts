import { template, text } from '../text.ts';

export const schemeTexts = {
  scheme: text('Kinematic diagram', 'Кінематична схема'),
  structuralScheme: text('Structural diagram', 'Структурна схема'),
  positions: template('Positions of the mechanism ({count})', 'Плани положень механізму ({count})'),
  atAngle: template('Position at φ = {angle}°', 'Положення φ = {angle}°'),
  atNumber: template('Position {number}, φ = {angle}°', 'Положення {number}, φ = {angle}°'),
  driver: template('Driver: link {link}, class I', 'Вхідна ланка {link}, клас I'),
  group: template('Group {links}: {description}', 'Група {links}: {description}'),
  links: text('Links', 'Ланки'),
  number: text('No.', '№'),
  link: text('Link', 'Ланка'),
  tooManyLinks: template(
    'These diagrams are drawn only for mechanisms with up to {limit} links.',
    'Їх будують для механізмів, що мають до {limit} ланок.',
  ),
};

export const polygonTexts = {
  polygons: text('Polygons', 'Плани'),
  noPolygons: text(
    'There are no polygons at this position: the mechanism cannot reach it, or its velocities are unbounded.',
    'У цьому положенні планів немає: механізм його не досягає, або швидкості необмежені.',
  ),
  velocity: text('Velocity polygon', 'План швидкостей'),
  acceleration: text('Acceleration polygon', 'План прискорень'),
  values: {
    velocity: text('Velocities at each position', 'Швидкості в положеннях'),
    acceleration: text('Accelerations at each position', 'Прискорення в положеннях'),
  },
  graphs: {
    sliders: text('Motion of the sliders', 'Кінематичні діаграми повзунів'),
    links: text('Rotation of the links', 'Кінематичні діаграми обертання ланок'),
  },
  displacement: text('Displacement', 'Переміщення'),
  velocityGraph: text('Velocity', 'Швидкість'),
  accelerationGraph: text('Acceleration', 'Прискорення'),
  rotation: text('Angle of rotation', 'Кут повороту'),
  angularVelocity: text('Angular velocity', 'Кутова швидкість'),
  angularAcceleration: text('Angular acceleration', 'Кутове прискорення'),
  fromStart: text('Crank rotation from position 0', 'Кут повороту кривошипа від положення 0'),
  alongPath: template('Accelerations of point {point} along its path', 'Прискорення точки {point} вздовж траєкторії'),
};

export const forceTexts = {
  group: template('group {links}', 'група {links}'),
  driver: template('driver {link}', 'вхідна ланка {link}'),
  freeBody: template('Free-body diagram: {body}', 'Схема сил: {body}'),
  polygon: template('Force polygon: {body}', 'План сил: {body}'),
  forces: template('Forces: {body}', 'Сили: {body}'),
  force: text('Force', 'Сила'),
  magnitude: text('Magnitude', 'Модуль'),
  couple: text('Couple', 'Момент'),
  lever: text('Zhukovsky’s lever', 'Важіль Жуковського'),
  powers: text('Lever moments, expressed as powers', 'Моменти на важелі як потужності'),
  effort: text('Force or couple', 'Сила або момент'),
  arm: text('Arm h·μ′_{v}', 'Плече h·μ′_{v}'),
  armName: text('Arm', 'Плече'),
  power: text('Power', 'Потужність'),
  friction: template('friction in {joint}', 'тертя ({joint})'),
  sum: text('Sum', 'Сума'),
  balancing: text('Balancing torque at this position', 'Зрівноважувальний момент у цьому положенні'),
  byGroups: text('From the equilibrium of the groups and the driver', 'З рівноваги груп і вхідної ланки'),
  byLever: text('From Zhukovsky’s lever', 'За важелем Жуковського'),
  difference: text('Difference', 'Розбіжність'),
  position: text('Position', 'Положення'),
  cursor: text('At the cursor', 'Під курсором'),
  noForces: text(
    'There are no forces at this position: the mechanism cannot reach it, is jammed, or is at a change point.',
    'У цьому положенні сил немає: механізм його не досягає, заклинений або перебуває в особливому положенні.',
  ),
};
