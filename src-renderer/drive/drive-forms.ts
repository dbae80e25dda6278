import { energyTexts, flywheelTexts, motorTexts } from '../../shared/basics/i18n/texts/drive.ts';
import { setAt } from '../../shared/edit/values.ts';
import { DRIVE_DEFAULTS } from '../../shared/project/model/drive.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import type { Balance, DriveResults } from '../../shared/results/drive.ts';
import { useDocument } from '../stores/document.ts';
import { driveFields as words } from '../texts/drive-tab.ts';
import { choicesOf, fieldsAt, labelsAsChoices, type ChoiceField, type Form, type NumberField } from './form.ts';

const FLYWHEEL = ['drive', 'flywheel'];
const TRANSMISSION = ['drive', 'transmission'];
/** For a flywheel that has just been moved to a shaft of its own. */
const FASTER_SHAFT = 3;

const efficiency = (): NumberField =>
  fieldsAt(...TRANSMISSION).number('efficiency', energyTexts.efficiency, 'number', DRIVE_DEFAULTS.efficiency);
const fluctuation = (): NumberField => fieldsAt('drive').number('fluctuation', flywheelTexts.allowed, 'number', '');
const wheelInertia = (drive: Project['drive']): NumberField =>
  fieldsAt(...FLYWHEEL).number(
    'inertia',
    flywheelTexts.inertia,
    'inertia',
    drive?.fluctuation === undefined ? 0 : words.found,
  );

export const energyForm = (): Form => [efficiency()];

function shaftChoice({ drive }: Project): ChoiceField {
  const field = fieldsAt(...FLYWHEEL).choice('shaft', words.shaft, choicesOf(words.shafts), 'driver');
  const choose = (shaft: string): boolean =>
    useDocument().edit((project) => {
      const placed = setAt(project, field.path, shaft === 'motor' ? shaft : undefined);
      return setAt(placed, [...FLYWHEEL, 'ratio'], shaft === 'other' ? FASTER_SHAFT : undefined);
    });
  return { ...field, value: drive?.flywheel?.ratio === undefined ? field.value : 'other', choose };
}

export function flywheelForm(project: Project): Form {
  const { number, choice } = fieldsAt(...FLYWHEEL);
  const { shape = 'disc', ratio, diameter, boreRatio } = project.drive?.flywheel ?? {};
  return [
    fluctuation(),
    shaftChoice(project),
    ratio !== undefined && number('ratio', flywheelTexts.ratio, 'number'),
    wheelInertia(project.drive),
    choice('shape', flywheelTexts.shape, choicesOf(flywheelTexts.shapes), 'disc'),
    number('diameter', flywheelTexts.diameter, 'length', words.found),
    diameter === undefined && number('widthRatio', words.widthRatio, 'number', DRIVE_DEFAULTS.widthRatio),
    (shape === 'rim' || boreRatio !== undefined) &&
      number('boreRatio', words.boreRatio, 'number', DRIVE_DEFAULTS.boreRatio[shape]),
    number('density', words.density, 'density', DRIVE_DEFAULTS.density),
    number('maxRimSpeed', words.maxRimSpeed, 'velocity', DRIVE_DEFAULTS.maxRimSpeed),
  ];
}

export function transmissionForm({ drive, gears }: Project, solved?: DriveResults): Form {
  const { number, choice } = fieldsAt(...TRANSMISSION);
  const trains = labelsAsChoices(gears);
  const train = choice('train', words.train, [{ value: '', label: words.none }, ...trains], '');
  const choose = (id: string): boolean =>
    useDocument().edit((project) =>
      setAt(setAt(project, [...TRANSMISSION, 'ratio'], undefined), train.path, id || undefined),
    );
  const geared = drive?.transmission?.train !== undefined;
  return [
    (trains.length > 0 || geared) && { ...train, choose },
    !geared && number('ratio', motorTexts.ratio, 'number', Number((solved?.motor.ratio ?? 1).toPrecision(5))),
    efficiency(),
    number('inertia', words.inertia, 'inertia', 0),
  ];
}

export const motionForm = ({ drive }: Project): Form => [
  fluctuation(),
  wheelInertia(drive),
  drive?.motor !== undefined && fieldsAt('drive').number('startSpeed', words.startSpeed, 'angularVelocity', 0),
];

/** The driver's weight is the first of those proposed, and a rocker's the last. */
export function balanceForm(balance?: Balance): Form {
  const { number } = fieldsAt('drive', 'balancing');
  const { method, share, refusedShare, weights = [] } = balance ?? {};
  return [
    (share ?? refusedShare) !== undefined && number('share', words.share, 'percent', share ?? ''),
    number('crankRadius', words.crankRadius, 'length', weights.at(0)?.radius ?? ''),
    method === 'four-bar' && number('rockerRadius', words.rockerRadius, 'length', weights.at(-1)?.radius ?? ''),
  ];
}
