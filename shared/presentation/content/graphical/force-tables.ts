import { norm } from '../../../basics/geometry.ts';
import { joined, verbatim, type Filler } from '../../../basics/i18n/text.ts';
import { forceTexts } from '../../../basics/i18n/texts/graphical.ts';
import { timedResultTexts } from '../../../basics/i18n/texts/timed-content.ts';
import { withoutNoise } from '../../../results/noise.ts';
import { peak } from '../../../results/statistics.ts';
import type { Facts, Table } from '../blocks.ts';
import { itemTables } from '../linkage/columns.ts';
import { factBlocks } from '../linkage/facts.ts';
import { daggeredText, withFootnote } from '../stiffness.ts';
import type { Action } from './actions.ts';
import { idOfBody, nameOfBody } from './force-figures.ts';
import { torqueByGroups, type FreeBody } from './free-body.ts';
import type { Instant } from './instant.ts';
import { leverOf, type Lever, type LeverTerm } from './lever.ts';
import { jointOf, momentsOf, type Arm } from './moments.ts';

/** Every force on a body and in its inner joints, with its couple and its arm. */
export function bodyTables(instant: Instant, body: FreeBody): Table[] {
  const actions = [...body.actions, ...body.inner].filter(
    ({ kind, force, couple }) => kind === 'reaction' || norm(force) > 0 || couple !== 0,
  );
  const arms = momentsOf(instant, body).flatMap((moments) => moments.arms);
  const armOf = (action: Action): Arm | undefined =>
    arms.find((arm) => arm.action === action) ??
    // An inner reaction has its arm on the other link, along the same line of action.
    arms.find((arm) => body.inner.includes(action) && arm.action.kind === action.kind && arm.action.id === action.id);
  const title = withFootnote(
    forceTexts.forces({ body: nameOfBody(instant, body) }),
    actions.some(({ isIndeterminate }) => isIndeterminate),
  );
  return itemTables(`forces.${idOfBody(body)}`, title, actions, [
    {
      key: 'symbol',
      label: forceTexts.force,
      symbols: true,
      text: (action) => {
        const { label, force, coupleLabel, isIndeterminate } = action;
        const joint = jointOf(instant, action);
        if (joint) return joined([isIndeterminate ? daggeredText(label) : label, ' (', joint.label, ')'], '');
        return norm(force) > 0 ? label : coupleLabel;
      },
    },
    { key: 'x', label: verbatim('x'), quantity: 'force', value: ({ force }) => force[0] },
    { key: 'y', label: verbatim('y'), quantity: 'force', value: ({ force }) => force[1] },
    { key: 'magnitude', label: forceTexts.magnitude, quantity: 'force', value: ({ force }) => norm(force) },
    { key: 'couple', label: forceTexts.couple, quantity: 'torque', value: ({ couple }) => couple || undefined },
    { key: 'arm', label: forceTexts.armName, symbols: true, text: (action) => armOf(action)?.symbol },
    { key: 'arm-length', label: verbatim('h·μ_{l}'), quantity: 'length', value: (action) => armOf(action)?.length },
  ]);
}

/** On a lever the arms are positive, and the power has the sign. Without one, the velocity along each force has it. */
export function leverTables({ terms, friction, power }: Lever, hasLever = true): Table[] {
  const [title, arm] = hasLever
    ? [forceTexts.powers, forceTexts.arm]
    : [timedResultTexts.powerBalance, timedResultTexts.alongForce];
  const rows: (Partial<LeverTerm> & { name: Filler })[] = [
    ...terms.map((term) => ({
      ...term,
      name: term.label,
      rate: hasLever && term.of === 'force' ? Math.abs(term.rate) : term.rate,
    })),
    ...friction.map((loss) => ({ name: forceTexts.friction({ joint: loss.label }), power: loss.power })),
    { name: forceTexts.sum, power },
  ];
  const only = (kind: LeverTerm['of'], field: 'effort' | 'rate') => (row: Partial<LeverTerm>) =>
    row.of === kind ? row[field] : undefined;
  return itemTables('lever.powers', title, rows, [
    { key: 'name', label: forceTexts.effort, symbols: true, text: ({ name }) => name },
    { key: 'force', label: verbatim('F'), quantity: 'force', value: only('force', 'effort') },
    { key: 'arm', label: arm, quantity: 'velocity', value: only('force', 'rate') },
    { key: 'couple', label: verbatim('M'), quantity: 'torque', value: only('couple', 'effort') },
    { key: 'omega', label: verbatim('ω'), quantity: 'angularVelocity', value: only('couple', 'rate') },
    { key: 'power', label: forceTexts.power, quantity: 'power', value: (row) => row.power },
  ]);
}

/** With the efforts of `drivers` among its terms, the powers sum to zero. At rest there is nothing to sum. */
export function powerBalanceTables(instant: Instant): Table[] {
  if (instant.lacks('velocity')) return [];
  const lever = leverOf(instant);
  const power = withoutNoise(lever.power, 1e-9 * peak(lever.terms.map((term) => term.power)));
  return leverTables({ ...lever, power }, false);
}

/** The balancing torque both ways. What is below a billionth of the terms that make it up is rounding. */
export function balancingFacts(instant: Instant, driver: FreeBody, lever: Lever): Facts[] {
  const largest = Math.max(
    0,
    ...lever.terms.map(({ of, effort }) => Math.abs(effort) * (of === 'force' ? instant.linkage.size : 1)),
  );
  const tidy = (torque: number): number => (Math.abs(torque) > 1e-9 * largest ? torque : 0);
  const byGroups = torqueByGroups(instant, driver);
  return factBlocks('balancing-torque', forceTexts.balancing, [
    { label: forceTexts.byGroups, symbol: '−ΣM', value: tidy(byGroups), quantity: 'torque' },
    { label: forceTexts.byLever, symbol: '−ΣP/ω_{1}', value: tidy(lever.torque), quantity: 'torque' },
    { label: forceTexts.difference, value: tidy(byGroups - lever.torque), quantity: 'torque' },
  ]);
}
