import { template, text } from '../text.ts';

export const shapeNames = {
  bar: text('Bar', 'Стрижень'),
  rod: text('Round bar', 'Пруток'),
  tube: text('Tube', 'Труба'),
  plate: text('Plate', 'Пластина'),
  disc: text('Disc', 'Диск'),
};

export const materialNames = {
  steel: text('Steel', 'Сталь'),
  'cast-iron': text('Cast iron', 'Чавун'),
  aluminium: text('Aluminium', 'Алюміній'),
  bronze: text('Bronze', 'Бронза'),
  titanium: text('Titanium', 'Титан'),
  plastic: text('Plastic', 'Пластмаса'),
  wood: text('Wood', 'Деревина'),
};

export const dimensionNames = {
  length: text('Overall length', 'Повна довжина'),
  width: text('Width', 'Ширина'),
  thickness: text('Thickness', 'Товщина'),
  diameter: text('Diameter', 'Діаметр'),
  wall: text('Wall thickness', 'Товщина стінки'),
  margin: text('Edge distance', 'Відстань до краю'),
};

export const bodyTexts = {
  body: text('Body', 'Тіло'),
  shape: text('Shape', 'Форма'),
  material: text('Material', 'Матеріал'),
  density: text('Density', 'Густина'),
  noBody: text('None', 'Немає'),
  totalMass: text('Specified mass', 'Задана маса'),
  otherMaterial: text('Other', 'Інший'),
  resetCentre: text('Use the body’s centroid', 'Узяти центр тіла'),
  bodies: text('Link bodies', 'Тіла ланок'),
  dimensions: text('Dimensions of the link bodies', 'Розміри тіл ланок'),
  withoutCounterweights: text('Link bodies without their counterweights', 'Тіла ланок без противаг'),
  derivedShown: text(
    'Values in grey are calculated from the body. Type over them to enter your own.',
    'Сірі значення обчислено за тілом; замість них можна ввести власні.',
  ),
  inNote: template('Link {link}. {assumption}', 'Ланка {link}. {assumption}'),
};

/** What was assumed about the distribution of a link's mass. */
export const assumptionTexts = {
  between: {
    bar: template('A uniform bar between {a} and {b} is assumed.', 'Прийнято однорідний стрижень між {a} і {b}.'),
    rod: template('A uniform round bar between {a} and {b} is assumed.', 'Прийнято однорідний пруток між {a} і {b}.'),
    tube: template('A uniform tube between {a} and {b} is assumed.', 'Прийнято однорідну трубу між {a} і {b}.'),
  },
  centred: template('A uniform body centred on {point} is assumed.', 'Прийнято однорідне тіло з центром у {point}.'),
  disc: template('A uniform disc centred on {point} is assumed.', 'Прийнято однорідний диск із центром у {point}.'),
  plate: template(
    'A uniform plate around {points} is assumed.',
    'Прийнято однорідну пластину, що охоплює точки {points}.',
  ),
  pointMass: template('The mass is concentrated at {point}.', 'Масу зосереджено в точці {point}.'),
};

export const bodyFaults = {
  noMass: text(
    'A link with a body needs a total mass, a material or a density.',
    'Для ланки з тілом задайте повну масу, матеріал або густину.',
  ),
  massAndMaterial: text(
    'The mass is calculated from the body’s material or density, so it cannot also be specified.',
    'Масу визначає матеріал або густина тіла, тож задавати її окремо не можна.',
  ),
  materialAndDensity: text('Specify either a material or a density.', 'Задайте або матеріал, або густину.'),
  missingDimension: text(
    'This dimension is needed to calculate the mass from the density.',
    'Цей розмір потрібен, щоб обчислити масу за густиною.',
  ),
  thickWall: text(
    'The wall cannot be thicker than half the diameter.',
    'Товщина стінки не може перевищувати половини діаметра.',
  ),
  noVolume: {
    length: text(
      'The link has no two distinct points, so its body needs a length.',
      'Ланка не має двох різних точок, тож для її тіла задайте довжину.',
    ),
    margin: text(
      'The link’s points enclose no area, so its plate needs an edge distance.',
      'Точки ланки не охоплюють площі, тож для пластини задайте відстань до краю.',
    ),
    diameter: text(
      'The link has no two distinct points, so its disc needs a diameter.',
      'Ланка не має двох різних точок, тож для диска задайте діаметр.',
    ),
  },
};
