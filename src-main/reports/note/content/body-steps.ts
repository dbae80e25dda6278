import { cross, distance, norm, subtract, type Vector } from '../../../../shared/basics/geometry.ts';
import { joined, quoted, type Text } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { actuatorActions, type Action } from '../../../../shared/presentation/content/graphical/actions.ts';
import { momentAbout, type FreeBody, type Split } from '../../../../shared/presentation/content/graphical/free-body.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { jointOf } from '../../../../shared/presentation/content/graphical/moments.ts';
import { isOverConstrained, jointsOfGroup } from '../../../../shared/presentation/content/linkage/group-class.ts';
import { isRotary } from '../../../../shared/project/model/coordinate.ts';
import { jointPoint, pivotOf, type TimedDriver } from '../../../../shared/project/model/linkage.ts';
import { jointSteps } from '../../../texts/note-joints.ts';
import { timedSteps } from '../../../texts/note-timed.ts';
import { forceSteps as texts } from '../../../texts/note.ts';
import { byComponents, magnitude, resolved, type Resolved } from './components.ts';
import {
  asIndex,
  constant,
  identity,
  known,
  math,
  snapped,
  sum,
  values,
  vector,
  working,
  type Equation,
  type NoteFormula,
  type Known,
} from './formula.ts';
import { steps, type CalculationStep } from './items.ts';
import { partOf } from './moment-steps.ts';

const armName = (force: Text): Text => subscripted('h', asIndex(force));

/** Writes out the equilibrium of one group, or of the driver. */
export class BodyWriter {
  /** The typical magnitude of its forces, N, and of its moments, N·m. */
  private readonly forceScale: number;
  private readonly momentScale: number;

  constructor(
    private readonly instant: Instant,
    private readonly body: FreeBody,
  ) {
    const { size } = instant.linkage;
    this.forceScale = Math.max(...body.actions.flatMap(({ force, couple }) => [norm(force), Math.abs(couple) / size]));
    this.momentScale = this.forceScale * size;
  }

  private pointOf(action: Action): string {
    const joint = jointOf(this.instant, action);
    return (joint && jointPoint(joint)) ?? action.id;
  }

  private force({ label, force }: Action): Resolved {
    return resolved(label, force, 'force', this.forceScale);
  }

  private torque(symbol: Known['symbol'], value: number): Known {
    return known(symbol, snapped(value, this.momentScale), 'torque');
  }

  /** Σ (F·h + M), where an arm h has the sign of its moment. */
  private moments(about: Vector, actions: readonly Action[]): NoteFormula {
    const terms = actions.flatMap((action) => {
      const { at, force, couple, label, coupleLabel } = action;
      const arm = snapped(cross(subtract(at, about), force) / norm(force) || 0, this.instant.linkage.size);
      const lever = known(armName(label), arm, 'length');
      return [
        ...(arm === 0 ? [] : [math`${this.force(action).size} * ${lever}`]),
        ...(couple === 0 ? [] : [this.torque(coupleLabel, couple)]),
      ];
    });
    return sum(terms);
  }

  /** What the inner joint exerts on one of a dyad's links; it is given as acting on the earlier. */
  private innerOn(link: number): Action {
    const [inner] = this.body.inner;
    if (inner.link === link) return inner;
    const numbers = [inner.link, link]
      .map((one) => this.instant.numberOf(one))
      .join(this.instant.order.length > 10 ? ',' : '');
    return { ...inner, force: [0, 0], couple: -inner.couple, coupleLabel: subscripted('M', numbers) };
  }

  private parts(split: Split): { across: Known; along: Known } {
    const { action, normal, tangential } = split;
    const arm = subtract(action.at, this.body.inner[0].at);
    const part = (mark: 'n' | 'τ', value: number): Known =>
      known(partOf(split, mark).symbol, snapped(value, this.forceScale), 'force');
    return { across: part('τ', cross(arm, tangential) / norm(arm)), along: part('n', norm(normal)) };
  }

