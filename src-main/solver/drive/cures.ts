import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { applyCure } from '../../../shared/edit/cure.ts';
import { MOTORS_4A } from '../../../shared/project/data/motors-4a.ts';
import type { Drive, InductionMotor } from '../../../shared/project/model/drive.ts';
import { klossOf, motorTorque } from '../../../shared/project/model/motor-torque.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { Cure } from '../../../shared/results/results.ts';
import { driveCures as texts } from '../../texts/drive-messages.ts';
import { designDrive, type DriveDesign, type Machine, type Regime } from './design.ts';
import { keepsRunning, peakDemand } from './peak-load.ts';

/** The coefficients of speed fluctuation for which a flywheel is tried, in decreasing order from the usual one. */
const FLUCTUATIONS = [0.05, 0.02, 0.005];
/** In watts. */
const STANDARD_POWERS = [...new Set(MOTORS_4A.map(({ power }) => power))].sort((a, b) => a - b);

/** Rounds up to three significant digits. */
function roundedUp(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return significant(Math.ceil(value / unit) * unit, 3);
}

/**
 * Suggests fixes for a drive. A flywheel or a motor is simulated first, and is offered only if the machine keeps
 * running.
 */
export class DriveCures {
  constructor(
    private readonly project: Project,
    private readonly settingsOf: (project: Project) => Drive,
    private readonly machine: Machine,
    private readonly design: DriveDesign,
    private readonly regime?: Regime,
  ) {}

  /** Enlarges a flywheel whose inertia the project gives, or else sizes one from the allowable fluctuation. */
  flywheel(): Cure[] {
    const { settings, wheel } = this.design;
    const given = settings.flywheel.inertia !== undefined;
    const allowed = settings.fluctuation ?? Infinity;
    const tried = [...(given && allowed < Infinity ? [allowed] : []), ...FLUCTUATIONS.filter((one) => one < allowed)];
    const flywheel = { ...settings.flywheel, inertia: undefined };
    for (const fluctuation of tried) {
      const needed = this.designFor({ ...settings, fluctuation, flywheel }).wheel?.inertia ?? 0;
      if (!(needed > (wheel?.inertia ?? 0))) continue;
      const inertia = roundedUp(needed);
      const cure = {
        label: (wheel?.inertia ? texts.enlargeFlywheel : texts.addFlywheel)({ inertia }),
        changes: [
          given
            ? { path: ['drive', 'flywheel', 'inertia'], value: inertia }
            : { path: ['drive', 'fluctuation'], value: fluctuation },
        ],
      };
      if (keepsRunning(this.machine, this.after(cure))) return [cure];
    }
    return [];
  }

  /** Drops the flywheel's given inertia or its own parameters, so that it is sized for the allowed fluctuation. */
  sizedFlywheel(): Cure[] {
    const { inertia, parameters } = this.design.settings.flywheel;
    const without = (key: string): Cure['changes'] => [{ path: ['drive', 'flywheel', key] }];
    if (inertia !== undefined) return [{ label: texts.sizeFlywheel, changes: without('inertia') }];
    return parameters.length > 0 ? [{ label: texts.nominalFlywheel, changes: without('parameters') }] : [];
  }

  /**
   * The smallest motor of the same synchronous speed that has the rated power needed and, if asked, a breakdown or a
   * starting torque above the load's peak.
   */
  motor(enough: 'rated' | 'breakdown' | 'starting'): Cure[] {
    const { efficiency } = this.design.settings.transmission;
    const demand = enough === 'rated' ? 0 : peakDemand(this.machine.shaft) / efficiency;
    const torqueOf = (motor: InductionMotor): number =>
      enough === 'starting' ? motorTorque(motor)(0) : klossOf(motor).breakdownTorque;
    for (const cure of this.largerMotors()) {
      const design = this.after(cure);
      const { motor, ratio, fit } = design.motor;
      if (motor?.type !== 'induction' || !fit || fit.margin < 0 || torqueOf(motor) * ratio < demand) continue;
      if (keepsRunning(this.machine, design)) return [cure];
    }
    return [];
  }

  /** Begins the start-up at the steady-state speed, as when a clutch connects the load to a running machine. */
  runningStart(speed: number): Cure[] {
    return [{ label: texts.runningStart, changes: [{ path: ['drive', 'startSpeed'], value: roundedUp(speed) }] }];
  }

  /** A gear train sets the ratio itself, so only a ratio given as a number can be replaced. */
  ratio(ratio: number): Cure[] {
    if (this.project.drive?.transmission?.ratio === undefined) return [];
    return [{ label: texts.ratio({ ratio }), changes: [{ path: ['drive', 'transmission', 'ratio'], value: ratio }] }];
  }

  private after(cure: Cure): DriveDesign {
    return this.designFor(this.settingsOf(applyCure(this.project, cure)));
  }

  private designFor(settings: Drive): DriveDesign {
    const { regime } = this;
    if (!regime) return designDrive(this.machine, settings);
    const isKept = settings.fluctuation === this.design.settings.fluctuation;
    const fluctuation = isKept ? regime.settings.fluctuation : settings.fluctuation;
    return designDrive(this.machine, settings, { machine: regime.machine, settings: { ...settings, fluctuation } });
  }

  private largerMotors(): Cure[] {
    const { settings, motor: choice } = this.design;
    const { motor } = choice;
    if (motor?.type !== 'induction') return [];
    const path = (key: string): string[] => ['drive', 'motor', key];
    if (settings.motor?.type !== 'catalogue') {
      return STANDARD_POWERS.filter((power) => power > motor.power).map((power) => ({
        label: texts.motorOfPower({ power: power / 1000 }),
        changes: [{ path: path('power'), value: power }, { path: path('name') }],
      }));
    }
    return settings.motor.list
      .filter(({ name, power, doubtful }) => name !== '' && power > motor.power && !doubtful)
      .filter(({ synchronousSpeed }) => Math.abs(synchronousSpeed / motor.synchronousSpeed - 1) < 1e-5)
      .sort((a, b) => a.power - b.power)
      .map(({ name, power }) => ({
        label: texts.namedMotor({ name, power: power / 1000 }),
        changes: [{ path: path('name'), value: name }],
      }));
  }
}
