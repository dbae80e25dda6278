import { refuse } from '../../shared/basics/fault.ts';
import { verbatim } from '../../shared/basics/i18n/text.ts';
import { draftOf, keepingAssembly, worldPoints } from '../../shared/edit/draft.ts';
import { setAt } from '../../shared/edit/values.ts';
import { valuesIn } from '../../shared/project/form.ts';
import * as draw from '../../src-renderer/edit/draw.ts';
import { addDyad, DYAD_KINDS } from '../../src-renderer/edit/dyads.ts';
import { setMass, setShape } from '../../src-renderer/edit/mass.ts';
import { definitionsIn } from '../../src-renderer/edit/mentions.ts';
import { makeParameter, rename } from '../../src-renderer/edit/naming.ts';
import { remove } from '../../src-renderer/edit/remove.ts';
import { movePoint, turnLink } from '../../src-renderer/edit/reshape.ts';

const NAMES = ['__proto__', 'constructor', '=1+1', '<b>&"', 'a.b', '1', '2', 'шатун', 'r', 'e3', 'k_1', '// x', 'sin'];

/** Makes one edit of any kind, as a function from project to project. It may refuse, as the user's edits may. */
export function randomEdit(random) {
  const pick = (items) => (items.length > 0 ? items[Math.floor(random() * items.length)] : refuse(verbatim('none')));
  const size = () => Math.ceil(random() * 50) / 100;
  const place = () => [2 * size() - 0.5, 2 * size() - 0.5];
  const angle = () => 15 * Math.floor(random() * 24);
  const point = (draft) => pick([...worldPoints(draft).keys()]);
  const link = (draft, from = 1) => pick(draft.linkage.links.slice(from)).id;
  const named = (draft, name = point(draft)) => ({ point: name, at: worldPoints(draft).get(name) });
  const spot = (draft) =>
    pick([named, named, () => ({ at: place() }), () => ({ at: place(), link: link(draft) })])(draft);
  const line = (draft) => ({ link: link(draft, 0), through: place(), angle: angle() });
  const real = (draft) =>
    pick(
      [...valuesIn(draft.project)].filter(({ form, path }) => form.kind === 'real' && path[2] && path[1] === 'links'),
    );
  const drawings = [
    (draft) => draw.addSupport(draft, { at: place() }),
    (draft) => draw.addSupport(draft, spot(draft)),
    (draft) => draw.addLink(draft, [spot(draft), spot(draft)]),
    (draft) => draw.addLink(draft, [spot(draft), spot(draft), spot(draft)]),
    (draft) => draw.addPoint(draft, link(draft), place()),
    (draft) => draw.addPin(draft, spot(draft), spot(draft)),
    (draft) => draw.addSlider(draft, spot(draft), line(draft)),
    (draft) => draw.setDriver(draft, link(draft)),
    (draft) => draw.addForce(draft, spot(draft), angle(), 100),
    (draft) => draw.addTorque(draft, spot(draft), 5),
    (draft) => movePoint({ draft, point: point(draft) }, place()).draft,
    (draft) => turnLink(draft, link(draft), angle()),
    (draft) =>
      addDyad(draft, {
        kind: pick(DYAD_KINDS),
        pivots: [point(draft), place()],
        guides: [line(draft), line(draft)],
        lengths: [0.3 + size(), 0.3 + size()],
        slotAngle: 90,
        flipped: random() < 0.5,
      }),
  ];
  const changes = [
    ...drawings.map((drawing) => (draft) => drawing(draft).project),
    (draft) => rename(draft.project, pick(definitionsIn(draft.project)), pick(NAMES)),
    (draft) => rename(draft.project, pick(definitionsIn(draft.project)), pick(NAMES)),
    (draft) => keepingAssembly(draft, remove(draft.project, pick(definitionsIn(draft.project)))),
    (draft) => keepingAssembly(draft, remove(draft.project, pick(definitionsIn(draft.project)))),
    (draft) => keepingAssembly(draft, setAt(draft.project, real(draft).path, size())),
    (draft) => setMass(draft.project, link(draft), size()),
    (draft) => setShape(draft.project, link(draft), pick(['bar', 'rod', 'tube', 'plate', 'disc', undefined])),
    (draft, { path, value, form } = real(draft)) =>
      makeParameter(draft.project, path, pick(NAMES), value, form.quantity),
  ];
  return (project) => pick(changes)(draftOf(project));
}