  /**
   * The moments on one link about the inner pin give the component of its external reaction that is normal to the link.
   */
  private acrossSteps(split: Split): CalculationStep[] {
    const { action } = split;
    const [inner] = this.body.inner;
    const onLink = this.body.actions.filter(({ link }) => link === action.link);
    const others = [
      ...onLink.map((one) => (one === action ? { ...one, force: [0, 0] as const } : one)),
      this.innerOn(action.link),
    ];
    const moment = this.torque(`ΣM_{${this.pointOf(inner)}}`, momentAbout(inner.at, others));
    const length = known(`l_{${this.pointOf(action)}${this.pointOf(inner)}}`, distance(action.at, inner.at), 'length');
    return steps(
      texts.across({ link: this.instant.numberOf(action.link), joint: this.pointOf(inner), reaction: action.label }),
      [
        working(moment, this.moments(inner.at, others)),
        working(this.parts(split).across, math`-${moment} / ${length}`),
      ],
    );
  }

  private acting(actions = this.body.actions): Action[] {
    return actions.filter(({ kind, force }) => kind === 'reaction' || norm(force) > 0);
  }

  private closure(): Equation {
    const vectors = this.acting().flatMap((action) => {
      const split = this.body.splits.find((one) => one.action === action);
      return split ? Object.values(this.parts(split)).map(({ symbol }) => symbol) : [action.label];
    });
    return identity(sum(vectors.map(vector)), constant(0));
  }

  /** A force that balances some others. */
  private balancing(action: Action, others: readonly Action[]): Equation[] {
    const parts = others.map((other) => this.force(other));
    if (parts.length === 0) return [values(this.force(action).size)];
    return byComponents(this.force(action), (axis) =>
      parts.slice(1).reduce((total, { along }) => math`${total} - ${along[axis]}`, math`-${parts[0].along[axis]}`),
    );
  }

  /** How an over-constrained group's reactions are found; undefined for any other group. */
  private sharing(): Text | undefined {
    const { linkage, structure } = this.instant;
    const group = structure.groups[this.body.group ?? -1];
    const joints = jointsOfGroup(linkage, group)
      .filter(({ id }) => structure.indeterminate?.includes(id))
      .map(({ label }) => label);
    return isOverConstrained(linkage, group) ? jointSteps.indeterminate({ joints: joined(joints) }) : undefined;
  }

  groupSteps(): CalculationStep[] {
    if (this.body.actions.length === 0) return [];
    const { splits, inner, links } = this.body;
    const whole = this.body.held.flatMap((action) => {
      const split = splits.find((one) => one.action === action);
      if (!split) return [magnitude(this.force(action))];
      const { along, across } = this.parts(split);
      return [values(along), working(this.force(action).size, math`sqrt(${along}^2 + ${across}^2)`)];
    });
    const checks = [0, 1].map((axis) => {
      const parts = this.acting().map((action) => this.force(action).along[axis]);
      const total = parts.reduce((rest, { value }) => rest + value, 0);
      return working(known(`ΣF_{${'xy'[axis]}}`, snapped(total, 100 * this.forceScale), 'force'), sum(parts));
    });
    const [centre] = [...this.body.held, ...this.body.actions];
    const { at } = centre;
    const moments = working(
      this.torque(`ΣM_{${this.pointOf(centre)}}`, snapped(momentAbout(at, this.body.actions), 100 * this.momentScale)),
      this.moments(at, this.body.actions),
    );
    const sharing = this.sharing();
    const between =
      inner.length === 1
        ? steps(
            texts.inner({
              link: this.instant.numberOf(links[0]),
              joint: jointOf(this.instant, inner[0])?.label ?? inner[0].id,
            }),
            this.balancing(
              inner[0],
              this.acting().filter(({ link }) => link === inner[0].link),
            ),
          )
        : steps(
            texts.innerSeveral,
            inner.map((action) => magnitude(this.force(action))),
          );
    return [
      ...splits.flatMap((split) => this.acrossSteps(split)),
      ...steps(sharing ?? (splits.length > 0 ? texts.closure : texts.closureWithMoments), [this.closure()]),
      ...steps(sharing ? jointSteps.sharedReactions : texts.reactions, whole),
      ...steps(texts.check, [...checks, moments]),
      ...between,
    ];
  }

  /** The one actuator that holds a link on one pin. It is found from the moments about that pin. */
  soleActuator(): { driver: TimedDriver; action: Action; lever: number } | undefined {
    const { linkage, structure } = this.instant;
    const { links, held, actions, group = -1 } = this.body;
    const ids = structure.groups[group]?.drivers ?? [];
    const driver = linkage.drivers.find(({ id }) => id === ids[0]);
    const own = actions.filter(({ kind, id }) => kind === 'actuator' && id === driver?.id);
    const isPinned = held.length === 1 && linkage.joints.some(({ id, type }) => id === held[0].id && type === 'pin');
    if (!driver || links.length !== 1 || !isPinned || own.length !== 1) return undefined;
    const unit = actuatorActions(this.instant, driver, 1).filter(({ link }) => link === own[0].link);
    const lever = momentAbout(held[0].at, unit);
    // A force that acts through the pin is not in the equation of moments.
    return isRotary(driver.actuator) || snapped(lever, linkage.size) !== 0
      ? { driver, action: own[0], lever }
      : undefined;
  }

