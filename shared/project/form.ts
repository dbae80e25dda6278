import { z } from 'zod';
import type { Path } from '../basics/fault.ts';
import { own } from '../basics/names.ts';
import type { Quantity } from '../basics/units/quantities.ts';
import { meanings, type Meaning } from './schema/common.ts';
import { projectSchema } from './schema/project.ts';
import { isObject, valueAt } from './shape.ts';

type Layout =
  /** A number or an expression. */
  | { kind: 'real' }
  /** A number alone. */
  | { kind: 'number' }
  | { kind: 'text' }
  | { kind: 'flag' }
  | { kind: 'choice'; options: readonly (string | number)[] }
  | { kind: 'section'; fields: Readonly<Record<string, Form>> }
  | { kind: 'named'; entry: Form }
  | { kind: 'list'; item: Form; least: number }
  | { kind: 'tuple'; items: readonly Form[] }
  /** With a `tag`, the key whose value tells the branches apart. */
  | { kind: 'either'; branches: readonly Form[]; tag?: string };

/** What the schema allows at one place in a project, as plain data. */
export type Form = Layout & Meaning & { optional?: boolean };
export type FormOf<Kind extends Form['kind']> = Extract<Form, { kind: Kind }>;

type Schema = z.core.$ZodType;

const leastItems = ({ def }: z.ZodArray): number =>
  def.checks?.find((check) => check instanceof z.core.$ZodCheckMinLength)?._zod.def.minimum ?? 0;

function unionLayout(schema: z.ZodUnion, read: (schema: Schema) => Form): Layout {
  const all = schema.options
    .map(read)
    .flatMap((form) => (form.kind === 'either' && !form.tag ? form.branches : [form]));
  const tag = schema instanceof z.ZodDiscriminatedUnion ? schema.def.discriminator : undefined;
  const takesReals = all.some(({ kind }) => kind === 'number') && all.some(({ kind }) => kind === 'text');
  if (!takesReals) return { kind: 'either', branches: all, tag };
  const others = all.filter(({ kind }) => kind !== 'number' && kind !== 'text');
  if (others.length === 0) return { kind: 'real' };
  // Choices come first, so that a choice's name is never taken for an expression.
  const [choices, rest] = [true, false].map((wanted) => others.filter(({ kind }) => (kind === 'choice') === wanted));
  return { kind: 'either', branches: [...choices, { ...read(z.number()), kind: 'real' }, ...rest] };
}

function layoutOf(schema: Schema, read: (schema: Schema) => Form): Layout {
  if (schema instanceof z.ZodUnion) return unionLayout(schema, read);
  if (schema instanceof z.ZodNumber) return { kind: 'number' };
  if (schema instanceof z.ZodBoolean) return { kind: 'flag' };
  if (schema instanceof z.ZodEnum) return { kind: 'choice', options: schema.options };
  if (schema instanceof z.ZodLiteral) return { kind: 'choice', options: [...schema.values] as (string | number)[] };
  if (schema instanceof z.ZodRecord) return { kind: 'named', entry: read(schema.valueType) };
  if (schema instanceof z.ZodArray) return { kind: 'list', item: read(schema.element), least: leastItems(schema) };
  if (schema instanceof z.ZodTuple) return { kind: 'tuple', items: schema.def.items.map(read) };
  if (!(schema instanceof z.ZodObject)) return { kind: 'text' };
  const fields = Object.entries<Schema>(schema.shape).map(([key, field]) => [key, read(field)] as const);
  return { kind: 'section', fields: Object.fromEntries(fields) };
}

type Measured = Pick<Meaning, 'quantity' | 'shownAs'>;

/** A quantity holds for every number below the value that is marked with it, unless one has its own. */
function formOf(schema: Schema, inherited: Measured): Form {
  const meant = meanings.get(schema);
  const { quantity, shownAs } = meant?.quantity || meant?.shownAs ? meant : inherited;
  const measured = { quantity, shownAs };
  if (schema instanceof z.ZodOptional) return { ...formOf(schema.unwrap(), measured), ...meant, optional: true };
  return { ...layoutOf(schema, (inner) => formOf(inner, measured)), ...meant, ...measured };
}

export const PROJECT_FORM = formOf(projectSchema, {});

/** The values of the tag that pick this branch. */
export function tagsOf(branch: Form, tag: string): readonly (string | number)[] {
  const field = branch.kind === 'section' ? branch.fields[tag] : undefined;
  return field?.kind === 'choice' ? field.options : [];
}

