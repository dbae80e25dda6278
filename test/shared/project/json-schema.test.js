import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { attempt } from '../../../shared/basics/fault.ts';
import { projectJsonSchema } from '../../../shared/project/json-schema.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { exampleIds, exampleText } from '../../support/files.js';

const validate = new Ajv({ strict: false }).compile(projectJsonSchema());

test.each(exampleIds())('another validator accepts %s by the schema', (id) => {
  validate(parseProject(exampleText(id)));
  expect(validate.errors).toBeNull();
});

test.each([
  ['a misspelt key', '"joints"', '"jionts"'],
  ['an unknown type of joint', '"pin"', '"hinge"'],
  ['a point with three coordinates', '[0,0]', '[0,0,0]'],
  ['a point with one coordinate', '[0,0]', '[0]'],
  ['another version', '"version":1', '"version":2'],
])('the schema and the reader both refuse %s', (_name, right, wrong) => {
  const text = JSON.stringify(parseProject(exampleText('slider-crank'))).replace(right, wrong);
  expect([validate(JSON.parse(text)), attempt(() => parseProject(text)).ok]).toEqual([false, false]);
});
