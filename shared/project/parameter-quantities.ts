import { parseExpression, unitsIn, type Expression } from '../basics/expression/parse.ts';
import { quantityOfExpression, termsOf, type NameUnits } from '../basics/expression/quantity-of.ts';
import { attempt, type Path } from '../basics/fault.ts';
import { own } from '../basics/names.ts';
import { quantityStoredIn, type Quantity } from '../basics/units/quantities.ts';
import { valuesIn } from './form.ts';
import { described } from './parameters.ts';
import type { Project } from './schema/project.ts';
import { isObject, valueAt } from './shape.ts';

type Use = readonly [name: string, quantity: Quantity];

const isTrigonometric = (expression: Expression): boolean =>
  expression.type === 'call' && ['sin', 'cos', 'tan'].includes(expression.name);

/**
 * The names whose quantity follows from that of the whole: those that are added, negated or projected by an angle, and
 * the angles. A name that is added to a number with a unit has that unit's quantity. A name that is multiplied by anything else may be in any unit, as in `n*pi/30`.
 */
function usesIn(expression: Expression, whole: Quantity | undefined): Use[] {
  if (expression.unit) return [];
  const terms = termsOf(expression);
  const written = terms.find(({ unit }) => unit)?.unit?.quantity;
  if (written) return terms.flatMap((term) => usesIn(term, whole ?? written));
  switch (expression.type) {
    case 'number':
      return [];
    case 'name':
      return whole ? [[expression.name, whole]] : [];
    case 'negate':
      return usesIn(expression.operand, whole);
    case 'call':
      return expression.values.flatMap((value) => usesIn(value, isTrigonometric(expression) ? 'angle' : undefined));
    case 'binary': {
      const { operator, left, right } = expression;
      const keeps = (other: Expression): boolean =>
        operator === '+' || operator === '-' || (operator === '*' && isTrigonometric(other));
      return [...usesIn(left, keeps(right) ? whole : undefined), ...usesIn(right, keeps(left) ? whole : undefined)];
    }
  }
}

function usesInText(source: unknown, whole: Quantity | undefined): Use[] {
  const read = typeof source === 'string' ? attempt(() => parseExpression(source)) : undefined;
  return read?.ok ? usesIn(read.value, whole) : [];
}

/** The quantity of a value that is written with units, such as `200 mm`. */
function writtenQuantity(source: unknown, known: ReadonlyMap<string, Quantity>): Quantity | undefined {
  const read = typeof source === 'string' ? attempt(() => parseExpression(source)) : undefined;
  if (!read?.ok || unitsIn(read.value).length === 0) return undefined;
  return quantityOfExpression(read.value, { unitOfName: (name) => known.get(name) });
}

/** A load's forces are pressures if it has a bore, and in any unit if it has a scale. */
export function isRescaled(project: Project, path: Path): boolean {
  const load = path[1] === 'loads' ? valueAt(project, path.slice(0, 3)) : undefined;
  return isObject(load) && ('bore' in load || 'scale' in load) && ['magnitude', 'strokes'].includes(String(path[3]));
}

function usesInProject(project: Project): Use[] {
  const { parameters, studies, variants, ...model } = project;
  return valuesIn(model).flatMap(({ path, form, value }) =>
    form.kind === 'real' && !isRescaled(project, path) ? usesInText(value, form.quantity ?? 'number') : [],
  );
}

/**
 * What each parameter measures: the quantity stored in its `unit`, or without one, the quantity that all its uses
 * agree on. A parameter that is left out is a bare number, or has a unit that is shown as written.
 */
export function parameterQuantities(project: Project): Map<string, Quantity> {
  const entries = Object.entries(project.parameters ?? {}).map(([name, entry]) => ({ name, ...described(entry) }));
  const inGravity = project.linkage?.gravity?.flatMap((real) => usesInText(real, 'gravity')) ?? [];
  const stated = entries.flatMap(({ name, unit }): Use[] => {
    const quantity = unit ? quantityStoredIn(unit) : undefined;
    // Gravity shares its stored unit with other accelerations, but is never shown in millimetres.
    const isGravity = quantity === 'acceleration' && inGravity.some(([used]) => used === name);
    return quantity ? [[name, isGravity ? 'gravity' : quantity]] : [];
  });
  const open = new Set(entries.filter(({ unit }) => unit === undefined).map(({ name }) => name));
  if (open.size === 0) return new Map(stated);

  const uses = usesInProject(project);
  const agreed = (all: readonly Use[]): Use[] => {
    const found = new Map<string, Quantity | undefined>();
    for (const [name, quantity] of all)
      found.set(name, !found.has(name) || found.get(name) === quantity ? quantity : undefined);
    return [...found].flatMap(([name, quantity]): Use[] => (quantity && open.has(name) ? [[name, quantity]] : []));
  };
  const used = new Map([...stated, ...agreed(uses)]);
  const written = entries.flatMap(({ name, value }): Use[] => {
    const quantity = open.has(name) && !used.has(name) ? writtenQuantity(value, used) : undefined;
    return quantity ? [[name, quantity]] : [];
  });
  const direct = new Map([...used, ...written]);
  const inDefinitions = entries.flatMap(({ name, value }) => usesInText(value, direct.get(name)));
  return new Map([...stated, ...agreed([...uses, ...inDefinitions]), ...written]);
}

/** The quantities are cached, because finding them traverses the whole project and every field needs them. */
const cache = new WeakMap<Project, NameUnits>();

/** The quantity of each parameter, or its own unit if it is not stored in SI. */
export function parameterUnits(project: Project): NameUnits {
  let known = cache.get(project);
  if (!known) {
    let quantities: Map<string, Quantity> | undefined;
    const unitOfName: NameUnits['unitOfName'] = (name) => {
      const { unit } = described(own(project.parameters, name) ?? 0);
      return (quantities ??= parameterQuantities(project)).get(name) ?? (unit ? { keptIn: unit } : undefined);
    };
    cache.set(project, (known = { unitOfName }));
  }
  return known;
}

/** The same names, and the time under the name that a formula gives it. */
export const withVariable = (names: NameUnits, variable: string | undefined): NameUnits =>
  variable === undefined ? names : { unitOfName: (name) => (name === variable ? 'time' : names.unitOfName(name)) };
