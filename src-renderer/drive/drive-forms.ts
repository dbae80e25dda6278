import { energyTexts, flywheelTexts, motorTexts } from '../../shared/basics/i18n/texts/drive.ts';
import { significant } from '../../shared/basics/numeric/rounding.ts';
import { setAt } from '../../shared/edit/values.ts';
import { DRIVE_DEFAULTS } from '../../shared/project/schema/defaults.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import type { Balance, DriveResults } from '../../shared/results/drive.ts';
import { choicesOf, labelsOf } from '../form/choices.ts';
import { fieldsAt, type FieldSpec, type FieldSpecs } from '../form/field.ts';
import { useDocument } from '../stores/document.ts';
import { driveFields as words } from '../texts/drive-tab.ts';

const FLYWHEEL = ['drive', 'flywheel'];
const TRANSMISSION = ['drive', 'transmission'];
/** For a flywheel that has just been moved to a shaft of its own. */
const FASTER_SHAFT = 3;

const [ofDrive, ofFlywheel, ofTransmission] = [fieldsAt('drive'), fieldsAt(...FLYWHEEL), fieldsAt(...TRANSMISSION)];

const EFFICIENCY = ofTransmission('efficiency', energyTexts.efficiency);
const FLUCTUATION = ofDrive('fluctuation', flywheelTexts.allowed);
const wheelInertia = (drive: Project['drive']): FieldSpec =>
  ofFlywheel('inertia', flywheelTexts.inertia, { placeholder: drive?.fluctuation === undefined ? 0 : words.found });

export const energyForm = (): FieldSpecs => [EFFICIENCY];

/** Besides the schema's two shafts it offers another one, which the file gives by its speed ratio. */
function shaftChoice({ drive }: Project): FieldSpec {
  const write = (shaft: string): boolean =>
    useDocument().edit((project) => {
      const placed = setAt(project, [...FLYWHEEL, 'shaft'], shaft === 'motor' ? shaft : undefined);
      return setAt(placed, [...FLYWHEEL, 'ratio'], shaft === 'other' ? FASTER_SHAFT : undefined);
    });
  const value = drive?.flywheel?.ratio === undefined ? undefined : 'other';
  return ofFlywheel('shaft', words.shaft, { choices: choicesOf(words.shafts), value, write });
}

export function flywheelForm(project: Project): FieldSpecs {
  const { shape = 'disc', ratio, diameter, boreRatio } = project.drive?.flywheel ?? {};
  return [
    FLUCTUATION,
    shaftChoice(project),
    ratio !== undefined && ofFlywheel('ratio', flywheelTexts.ratio, { required: true }),
    wheelInertia(project.drive),
    ofFlywheel('shape', flywheelTexts.shape, { labels: flywheelTexts.shapes }),
    ofFlywheel('diameter', flywheelTexts.diameter, { placeholder: words.found }),
    diameter === undefined && ofFlywheel('widthRatio', words.widthRatio),
    (shape === 'rim' || boreRatio !== undefined) &&
      ofFlywheel('boreRatio', words.boreRatio, { placeholder: DRIVE_DEFAULTS.boreRatio[shape] }),
    ofFlywheel('density', words.density),
    ofFlywheel('maxRimSpeed', words.maxRimSpeed),
    ofFlywheel('parameters', flywheelTexts.parameters),
  ];
}

export function transmissionForm({ drive, gears = {} }: Project, solved?: DriveResults): FieldSpecs {
  const write = (train?: string): boolean =>
    useDocument().edit((project) =>
      setAt(setAt(project, [...TRANSMISSION, 'ratio'], undefined), [...TRANSMISSION, 'train'], train),
    );
  const geared = drive?.transmission?.train !== undefined;
  const ratio = significant(solved?.motor.ratio ?? 1, 5);
  return [
    (Object.keys(gears).length > 0 || geared) &&
      ofTransmission('train', words.train, {
        labels: labelsOf(gears),
        only: (id) => gears[id]?.type !== 'rack',
        placeholder: words.none,
        write,
      }),
    !geared && ofTransmission('ratio', motorTexts.ratio, { placeholder: ratio }),
    EFFICIENCY,
    ofTransmission('inertia', words.inertia),
  ];
}

export const motionForm = ({ drive }: Project): FieldSpecs => [
  FLUCTUATION,
  wheelInertia(drive),
  drive?.motor !== undefined && ofDrive('startSpeed', words.startSpeed),
];

/** The driver's weight is the first of those proposed, and a rocker's the last. */
export function balanceForm(balance?: Balance): FieldSpecs {
  const field = fieldsAt('drive', 'balancing');
  const { method, share, refusedShare, weights = [] } = balance ?? {};
  return [
    (share ?? refusedShare) !== undefined && field('share', words.share, { placeholder: share }),
    field('crankRadius', words.crankRadius, { placeholder: weights.at(0)?.radius }),
    method === 'four-bar' && field('rockerRadius', words.rockerRadius, { placeholder: weights.at(-1)?.radius }),
  ];
}