/** Whether a value is of this form, judged by its own level alone. */
export function takes(form: Form, value: unknown): boolean {
  switch (form.kind) {
    case 'real':
      return typeof value === 'number' || typeof value === 'string';
    case 'number':
      return typeof value === 'number';
    case 'text':
      return typeof value === 'string';
    case 'flag':
      return typeof value === 'boolean';
    case 'choice':
      return form.options.some((option) => option === value);
    case 'list':
    case 'tuple':
      return Array.isArray(value);
    case 'named':
      return isObject(value);
    case 'section':
      return (
        isObject(value) &&
        Object.entries(value).every(([key, entry]) => {
          const field = own(form.fields, key);
          return field && (field.kind !== 'choice' || takes(field, entry));
        })
      );
    case 'either':
      return form.branches.some((branch) => takes(branch, value));
  }
}

/** The form that a value has taken: for an `either`, its branch. */
export function branchOf(form: Form, value: unknown): Form {
  if (form.kind !== 'either') return form;
  return branchOf(form.branches.find((branch) => takes(branch, value)) ?? form.branches[0], value);
}

/** The form of one key or item of a value. */
export function innerForm(form: Form, value: unknown, key: string | number): Form | undefined {
  const taken = branchOf(form, value);
  if (taken.kind === 'section') return own(taken.fields, String(key));
  if (taken.kind === 'tuple') return taken.items[Number(key)];
  return taken.kind === 'named' ? taken.entry : taken.kind === 'list' ? taken.item : undefined;
}

/** The same, but for a value that can be written in several ways, such as a number or a table, any of them may answer. */
function possibleInnerForm(form: Form, value: unknown, key: string | number): Form | undefined {
  const ways = form.kind === 'either' && !form.tag ? form.branches : [];
  return innerForm(form, value, key) ?? ways.map((way) => innerForm(way, value, key)).find(Boolean);
}

/** Whether a coordinate, as a project writes it, is an angle. */
export function isRotaryEntry(project: unknown, entry: unknown): boolean {
  if (!isObject(entry)) return false;
  if (typeof entry.joint === 'string') return valueAt(project, ['linkage', 'joints', entry.joint, 'type']) === 'pin';
  return entry.link !== undefined && entry.point === undefined;
}

const ROTARY: Partial<Record<Quantity, Quantity>> = { length: 'angle', velocity: 'angularVelocity' };

const isTargetTime = (project: unknown, path: Path): boolean =>
  path[2] === 'target' && path[3] === 'travel' && valueAt(project, ['linkage', 'drivers']) !== undefined;

/**
 * The schema marks a driver's motion and a stop's limits as linear, but those of a rotary coordinate are angles. With `drivers`, the travel of a
 * fit's target is a time.
 */
function forCoordinate(project: unknown, path: Path, form: Form): Form {
  if (isTargetTime(project, path)) return { ...form, quantity: 'time' };
  const quantity =
    ((path[1] === 'drivers' && path[3] === 'motion') || path[1] === 'stops') && form.quantity && ROTARY[form.quantity];
  return quantity && isRotaryEntry(project, valueAt(project, path.slice(0, 3))) ? { ...form, quantity } : form;
}

/** The form at a path, whether or not the data has a value there. */
export function formAt(data: unknown, path: Path, form: Form | undefined = PROJECT_FORM): Form | undefined {
  const found = formBelow(data, path, form);
  return found && forCoordinate(data, path, found);
}

function formBelow(data: unknown, path: Path, form: Form): Form | undefined {
  if (path.length === 0) return form;
  const [key, ...rest] = path;
  const inner = possibleInnerForm(form, data, key);
  return inner && formBelow(own(Object(data) as Record<string, unknown>, String(key)), rest, inner);
}

/** A value of a project, with its place and the form that it has taken. */
export interface Visit {
  path: Path;
  form: Form;
  value: unknown;
}

/** Every value that is written, containers before what they hold. */
export function valuesIn(value: unknown, form: Form = PROJECT_FORM, path: Path = []): Visit[] {
  const visits: Visit[] = [];
  addVisits(visits, value, form, path);
  for (const visit of visits) visit.form = forCoordinate(value, visit.path, visit.form);
  return visits;
}

function addVisits(visits: Visit[], value: unknown, form: Form, path: Path): void {
  const taken = branchOf(form, value);
  visits.push({ path, form: taken, value });
  const entries = Array.isArray(value) ? value.entries() : isObject(value) ? Object.entries(value) : [];
  for (const [key, entry] of entries) {
    const inner = innerForm(taken, value, key);
    if (inner) addVisits(visits, entry, inner, [...path, key]);
  }
}