  /** The effort of a link's sole actuator, and then the reaction of its pin; undefined for any other group. */
  actuatedSteps(): CalculationStep[] | undefined {
    const sole = this.soleActuator();
    if (!sole) return undefined;
    const { driver, action, lever } = sole;
    const { instant, body } = this;
    const [support] = body.held;
    const others = body.actions.filter((other) => other !== action);
    const moment = this.torque(`ΣM_{${this.pointOf(support)}}`, momentAbout(support.at, others));
    const arm = known(armName(action.label), lever, 'length');
    const effort = isRotary(driver.actuator)
      ? working(this.torque(action.coupleLabel, action.couple), math`-${moment}`)
      : working(known(action.label, instant.value(`driver.${driver.id}.effort`), 'force'), math`-${moment} / ${arm}`);
    return [
      ...steps(timedSteps.effort({ joint: this.pointOf(support), driver: quoted(driver.label) }), [
        working(moment, this.moments(support.at, others)),
        effort,
      ]),
      ...steps(timedSteps.support({ joint: this.pointOf(support) }), this.supportReaction(support)),
    ];
  }

  /** For one link on a pin and a higher pair, the pair's force from the moments about the pin, and then the pin's reaction. */
  contactSteps(): CalculationStep[] | undefined {
    const { linkage, structure } = this.instant;
    const { links, held, actions, group = -1 } = this.body;
    const support = held.find((action) => jointOf(this.instant, action)?.type === 'pin');
    const contact = held.find((action) => !['pin', 'slider'].includes(jointOf(this.instant, action)?.type ?? ''));
    if (links.length !== 1 || held.length !== 2 || structure.groups[group].drivers || !support || !contact)
      return undefined;
    const arm = snapped(
      cross(subtract(contact.at, support.at), contact.force) / norm(contact.force) || 0,
      linkage.size,
    );
    if ((arm === 0) === (contact.couple === 0)) return undefined;
    const others = actions.filter((action) => action !== contact);
    const moment = this.torque(`ΣM_{${this.pointOf(support)}}`, momentAbout(support.at, others));
    const names = { joint: quoted(jointOf(this.instant, contact)?.label ?? contact.id), pin: this.pointOf(support) };
    const force = this.force(contact);
    const lever = known(armName(contact.label), arm, 'length');
    return [
      ...steps(arm === 0 ? jointSteps.beltByMoments(names) : jointSteps.contactByMoments(names), [
        working(moment, this.moments(support.at, others)),
        arm === 0
          ? working(this.torque(contact.coupleLabel, contact.couple), math`-${moment}`)
          : working(force.size, math`-${moment} / ${lever}`),
        values(...force.along),
      ]),
      ...steps(timedSteps.support({ joint: this.pointOf(support) }), this.supportReaction(support)),
    ];
  }

  private supportReaction(support: Action): Equation[] {
    return this.balancing(
      support,
      this.acting().filter((action) => action !== support),
    );
  }

  /** The torque that the drive applies to the driver, N·m. */
  balancingTorque(): Known {
    return this.torque(SYMBOLS.balancingTorque, this.body.torque ?? NaN);
  }

  driverSteps(): CalculationStep[] {
    const { instant, body } = this;
    const pivot = pivotOf(instant.linkage, body.links[0]) ?? [0, 0];
    const [support] = this.body.held;
    const moment = this.torque(`ΣM_{${this.pointOf(support)}}`, momentAbout(pivot, body.actions));
    const [torque, speed] = [
      this.balancingTorque(),
      known('ω_{1}', instant.ofLink(body.links[0], 'omega'), 'angularVelocity'),
    ];
    const power = known('P', torque.value && instant.value('driver.power'), 'power');
    return [
      ...steps(texts.driverMoments, [
        working(moment, this.moments(pivot, body.actions)),
        working(torque, math`-${moment}`),
      ]),
      ...steps(texts.power, [working(power, math`${torque} * ${speed}`)]),
      ...steps(texts.support, this.supportReaction(support)),
    ];
  }
}
