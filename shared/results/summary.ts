import { joined, text, type Text } from '../basics/i18n/text.ts';
import { sizingNames } from '../basics/i18n/texts/sizing.ts';
import { own } from '../basics/names.ts';
import type { Quantity } from '../basics/units/quantities.ts';
import { quantitiesOf } from '../project/model/coordinate.ts';
import { labelOfPart, type Linkage } from '../project/model/linkage.ts';
import type { Wording } from '../project/schema/common.ts';
import type { Project } from '../project/schema/project.ts';
import { wordingText } from '../project/wording.ts';
import { driverQuantity, type DriverQuantity } from './series.ts';
import { SIZING_QUANTITIES, SIZING_RESULTS } from './sizing.ts';

type Field = readonly [quantity: Quantity, meaning: Text];

const field = (quantity: Quantity, en: string, uk: string): Field => [quantity, text(en, uk)];

/** By a summary name's owner and last part. A wheel's number at the end of a gear's field is left out. */
const FIELDS: Record<string, Record<string, Field>> = {
  output: {
    stroke: field('length', 'Stroke', 'Хід'),
    swing: field('angle', 'Swing', 'Кут розмаху'),
    timeRatio: field('number', 'Time ratio', 'Коефіцієнт зміни середньої швидкості'),
    firstExtreme: field('angle', 'Start of the slower stroke', 'Початок повільнішого ходу'),
    secondExtreme: field('angle', 'Start of the faster stroke', 'Початок швидшого ходу'),
  },
  friction: {
    work: field('energy', 'Work lost to friction', 'Робота тертя'),
    cycleEfficiency: field('percent', 'Efficiency over the cycle', 'ККД за цикл'),
  },
  driver: {
    peakTorque: field('torque', 'Peak torque', 'Найбільший момент'),
    rmsTorque: field('torque', 'RMS torque', 'Середньоквадратичний момент'),
  },
  energy: {
    maxError: field('energy', 'Largest error of the energy balance', 'Найбільша похибка балансу енергії'),
  },
  motion: {
    restTime: field('time', 'Time to rest', 'Час до зупинки'),
    frequency: field('frequency', 'Natural frequency', 'Власна частота'),
  },
  stop: {
    firstTime: field('time', 'first impact time', 'час першого удару'),
    firstSpeed: field('velocity', 'first impact speed', 'швидкість першого удару'),
    impacts: field('number', 'number of impacts', 'кількість ударів'),
  },
  joint: {
    peakForceBetweenImpacts: field('force', 'peak reaction between impacts', 'найбільша реакція між ударами'),
    peakForce: field('force', 'peak reaction', 'найбільша реакція'),
    frictionWork: field('energy', 'work lost to friction', 'робота тертя'),
    peakTangentialForce: field('force', 'peak tangential force', 'найбільша колова сила'),
    peakTension: field('force', 'peak tension', 'найбільший натяг'),
    minContactForce: field('force', 'minimum contact force', 'найменша сила контакту'),
    peakCamTorque: field('torque', 'peak camshaft torque', 'найбільший момент на кулачковому валу'),
    maxPressureAngle: field('angle', 'maximum pressure angle', 'найбільший кут тиску'),
    liftOffSpeed: field(
      'angularVelocity',
      'driver speed at lift-off',
      'швидкість вхідної ланки, за якої настає відрив',
    ),
  },
  drive: {
    cycleWork: field('energy', 'Work per cycle', 'Робота за цикл'),
    flywheelInertia: field('inertia', 'Flywheel inertia', 'Момент інерції маховика'),
    meanTorque: field('torque', 'Mean torque', 'Середній момент'),
    meanPower: field('power', 'Mean power', 'Середня потужність'),
    shaftPower: field('power', 'Shaft power', 'Потужність за передачею'),
  },
  'drive.flywheel': {
    inertia: field('inertia', 'Flywheel inertia at its own shaft', 'Власний момент інерції маховика'),
    diameter: field('length', 'Flywheel diameter', 'Діаметр маховика'),
    bore: field('length', 'Flywheel bore', 'Внутрішній діаметр маховика'),
    width: field('length', 'Flywheel width', 'Ширина маховика'),
    mass: field('mass', 'Flywheel mass', 'Маса маховика'),
    rimSpeed: field('velocity', 'Rim speed', 'Швидкість обода'),
    nominalFluctuation: field(
      'number',
      'Speed fluctuation in the nominal regime',
      'Коефіцієнт нерівномірності в номінальному режимі',
    ),
  },
  'drive.motor': {
    power: field('power', 'Motor power', 'Потужність двигуна'),
    speed: field('angularVelocity', 'Motor speed', 'Швидкість двигуна'),
    ratio: field('number', 'Transmission ratio', 'Передатне відношення'),
    margin: field('percent', 'Power margin', 'Запас потужності'),
  },
  'drive.shaking': {
    peakForce: field('force', 'Peak shaking force', 'Найбільша незрівноважена сила'),
    peakMoment: field('torque', 'Peak shaking moment', 'Найбільший незрівноважений момент'),
  },
  'drive.balanced': {
    peakForce: field('force', 'Peak shaking force when balanced', 'Найбільша сила після зрівноважування'),
    peakMoment: field('torque', 'Peak shaking moment when balanced', 'Найбільший момент після зрівноважування'),
  },
  'drive.counterweight': {
    mass: field('mass', 'counterweight mass', 'маса противаги'),
    radius: field('length', 'counterweight radius', 'радіус противаги'),
    angle: field('angle', 'counterweight angle', 'кут противаги'),
  },
  'drive.motion': {
    fluctuation: field('number', 'Actual speed fluctuation', 'Дійсний коефіцієнт нерівномірності'),
    meanSpeed: field('angularVelocity', 'Mean actual speed', 'Середня дійсна швидкість'),
    maxSpeed: field('angularVelocity', 'Maximum actual speed', 'Найбільша дійсна швидкість'),
    minSpeed: field('angularVelocity', 'Minimum actual speed', 'Найменша дійсна швидкість'),
    period: field('time', 'Cycle time', 'Тривалість циклу'),
    startTime: field('time', 'Start-up time', 'Час розгону'),
    stallTravel: field('angle', 'Driver travel at stall', 'Поворот до зупинки'),
    peakForce: field('force', 'peak reaction at the actual speed', 'найбільша реакція за дійсного руху'),
  },
  cam: {
    primeRadius: field('length', 'prime radius', 'початковий радіус'),
    baseRadius: field('length', 'base radius', 'мінімальний радіус робочого профілю'),
    maxPressureAngle: field('angle', 'maximum pressure angle', 'найбільший кут тиску'),
    minPitchCurvatureRadius: field(
      'length',
      'minimum radius of curvature of the pitch curve',
      'найменший радіус кривини центрового профілю',
    ),
    minCurvatureRadius: field(
      'length',
      'minimum radius of curvature of the profile',
      'найменший радіус кривини робочого профілю',
    ),
    rollerRadius: field('length', 'roller radius', 'радіус ролика'),
    advisedRollerRadius: field('length', 'recommended roller radius', 'рекомендований радіус ролика'),
    offset: field('length', 'offset', 'ексцентриситет'),
    centreDistance: field('length', 'centre distance', 'міжосьова відстань'),
    startAngle: field('angle', 'initial arm angle', 'початковий кут коромисла'),
    faceWidth: field('length', 'face width', 'ширина тарілки'),
    springPreload: field('force', 'spring preload', 'попередній натяг пружини'),
    springRate: field('stiffness', 'spring rate', 'жорсткість пружини'),
    springMargin: field('number', 'lift-off safety factor', 'запас проти відриву'),
    liftOffSpeed: field('angularVelocity', 'lift-off speed', 'швидкість відриву'),
    maxContactForce: field('force', 'maximum contact force', 'найбільша сила контакту'),
    maxTorque: field('torque', 'maximum torque', 'найбільший момент'),
  },
  gear: {
    ratio: field('number', 'ratio', 'передатне відношення'),
    reducedInertia: field('inertia', 'equivalent inertia', 'зведений момент інерції'),
    outputSpeed: field('angularVelocity', 'output speed', 'вихідна швидкість'),
    basicRatio: field('number', 'ratio with the carrier fixed', 'відношення за нерухомого водила'),
    sunSpeed: field('angularVelocity', 'sun speed', 'швидкість сонячного колеса'),
    planetSpeed: field('angularVelocity', 'planet speed', 'швидкість сателіта'),
    ringSpeed: field('angularVelocity', 'ring speed', 'швидкість коронного колеса'),
    carrierSpeed: field('angularVelocity', 'carrier speed', 'швидкість водила'),
    workingPressureAngle: field('angle', 'working pressure angle', 'кут зачеплення'),
    centreDistance: field('length', 'centre distance', 'міжосьова відстань'),
    contactRatio: field('number', 'contact ratio', 'коефіцієнт перекриття'),
    datumDistance: field('length', 'distance to the rack’s datum line', 'відстань до ділильної прямої рейки'),
    travel: field('length', 'rack travel per revolution', 'хід рейки за оберт'),
    rackSpeed: field('velocity', 'rack speed', 'швидкість рейки'),
    rackLength: field('length', 'rack length', 'довжина рейки'),
    normalBacklash: field('length', 'normal backlash', 'нормальний бічний зазор'),
    angularBacklash: field('angle', 'angular backlash at the input', 'кутовий люфт на вході'),
    shift: field('number', 'profile shift', 'коефіцієнт зміщення'),
    pitchRadius: field('length', 'pitch radius', 'ділильний радіус'),
    baseRadius: field('length', 'base radius', 'основний радіус'),
    workingRadius: field('length', 'working pitch radius', 'початковий радіус'),
    tipRadius: field('length', 'tip radius', 'радіус вершин'),
    rootRadius: field('length', 'root radius', 'радіус западин'),
    pitchThickness: field('length', 'tooth thickness', 'товщина зубця'),
    rootSliding: field('number', 'specific sliding at the root', 'питоме ковзання біля ніжки'),
    tipSliding: field('number', 'specific sliding at the tip', 'питоме ковзання біля вершини'),
    tipThickness: field('length', 'tip thickness', 'товщина вершини зубця'),
  },
};

