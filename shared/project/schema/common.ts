import { z } from 'zod';
import { LIMITS } from '../../basics/limits.ts';
import type { Quantity } from '../../basics/units/quantities.ts';

// The window's content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

/** A number, or an expression over the parameters. */
export const real = z.union([z.number(), z.string()]);
export type Real = z.infer<typeof real>;

export const realPair = z.tuple([real, real]);
export type RealPair = z.infer<typeof realPair>;

export const name = z.string().min(1).max(LIMITS.nameLength);

/** An object that refuses unknown keys. That issue's message lists the known ones, for the reader to suggest from. */
export function section<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape).join(' ');
  return z.strictObject(shape, { error: (issue) => (issue.code === 'unrecognized_keys' ? known : undefined) });
}

/** Entries under the user's own names. */
export const named = <Entry extends z.ZodType>(entry: Entry) => z.record(name, entry);

/** The user's own words, in one language or both. */
export const wording = z.union([z.string(), section({ en: z.string().optional(), uk: z.string().optional() })]);
export type Wording = z.infer<typeof wording>;

/** What a thing is called on a page, and its symbol there, such as `m_2`. */
export const caption = { label: wording.optional(), symbol: wording.optional() };

/** The kinds of thing that the user names, and that other values refer to. */
export type NameKind =
  'parameter' | 'link' | 'point' | 'joint' | 'driver' | 'stop' | 'load' | 'cam' | 'gear' | 'study' | 'variant';

/** What a value means beyond its type. Forms, renaming and deleting are driven by it. */
export interface Meaning {
  /** Of the numbers in this value and below it. */
  quantity?: Quantity;
  /**
   * Replaces `quantity` in forms. With `when`, it does so only while the entry that holds the number has that key, and
   * with `equals`, only while the key has that value.
   */
  shownAs?: { quantity: Quantity; when?: string; equals?: string };
  /** The number has the quantity of the measure under this key of the same object. */
  bounds?: string;
  /** The value that applies when the file omits the key. It is never written into the project. */
  default?: string | number | boolean;
  /** The text, or each key of the record, is the name of such a thing. */
  refers?: NameKind;
  /** Each key of the record names such a thing. */
  defines?: NameKind;
  /** The expression is a function of this name, as well as of the parameters. */
  variable?: string;
  /** The text is one result name, which may hold `*`, or a measure over result names and parameters. */
  holds?: 'series' | 'measure';
}

export const meanings = z.registry<Meaning>();

export function meaning<Schema extends z.ZodType>(schema: Schema, meant: Meaning): Schema {
  const marked = schema.clone();
  meanings.add<z.ZodType>(marked, meant);
  return marked;
}

/** A `real` that measures something. */
export const amount = (quantity: Quantity) => meaning(real, { quantity });

/** An optional value with a constant default. */
export const withDefault = <Schema extends z.ZodType>(schema: Schema, value: z.infer<Schema> & Meaning['default']) =>
  meaning(schema.optional(), { default: value });

/** A fraction that forms show as a percentage. A parameter that is used for it remains a plain number. */
export const percentage = meaning(real, { shownAs: { quantity: 'percent' } });

/** A place, m. */
export const position = meaning(realPair, { quantity: 'length' });

export const reference = (refers: NameKind) => meaning(name, { refers });

/** Entries that other values can refer to by name. */
export const defining = <Entry extends z.ZodType>(defines: NameKind, entry: Entry) =>
  meaning(named(entry), { defines });

/** Entries under the names of things that are defined elsewhere. */
export const keyedBy = <Entry extends z.ZodType>(refers: NameKind, entry: Entry) => meaning(named(entry), { refers });

export const seriesName = meaning(z.string(), { holds: 'series' });
export const measureText = meaning(z.string(), { holds: 'measure' });
