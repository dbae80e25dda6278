import { describe, expect, it } from 'vitest';
import { linkageOf } from '../../../shared/edit/draft.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { namesOf } from '../../../src-renderer/edit/mentions.ts';
import { makeParameter, rename } from '../../../src-renderer/edit/naming.ts';
import { lossesOf, remove } from '../../../src-renderer/edit/remove.ts';
import { caseProject, fourBar, link } from '../../support/drafts.js';
import { exampleText } from '../../support/files.js';

const spring = { type: 'spring', links: ['frame', 'coupler'], points: ['O', 'B'], length: '2e3*b + b2', stiffness: 1 };
const LAMBDA = {
  ...setAt(caseProject('chebyshev-lambda'), ['linkage', 'loads', 'back'], spring),
  parameters: { a: 2, b: 6.5, d: 5, b2: 'b / 2', e3: 1 },
  studies: {
    flat: {
      type: 'sweep',
      vary: { b: { from: 4, to: 8, step: 1 } },
      measures: ['range(point.B.y, 0, 60) / b', 'max(link["rocker"].omega)'],
      paths: ['B', 'C'],
    },
  },
};
const thing = (kind, name) => ({ kind, name });

describe('renaming', () => {
  it('carries a parameter into expressions, measures and studies', () => {
    const { parameters, linkage, studies } = rename(LAMBDA, thing('parameter', 'b'), 'плече');
    expect(Object.entries(parameters).slice(1, 4).flat()).toEqual(['плече', 6.5, 'd', 5, 'b2', 'плече / 2']);
    expect(linkage.loads.back.length).toBe('2e3*плече + b2');
    expect(studies.flat).toMatchObject({ vary: { плече: {} }, measures: { 0: 'range(point.B.y, 0, 60) / плече' } });
    expect(rename(LAMBDA, thing('parameter', 'e3'), 'k').linkage).toEqual(LAMBDA.linkage);
  });

  it('carries a point and a link into joints, hints, loads and measures', () => {
    const renamed = rename(rename(LAMBDA, thing('point', 'B'), 'my pen'), thing('link', 'rocker'), 'arm');
    expect(renamed.studies.flat.measures).toEqual(['range(point["my pen"].y, 0, 60) / b', 'max(link.arm.omega)']);
    expect(renamed.linkage.loads.back.points).toEqual(['O', 'my pen']);
    expect(renamed.linkage.joints.D.links).toEqual(['frame', 'arm']);
    const { near, joints } = rename(LAMBDA, thing('point', 'C'), '__proto__').linkage;
    expect([Object.keys(near), Object.keys(joints)]).toEqual([['__proto__'], ['O', 'A', '__proto__', 'D']]);
  });

  it('carries a link into charts and into the results of balancing', () => {
    const measured = setAt(LAMBDA, ['studies', 'flat', 'measures'], ['drive.counterweight.rocker.mass']);
    const charted = { ...measured, charts: [{ series: ['link.rocker.angle', 'link.*.omega'] }] };
    const { charts, studies } = rename(charted, thing('link', 'rocker'), 'the arm');
    expect(charts[0].series).toEqual(['link.the arm.angle', 'link.*.omega']);
    expect(studies.flat.measures).toEqual(['drive.counterweight["the arm"].mass']);
  });

  it.each(['flat-twin', 'compressor', 'shaper'])('changes no result of %s when everything is renamed', (id) => {
    const project = parseProject(exampleText(id));
    const renamed = ['parameter', 'link', 'point', 'load', 'cam', 'gear', 'joint'].reduce(
      (changed, kind) =>
        namesOf(changed, kind)
          .filter((name) => kind !== 'link' || name !== 'frame')
          .reduce((next, name) => rename(next, thing(kind, name), `${name}_${kind}`), changed),
      project,
    );
    const figures = (of) => Object.values(analyse(of, { steps: 12 }).summary);
    expect(figures(renamed)).toEqual(figures(project));
  });

  it('refuses a name that is taken or cannot be used', () => {
    expect(() => rename(LAMBDA, thing('point', 'B'), 'A')).toThrow(/already in use/);
    expect(() => rename(LAMBDA, thing('parameter', 'b'), '2b')).toThrow(/2b/);
    expect(() => rename(LAMBDA, thing('link', 'frame'), 'ground')).toThrow(/frame/);
  });

  it('turns a number into a parameter with its unit', () => {
    const project = makeParameter(LAMBDA, ['linkage', 'driver', 'speed'], 'w', 5, 'angularVelocity');
    expect([project.parameters.w, project.linkage.driver.speed]).toEqual([{ value: 5, unit: 'rad/s' }, 'w']);
  });
});

describe('deleting', () => {
  it('takes, and lists, what depends on a link', () => {
    const losses = lossesOf(LAMBDA, thing('link', 'coupler'));
    expect(losses.things.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
      'point B',
      'joint A',
      'joint C',
      'load back',
    ]);
    expect(losses.paths.map((path) => path.join('.'))).toEqual(['studies.flat.measures.0', 'studies.flat.paths.0']);
    const left = remove(LAMBDA, thing('link', 'coupler'));
    expect(left.studies.flat).toMatchObject({ measures: ['max(link["rocker"].omega)'], paths: ['C'] });
    expect(linkageOf(left).joints.map(({ id }) => id)).toEqual(['O', 'D']);
  });

  it('takes the driver with its pin, and parts the point in two', () => {
    const { linkage } = remove(LAMBDA, thing('joint', 'O'));
    expect(linkage.driver).toBeUndefined();
    expect(Object.keys(linkage.links.crank.points)).toEqual(['E', 'A']);
    expect(linkage.loads.back.points).toEqual(['O', 'B']);
  });

  it('keeps the other links of a shared pin joined', () => {
    const { project } = link(fourBar(), 'B', [0.9, 0.3]);
    const pins = Object.values(remove(project, thing('link', 'link2')).linkage.joints).filter(
      ({ point }) => point === 'B',
    );
    expect(pins).toEqual([{ type: 'pin', links: ['link3', 'link4'], point: 'B' }]);
  });

  it('takes a bare block with its guide', () => {
    expect(lossesOf(caseProject('shaper'), thing('joint', 'slot')).things).toEqual([
      thing('link', 'block'),
      thing('joint', 'A'),
    ]);
  });

  it('leaves the value of a parameter wherever it was used', () => {
    const left = remove(remove(LAMBDA, thing('parameter', 'b2')), thing('parameter', 'b'));
    expect(linkageOf(left)).toEqual(linkageOf(LAMBDA));
    expect(left.linkage.links.coupler.points).toEqual({ A: [0, 0], C: [6.5, 0], B: ['2*6.5', 0] });
    expect(left.studies.flat.vary).toEqual({});
  });
});