const [EFFORT, POSITION] = [['actuator', 'effort'] as const, ['actuator', 'position'] as const];

/** Those of `driver.ID`, which all concern its actuator. */
const DRIVER_FIELDS: Record<string, readonly [quantity: DriverQuantity, meaning: Text]> = {
  peakEffort: [EFFORT, text('peak effort', 'найбільше зусилля')],
  peakEffortBetweenImpacts: [EFFORT, text('peak effort between impacts', 'найбільше зусилля між ударами')],
  equilibrium: [POSITION, text('position of static equilibrium', 'положення статичної рівноваги')],
  rmsEffort: [EFFORT, text('RMS effort', 'середньоквадратичне зусилля')],
  maxEffort: [EFFORT, text('maximum effort', 'максимум зусилля')],
  minEffort: [EFFORT, text('minimum effort', 'мінімум зусилля')],
  peakPower: ['power', text('peak power', 'найбільша потужність')],
  stroke: [POSITION, text('stroke', 'хід')],
  minPosition: [POSITION, text('minimum actuator position', 'найменша координата привода')],
  maxPosition: [POSITION, text('maximum actuator position', 'найбільша координата привода')],
  peakSpeed: [['actuator', 'velocity'], text('peak actuator speed', 'найбільша швидкість привода')],
  ...Object.fromEntries(SIZING_RESULTS.map((key) => [key, [SIZING_QUANTITIES[key], sizingNames[key]]])),
};

