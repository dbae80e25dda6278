import { quoted } from '../../../../shared/basics/i18n/text.ts';
import { bodyTexts } from '../../../../shared/basics/i18n/texts/bodies.ts';
import { own } from '../../../../shared/basics/names.ts';
import { assumptionOf, linksWithBodies } from '../../../../shared/presentation/content/linkage/bodies.ts';
import type { BodyDimension, LinkBody } from '../../../../shared/project/model/body.ts';
import { withoutCounterweight } from '../../../../shared/project/model/counterweight.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { known, math, values, working, type NoteFormula, type Known } from './formula.ts';
import { steps, type CalculationStep } from './items.ts';

/** The formulas of a body's mass and inertia. A plate's are sums over its outline, and are not written out. */
function formulasOf(
  { shape, dimensions, density = NaN }: LinkBody,
  m: Known,
): { mass?: NoteFormula; inertia?: NoteFormula } {
  const size = (symbol: string, key: BodyDimension): Known => known(symbol, dimensions[key] ?? 0, 'length');
  const [l, b, h] = [size('l', 'length'), size('b', 'width'), size('h', 'thickness')];
  const [d, s, rho] = [size('d', 'diameter'), size('s', 'wall'), known('ρ', density, 'density')];
  if (shape === 'plate') return {};
  if (shape === 'disc') return { mass: math`${rho} * pi * ${d}^2 * ${h} / 4`, inertia: math`${m} * ${d}^2 / 8` };
  if (b.value === 0 && d.value === 0) return { inertia: math`${m} * ${l}^2 / 12` };
  if (shape === 'bar') return { mass: math`${rho} * ${l} * ${b} * ${h}`, inertia: math`${m} * (${l}^2 + ${b}^2) / 12` };
  if (shape === 'rod') {
    return { mass: math`${rho} * pi * ${d}^2 * ${l} / 4`, inertia: math`${m} * (${l}^2 / 12 + ${d}^2 / 16)` };
  }
  return {
    mass: math`${rho} * pi * (${d} - ${s}) * ${s} * ${l}`,
    inertia: math`${m} * (${l}^2 / 12 + (${d}^2 + (${d} - 2 * ${s})^2) / 16)`,
  };
}

/** For each link with a body: what was assumed, and the mass and inertia that follow. */
export function linkBodySteps({ project, linkage }: Analysis): CalculationStep[] {
  return (linkage ? linksWithBodies(linkage) : []).flatMap((link) => {
    const [{ mass, inertia }, assumption] = [withoutCounterweight(link), assumptionOf(link)];
    const [m, j] = [known('m', mass, 'mass'), known('J_{S}', inertia, 'inertia')];
    const [formulas, entry] = [formulasOf(link.body, m), own(project.linkage?.links, link.id)];
    return steps(bodyTexts.inNote({ link: quoted(link.label), assumption: assumption ?? '' }), [
      formulas.mass && entry?.mass === undefined ? working(m, formulas.mass) : values(m),
      formulas.inertia && entry?.inertia === undefined ? working(j, formulas.inertia) : values(j),
    ]);
  });
}
