import type { Scope } from '../../basics/expression/evaluate.ts';
import { namesIn, parseExpression } from '../../basics/expression/parse.ts';
import { joined, quoted } from '../../basics/i18n/text.ts';
import { valueTexts } from '../../basics/i18n/texts/project.ts';
import { LIMITS } from '../../basics/limits.ts';
import { described, isParameterName } from '../parameters.ts';
import type { Project } from '../schema/project.ts';
import { checkModelUnits } from './check-units.ts';
import { Reader } from './reader.ts';

/** The value of every parameter. They may refer to each other in any order, and must stay within their bounds. */
export function evaluateParameters({ parameters }: Project): Scope {
  const entries = new Map(Object.entries(parameters ?? {}));
  // NaN marks a parameter that is not evaluated yet; having every name in scope lets a misspelling find its match.
  const scope = new Map([...entries.keys()].map((name) => [name, NaN]));
  new Reader(scope).limitCount('parameters', parameters, LIMITS.parameters);
  const reader = new Reader(scope, ['parameters']);
  const pending: string[] = [];

  function resolve(name: string): void {
    const entry = entries.get(name);
    if (entry === undefined || !Number.isNaN(scope.get(name))) return;
    if (!isParameterName(name)) reader.refuse(valueTexts.badParameterName({ name: quoted(name) }), name);
    if (pending.includes(name)) {
      const names = joined([...pending.slice(pending.indexOf(name)), name], ' → ');
      reader.refuse(valueTexts.circular({ names }), name);
    }
    const { value } = described(entry);
    if (typeof value === 'string') {
      pending.push(name);
      for (const other of reader.blaming(name, () => namesIn(parseExpression(value)))) resolve(other);
      pending.pop();
    }
    scope.set(name, reader.number(name, value));
  }

  for (const name of entries.keys()) resolve(name);
  for (const [name, entry] of entries) {
    const { value, min, max } = described(entry);
    if (min === undefined && max === undefined) continue;
    const minimum = min === undefined ? -Infinity : reader.at(name).number('min', min);
    const maximum = max === undefined ? Infinity : reader.at(name).number('max', max);
    reader.between(name, value, minimum, maximum);
  }
  return scope;
}

/** The parameters' values, for a project whose expressions have no unit of the wrong kind. */
export function parameterValues(project: Project): Scope {
  const scope = evaluateParameters(project);
  checkModelUnits(project);
  return scope;
}
