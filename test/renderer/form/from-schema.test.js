import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { setAt } from '../../../shared/edit/values.ts';
import { loadAxes } from '../../../shared/presentation/content/drive/load-curves.ts';
import { valuesIn } from '../../../shared/project/form.ts';
import { parameterQuantities } from '../../../shared/project/parameter-quantities.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { schemaChoices } from '../../../src-renderer/form/choices.ts';
import { fieldForm, resolveField } from '../../../src-renderer/form/field.ts';
import { quantityAt } from '../../../src-renderer/form/quantity.ts';
import { exampleText, root } from '../../support/files.js';

const example = (id) => parseProject(exampleText(id));

describe('the source of the window', () => {
  const folder = join(root, 'src-renderer');
  const sources = readdirSync(folder, { recursive: true })
    .filter((file) => /\.(vue|ts)$/.test(file))
    .map((file) => ({ file: file.replaceAll(sep, '/'), text: readFileSync(join(folder, file), 'utf8') }));
  const filesWith = (pattern) => sources.filter(({ text }) => pattern.test(text)).map(({ file }) => file);
  const except = (files, allowed) => files.filter((file) => !allowed.some((start) => file.startsWith(start)));

  /** Their numbers are no values of the project: settings, cutting sizes, drawing tools' inputs, measured sizes, a formula's angle. */
  const OUTSIDE_THE_PROJECT = [
    'export/OutlinesDialog.vue',
    'app/SettingsButton.vue',
    'cams/from-motion/',
    'edit/dimensions.ts',
    'editor/canvas/',
    'editor/group/',
    'editor/properties/MeasureField.vue',
    'editor/properties/LinkShape.vue',
    'editor/properties/PointProperties.vue',
    'studies/fields/FormulaPicker.vue',
    'synthesis/SearchOptions.vue',
  ];

  it('names no quantity in a form (mark it in the schema instead)', () => {
    // An attribute, a property, or a choice between two quantities. `number` and `text` stand for having none.
    const stated = /(?<!:)\bquantity(="|: ')(?!text)|:quantity="[^"]*'(?!number')\w+'/;
    expect(filesWith(stated)).toContain('editor/properties/LinkShape.vue');
    expect(except(filesWith(stated), OUTSIDE_THE_PROJECT)).toEqual([]);
  });

  it('edits the numbers of the project through one component', () => {
    /** One field for many joints, and the list of parameters. Both look their quantities up. */
    const special = ['forces/AllJointsField.vue', 'parameters/ParameterForm.vue'];
    const direct = except(filesWith(/<QuantityField/), [...OUTSIDE_THE_PROJECT, ...special]);
    expect(direct).toEqual(['form/NumberField.vue']);
  });
});

describe('the quantity of a field', () => {
  const withLoad = (load, name = 'load') => ({ linkage: { loads: { [name]: load } } });
  const inLoad = (load, ...keys) => quantityAt(withLoad(load), ['linkage', 'loads', 'load', ...keys]);

  it('follows the type of its entry, even where nothing is written yet', () => {
    const lift = (follower) => quantityAt({ cams: { c: { follower } } }, ['cams', 'c', 'segments', 0, 'lift']);
    expect(['roller', 'rocker'].map(lift)).toEqual(['length', 'angle']);
    expect(inLoad({ type: 'torsion-spring' }, 'stiffness')).toBe('torsionalStiffness');
    expect(quantityAt({}, ['drive', 'flywheel', 'maxRimSpeed'])).toBe('velocity');
    expect(quantityAt({}, ['drive', 'balancing', 'share'])).toBe('percent');
  });

  it.each([
    [{ type: 'force' }, ['magnitude'], 'travel'],
    [{ type: 'force', bore: 0.1 }, ['magnitude'], 'travel'],
    [{ type: 'torque' }, ['magnitude'], 'travel'],
    [{ type: 'stroke' }, ['strokes', 0], 'position'],
    [{ type: 'stroke', bore: 'D', measure: 'length' }, ['strokes', 0], 'position'],
    [{ type: 'spring' }, ['curve'], 'deflection'],
    [{ type: 'torsion-spring' }, ['curve'], 'deflection'],
    [{ type: 'damper' }, ['curve'], 'velocity'],
    [{ type: 'torsion-damper' }, ['curve'], 'velocity'],
    [{ type: 'thread' }, ['fellMovement'], 'travel'],
  ])('is the same in the table and on the chart of %j', (load, table, argument) => {
    const axes = loadAxes({ ...load, pressure: 'bore' in load });
    expect([argument, 'value'].map((key) => inLoad(load, ...table, key, 0))).toEqual(axes.map((axis) => axis.quantity));
  });

  it('is no pressure just because a load is called "bore"', () => {
    expect(quantityAt(withLoad({ type: 'force' }, 'bore'), ['linkage', 'loads', 'bore', 'magnitude'])).toBe('force');
  });

  it('is that of the parameter or the measure that it limits', () => {
    const project = {
      parameters: { a: { value: 0.1, unit: 'm' }, turn: { value: 30, unit: 'deg' } },
      studies: {
        o: { type: 'optimise', constraints: [{ measure: 'turn' }] },
        t: { type: 'tolerance' },
        c: { type: 'compare' },
      },
    };
    const paths = [
      ['parameters', 'a', 'min'],
      ['studies', 'o', 'vary', 'a', 'max'],
      ['studies', 'o', 'constraints', 0, 'max'],
      ['studies', 't', 'tolerances', 'turn'],
      ['studies', 'c', 'variants', 'v', 'parameters', 'a'],
      ['studies', 't', 'samples'],
    ];
    const quantities = ['length', 'length', 'angle', 'angle', 'length', 'number'];
    expect(paths.map((path) => quantityAt(project, path))).toEqual(quantities);
  });

  it('does not turn a parameter into a percentage', () => {
    expect(parameterQuantities({ parameters: { k: 0.5 }, drive: { balancing: { share: 'k' } } }).get('k')).toBe(
      'number',
    );
  });
});

describe('the choices of a field', () => {
  const project = example('slider-crank');
  const options = (path, spec = {}) => schemaChoices(project, fieldForm(project, path), spec).map(({ value }) => value);

  it('are all the types for the key that selects one', () => {
    expect(options(['drive', 'motor', 'type'])).toEqual(['catalogue', 'induction', 'constant', 'table']);
  });

  it('are the names that a reference may take, and a broken one', () => {
    const joints = Object.keys(project.linkage.joints);
    expect(options(['linkage', 'driver', 'joint'], { value: 'gone' })).toEqual([...joints, 'gone']);
  });

  it('keep their default, and can be made compulsory', () => {
    const spec = { path: ['drive', 'flywheel', 'shape'] };
    expect(resolveField(project, spec)).toMatchObject({ optional: true, form: { default: 'disc' } });
    expect(resolveField(project, { ...spec, required: true }).optional).toBe(false);
  });
});

it.each(['slider-crank', 'diesel-generator', 'sprung-four-bar', 'warp-driver-thread', 'valve-cams', 'gear-train'])(
  'the defaults that the forms show are those that the solver applies to %s',
  (id) => {
    const project = example(id);
    const omitted = [...valuesIn(project)].flatMap(({ path, form, value }) =>
      Object.entries(form.fields ?? {})
        .filter(([key, field]) => field.default !== undefined && !(key in value))
        .map(([key, field]) => [[...path, key], field.default]),
    );
    expect(omitted).not.toEqual([]);
    const explicit = omitted.reduce((filled, [path, value]) => setAt(filled, path, value), project);
    expect(analyse(explicit).summary).toEqual(analyse(project).summary);
  },
);
