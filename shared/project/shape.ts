import type { z } from 'zod';
import type { Fault, Path } from '../basics/fault.ts';
import { inEach, joined, quoted, verbatim, type Text } from '../basics/i18n/text.ts';
import { shapeTexts, valueTexts } from '../basics/i18n/texts/project.ts';
import { LIMITS } from '../basics/limits.ts';
import { own, suggestion } from '../basics/names.ts';

type Issue = z.core.$ZodIssue;

const MAX_FAULTS = 10;
const LONG_LIST = 1000;
/** zod skips entries named `__proto__`, so they are checked under this name. */
const PROTO_STAND_IN = '\0__proto__';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function withStandIns(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withStandIns);
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, entry]) => [key === '__proto__' ? PROTO_STAND_IN : key, withStandIns(entry)]),
  );
}

const realKey = (key: PropertyKey): string | number =>
  typeof key === 'number' ? key : key === PROTO_STAND_IN ? '__proto__' : String(key);

/** The value that a path leads to, if any. */
export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value ? own(value as Record<string, unknown>, String(key)) : undefined,
    data,
  );
}

function typeName(type: string): Text {
  const plain = type === 'tuple' ? 'array' : type === 'record' ? 'object' : type;
  return own(shapeTexts.types, plain) ?? verbatim(type);
}

function describe(value: unknown): Text {
  if (typeof value === 'string') return quoted(value.slice(0, 40));
  return value && typeof value === 'object'
    ? typeName(Array.isArray(value) ? 'array' : 'object')
    : verbatim(String(value));
}

const wrongChoice = (found: unknown, choices: readonly unknown[]): Text =>
  shapeTexts.wrongChoice({ found: describe(found), choices: joined(choices.map(describe)) });

const wrongType = (found: unknown, types: readonly string[]): Text =>
  shapeTexts.wrongType({
    expected: inEach((language) => types.map((type) => typeName(type)[language]).join(shapeTexts.or[language])),
    found: describe(found),
  });

function causeOf(issue: Issue, found: unknown): Text {
  switch (issue.code) {
    case 'invalid_type':
      return wrongType(found, [issue.expected]);
    case 'invalid_value':
      return wrongChoice(found, issue.values);
    case 'invalid_union': {
      if ('options' in issue && Array.isArray(issue.options)) return wrongChoice(found, issue.options);
      const types = issue.errors.flatMap(([first]) => (first.code === 'invalid_type' ? [first.expected] : []));
      return types.length > 0 ? wrongType(found, types) : shapeTexts.invalid({ found: describe(found) });
    }
    case 'invalid_key':
      return shapeTexts.badName({ limit: LIMITS.nameLength });
    case 'too_small':
    case 'too_big': {
      const small = issue.code === 'too_small';
      const limit = Number(small ? issue.minimum : issue.maximum);
      if (typeof found === 'number') return (small ? valueTexts.atLeast : valueTexts.atMost)({ limit, value: found });
      if (typeof found === 'string') return shapeTexts.badName({ limit: small ? LIMITS.nameLength : limit });
      return (small ? shapeTexts.tooFew : shapeTexts.tooMany)({ count: limit });
    }
    default:
      return shapeTexts.invalid({ found: describe(found) });
  }
}

/** The branch of a union that the user probably meant: it accepts this type of value and has the fewest issues. */
function meantBranch(branches: readonly Issue[][]): Issue[] | undefined {
  const fits = (issue: Issue): boolean =>
    issue.path.length > 0 ||
    (issue.code === 'invalid_union' ? meantBranch(issue.errors) !== undefined : issue.code !== 'invalid_type');
  return branches.filter((issues) => issues.every(fits)).sort((a, b) => a.length - b.length)[0];
}

function faultsOf(issues: readonly Issue[], data: unknown, base: Path): Fault[] {
  // A misspelt key also causes a missing-key issue, so unknown keys are reported first.
  const unknownFirst = (issue: Issue): number => (issue.code === 'unrecognized_keys' ? 0 : 1);
  const leading = issues.toSorted((a, b) => unknownFirst(a) - unknownFirst(b)).slice(0, MAX_FAULTS);
  return leading.flatMap((issue): Fault[] => {
    const path = [...base, ...issue.path.map(realKey)];
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.slice(0, MAX_FAULTS).map((checked) => {
        const key = String(realKey(checked));
        const hint = suggestion(key, issue.message.split(' '));
        return { text: shapeTexts.unknownKey({ key: quoted(key), hint }), path: [...path, key] };
      });
    }
    const [found, key] = [valueAt(data, path), path.at(-1)];
    if (found === undefined) {
      const text =
        typeof key === 'number'
          ? shapeTexts.tooFew({ count: key + 1 })
          : shapeTexts.missing({ key: quoted(key ?? '') });
      return [{ text, path: path.slice(0, -1) }];
    }
    const branch = issue.code === 'invalid_union' ? meantBranch(issue.errors) : undefined;
    return branch ? faultsOf(branch, data, path) : [{ text: causeOf(issue, found), path }];
  });
}

const holdsLongList = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  ((Array.isArray(value) && value.length > LONG_LIST) || Object.values(value).some(holdsLongList));

/** Where and why data does not fit a schema, in the user's terms; empty if it fits. */
export function shapeFaults(schema: z.ZodType, data: unknown): Fault[] {
  // An issue for each item of a long list of wrong values would overflow zod's stack.
  const context = { jitless: true, abortEarly: holdsLongList(data) };
  const { error } = schema.safeParse(withStandIns(data), context);
  return error ? faultsOf(error.issues, data, []).slice(0, MAX_FAULTS) : [];
}
