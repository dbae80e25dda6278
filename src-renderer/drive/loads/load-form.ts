import type { Path } from '../../../shared/basics/fault.ts';
import { joined, type Text } from '../../../shared/basics/i18n/text.ts';
import { inputTexts } from '../../../shared/basics/i18n/texts/content.ts';
import { loadFields as labels } from '../../../shared/basics/i18n/texts/loads.ts';
import { own } from '../../../shared/basics/names.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import { FRAME_LABEL } from '../../../shared/project/model/read-linkage.ts';
import type { LoadEntry, LoadEntryOf } from '../../../shared/project/schema/loads.ts';
import { wordingText } from '../../../shared/project/wording.ts';
import { useDocument } from '../../stores/document.ts';
import { loadEditorTexts as words } from '../../texts/drive-tab.ts';
import { choicesOf, fieldsAt, namesAsChoices, type ChoiceField, type Form } from '../form.ts';

/** m. */
const FIRST_BORE = 0.1;

type Key = string | Path;

/** A link, and a point of it if there is a key for one. Choosing another link moves the load to a point of that one. */
function placeFields(base: Path, linkKey: Key, label: Text, pointKey?: Key): Form {
  const document = useDocument();
  const { choice } = fieldsAt(...base);
  const links = document.project.linkage?.links;
  const all = Object.entries(links ?? {});
  const link = choice(
    linkKey,
    label,
    all.map(([id, entry]) => ({ value: id, label: wordingText(entry.label ?? (id === FRAME ? FRAME_LABEL : id), id) })),
  );
  if (pointKey === undefined) return [link];
  const pointsOf = (id: string) => namesAsChoices(own(links, id)?.points);
  const point = choice(pointKey, labels.point, pointsOf(link.value));
  const choose = (id: string): boolean => {
    const kept = pointsOf(id).find(({ value }) => value === point.value) ?? pointsOf(id).at(-1) ?? point;
    return document.edit((project) => setAt(setAt(project, link.path, id), point.path, kept.value));
  };
  return [{ ...link, choose }, point];
}

function pressureFields(base: Path, { bore }: LoadEntryOf<'force' | 'stroke'>): Form {
  const diameter = fieldsAt(...base).number('bore', labels.bore, 'length');
  const kind: ChoiceField = {
    path: [...base, 'values'],
    label: words.values,
    choices: choicesOf({ forces: words.forces, pressures: words.pressures }),
    value: bore === undefined ? 'forces' : 'pressures',
    choose: (value) => useDocument().set(diameter.path, value === 'pressures' ? FIRST_BORE : undefined),
  };
  return [kind, bore !== undefined && diameter];
}

function strokeFields(base: Path, entry: LoadEntryOf<'stroke'>): Form {
  const document = useDocument();
  const { number, choice } = fieldsAt(...base);
  const { strokes } = entry;
  const sliders = Object.entries(document.project.linkage?.joints ?? {}).filter(([, { type }]) => type === 'slider');
  const idle = { position: [0, 1], value: [0, 0] };
  /** A four-stroke cycle has its exhaust and intake between the working stroke and the compression. */
  const resized = (count: number) =>
    [strokes[0], ...(count === 4 ? [idle, idle] : []), strokes[strokes.length - 1]].slice(0, count);
  const curves: ChoiceField = {
    path: [...base, 'strokes'],
    label: words.curves,
    choices: choicesOf({ [strokes.length]: strokes.length, ...words.curveCounts }),
    value: String(strokes.length),
    choose: (count) => document.set([...base, 'strokes'], resized(Number(count))),
  };
  return [
    choice('joint', labels.joint, namesAsChoices(Object.fromEntries(sliders))),
    choice('head', labels.head, choicesOf(labels.heads), 'forward'),
    curves,
    strokes.length > 2 && number('phase', labels.phase, 'angle', 0),
    choice('measure', labels.measure, choicesOf(labels.measures), 'fraction'),
    ...pressureFields(base, entry),
    number('scale', labels.scale, 'number', 1),
  ];
}

function threadFields(base: Path): Form {
  const { number } = fieldsAt(...base);
  const ends = (['fell', 'backRest'] as const).flatMap((end) =>
    [0, 1].map((axis) => number([end, axis], joined([labels[end], 'xy'[axis]], ', '), 'length')),
  );
  return [
    ...placeFields(base, 'link', labels.link, 'point'),
    ...ends,
    number('preload', labels.preload, 'force'),
    number('stiffness', labels.stiffness, 'stiffness'),
    number('length', labels.threadLength, 'length', labels.straight),
  ];
}

/** Every field of a load but its law. `base` is its place in the project. */
export function loadForm(base: Path, entry: LoadEntry): Form {
  const { number, choice } = fieldsAt(...base);
  if (entry.type === 'stroke') return strokeFields(base, entry);
  if (entry.type === 'thread') return threadFields(base);
  if (entry.type === 'force' || entry.type === 'torque') {
    const force = entry.type === 'force';
    const tabled = typeof entry.magnitude === 'object';
    return [
      ...placeFields(base, 'link', labels.link, force ? 'point' : undefined),
      force && number('direction', labels.direction, 'angle'),
      choice('when', labels.when, choicesOf({ always: inputTexts.always, resisting: inputTexts.resisting }), 'always'),
      ...(force ? pressureFields(base, entry) : []),
      (tabled || entry.scale !== undefined) && number('scale', labels.scale, 'number', 1),
      tabled && number('phase', labels.phase, 'angle', 0),
    ];
  }
  return [
    ...[labels.from, labels.to].flatMap((label, end) =>
      placeFields(base, ['links', end], label, 'points' in entry ? ['points', end] : undefined),
    ),
    entry.type === 'spring' && number('length', labels.freeLength, 'length'),
    entry.type === 'torsion-spring' && number('angle', labels.freeAngle, 'angle', 0),
  ];
}
