import { expect, it } from 'vitest';
import { setAt } from '../../../../shared/edit/values.ts';
import { inputsTopic } from '../../../../shared/presentation/content/linkage/inputs.ts';
import { linkBodySteps } from '../../../../src-main/reports/note/content/link-bodies.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { sliderCrank } from '../../../support/linkages.js';

const withRod = (keys) =>
  analyseProject(
    setAt(sliderCrank(0.1, 0.4), ['linkage', 'links', 'rod'], { points: { A: [0, 0], B: [0.4, 0] }, ...keys }),
    { steps: 4 },
  );

const OPERATORS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': Math.pow,
};
const valueOf = ({ type, value, operator, left, right }) =>
  type === 'binary' ? OPERATORS[operator](valueOf(left), valueOf(right)) : type === 'pi' ? Math.PI : value;

it.each([
  { shape: 'bar', width: 0.05, thickness: 0.01 },
  { shape: 'rod', diameter: 0.05 },
  { shape: 'tube', diameter: 0.05, wall: 0.004 },
  { shape: 'disc', thickness: 0.01 },
])('the note’s formulas for a $shape give its mass and inertia', (body) => {
  const counterweight = { mass: 1, at: [-0.1, 0] };
  const [{ equations }] = linkBodySteps(withRod({ body: { ...body, material: 'bronze' }, counterweight }));
  expect(equations.map(({ formula, result }) => valueOf(formula) / result.value)).toEqual(
    Array(2).fill(expect.closeTo(1, 12)),
  );
});

it('lists a body among the inputs, with the values that follow from it', () => {
  const analysis = withRod({ body: { shape: 'bar', material: 'steel', width: 0.05, thickness: 0.01 } });
  const columns = inputsTopic.blocks(analysis).flatMap((block) => block.columns ?? []);
  const cells = Object.fromEntries(columns.map(({ key, values, texts }) => [key, values ?? texts]));
  expect(cells).toMatchObject({
    'bodies.shape': [{ en: 'Bar A–B' }],
    'bodies.density': [7850],
    'body-dimensions.length': [0.4],
    'links.mass': [0, expect.closeTo(1.57, 12), 0],
    'links.x': [0, 0.2, 0],
  });
});
