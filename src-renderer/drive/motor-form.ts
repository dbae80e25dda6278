import { joined } from '../../shared/basics/i18n/text.ts';
import { motorTexts as texts } from '../../shared/basics/i18n/texts/drive.ts';
import { RPM } from '../../shared/basics/units/rpm.ts';
import { MOTORS_4A } from '../../shared/project/data/motors-4a.ts';
import { DRIVE_DEFAULTS } from '../../shared/project/model/drive.ts';
import type { MotorEntry } from '../../shared/project/schema/drive.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import type { WantedColumn } from '../../shared/project/tables/read-table.ts';
import type { DriveResults } from '../../shared/results/drive.ts';
import type { Choice } from '../common/choice.ts';
import { newMotor } from '../edit/new-motor.ts';
import { useDocument } from '../stores/document.ts';
import { driveFields as words } from '../texts/drive-tab.ts';
import { choicesOf, fieldsAt, type ChoiceField, type Form } from './form.ts';

type CatalogueEntry = Extract<MotorEntry, { type: 'catalogue' }>;

export const MOTOR = ['drive', 'motor'];

/** The keys are those of a row of `drive.motor.list`. */
export const MOTOR_COLUMNS: readonly WantedColumn[] = [
  { key: 'name', label: texts.motor, quantity: 'text', aliases: ['type', 'model', 'тип', 'марка', 'назва'] },
  { key: 'power', label: texts.power, quantity: 'power', aliases: ['P', 'потужність'] },
  { key: 'speed', label: texts.speed, quantity: 'angularVelocity', aliases: ['rated', 'n', 'частота обертання'] },
  {
    key: 'synchronousSpeed',
    label: texts.synchronousSpeed,
    quantity: 'angularVelocity',
    aliases: ['sync'],
    optional: true,
  },
  { key: 'inertia', label: texts.inertia, quantity: 'inertia', aliases: ['J', 'момент інерції'], optional: true },
];

function listed({ list, housing, name: picked }: CatalogueEntry): Choice<string>[] {
  if (list) return list.map(({ name }) => ({ value: name, label: name }));
  return MOTORS_4A.filter((motor) => !housing || motor.housing === housing || motor.name === picked).map(
    ({ name, power, speed, doubtful }) => {
      const label = words.listed({ name, power: power / 1000, rpm: speed / RPM });
      return { value: name, label: doubtful ? joined([label, texts.doubtful], '; ') : label };
    },
  );
}

function kindChoice(solved?: DriveResults): ChoiceField {
  const field = fieldsAt(...MOTOR).choice('type', words.kind, choicesOf({ none: words.none, ...texts.kinds }), 'none');
  const choose = (type: string): boolean =>
    useDocument().set(MOTOR, type === 'none' ? undefined : newMotor(type as MotorEntry['type'], solved));
  return { ...field, choose };
}

function ownFields(motor: MotorEntry, { drive }: Project): Form {
  const { number, choice } = fieldsAt(...MOTOR);
  const inertia = number('inertia', texts.inertia, 'inertia', 0);
  const ratios = [
    number('breakdownRatio', words.breakdownRatio, 'number', DRIVE_DEFAULTS.breakdownRatio),
    number('startingRatio', words.startingRatio, 'number', words.byKloss),
  ];
  switch (motor.type) {
    case 'catalogue': {
      const searching = motor.name === undefined;
      const freeRatio = drive?.transmission?.ratio === undefined && drive?.transmission?.train === undefined;
      return [
        choice('name', texts.motor, [{ value: '', label: words.automatic }, ...listed(motor)], ''),
        !motor.list && choice('housing', texts.housing, choicesOf({ any: words.any, ...texts.housings }), 'any'),
        searching &&
          freeRatio &&
          number('synchronousSpeed', texts.synchronousSpeed, 'angularVelocity', words.usualSpeed),
        number('reserve', words.reserve, 'percent', 0),
        ...ratios,
      ];
    }
    case 'induction':
      return [
        number('power', texts.power, 'power'),
        number('speed', texts.speed, 'angularVelocity'),
        number('synchronousSpeed', texts.synchronousSpeed, 'angularVelocity', words.at50Hz),
        inertia,
        ...ratios,
      ];
    case 'constant':
      return [number('torque', texts.torque, 'torque', words.balancing), inertia];
    case 'table':
      return [inertia];
  }
}

export function motorForm(project: Project, solved?: DriveResults): Form {
  const motor = project.drive?.motor;
  return [kindChoice(solved), ...(motor ? ownFields(motor, project) : [])];
}