export interface SummaryInfo {
  label: Text;
  symbol: Text;
  quantity: Quantity;
}

/**
 * What a summary name means. One that is not listed is shown under its name, as stored. A driver's quantities need the linkage,
 * and the label of a cam or a gear needs the project.
 */
export function describeSummary(name: string, linkage?: Linkage, project?: Project): SummaryInfo | undefined {
  const [, owner, id, key, wheel] = /^(drive\.[a-z]+|[a-z]+)\.(?:(.+)\.)?([a-zA-Z]+)(\d*)$/s.exec(name) ?? [];
  const driver = owner === 'driver' ? linkage?.drivers.find((each) => each.id === id) : undefined;
  const entry = own(owner === 'driver' && id !== undefined ? DRIVER_FIELDS : own(FIELDS, owner), key);
  if (!entry) return undefined;
  const meaning = wheel ? joined([entry[1], wheel], ' ') : entry[1];
  const stop = owner === 'stop' ? linkage?.stops.find((each) => each.id === id) : undefined;
  const parts = owner === 'cam' ? project?.cams : owner === 'gear' ? project?.gears : undefined;
  const given = own<{ label?: Wording }>(parts, id)?.label;
  const label =
    id === undefined
      ? meaning
      : joined([given ? wordingText(given, id) : labelOfPart(linkage, owner, id), meaning], ': ');
  const isStopSpeed = stop && key === 'firstSpeed';
  return {
    label,
    symbol: label,
    quantity: isStopSpeed ? quantitiesOf(stop.coordinate).velocity : driverQuantity(entry[0], driver),
  };
}
