import { distance, subtract, add } from '../../../../shared/basics/geometry.ts';
import { vertexCount } from '../../../../shared/basics/arc-polyline.ts';
import { verbatim, type Text } from '../../../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../../../shared/basics/limits.ts';
import { own } from '../../../../shared/basics/names.ts';
import { draftOf, posesById, type Draft } from '../../../../shared/edit/draft.ts';
import { enlarged } from '../../../../shared/presentation/drawing/bounds.ts';
import { polygon } from '../../../../shared/presentation/drawing/marks.ts';
import { shapeOfPolyline } from '../../../../shared/presentation/drawing/solids/attached.ts';
import { FRAME } from '../../../../shared/project/model/linkage.ts';
import type { Project } from '../../../../shared/project/schema/project.ts';
import type { UnderlayEntry } from '../../../../shared/project/schema/underlays.ts';
import {
  alignUnderlay,
  attachOutline,
  outlineAt,
  placeUnderlay,
  shownUnderlays,
  underlayCorners,
} from '../../../edit/underlays.ts';
import { underlayTexts, underlayToolTexts as texts } from '../../../texts/underlay.ts';
import { joinedMarkers, placesOf, PREVIEW_PEN } from './marks.ts';
import type { ToolBehaviour, ToolMode, ToolStep } from './tool.ts';

/* The tools that work on an underlay. Their mode is the underlay's name. */

const DASHED = { dash: 'dashed' } as const;

const onUnderlay = (prompt: Text): ToolStep => ({ wanted: 'underlay', prompt, onAnotherLink: true });
const target = (prompt: Text): ToolStep => ({ wanted: 'position', prompt, onAnotherLink: true });

const entryOf = ({ project }: Draft, name = ''): UnderlayEntry => own(project.underlays, name) ?? {};

const modesOf = (project: Project, suits = (_entry: UnderlayEntry) => true): ToolMode[] =>
  shownUnderlays(project).flatMap(([value, entry]) => (suits(entry) ? [{ value, label: verbatim(value) }] : []));

const scaleUnderlay: ToolBehaviour = {
  modes: modesOf,
  steps: [
    onUnderlay(texts.scaleFirst),
    onUnderlay(texts.scaleSecond),
    { wanted: 'size', prompt: texts.scaleDistance, magnitude: { quantity: 'length', label: underlayTexts.distance } },
  ],
  preview: (spots, scale) => joinedMarkers(spots.slice(0, 2), scale, DASHED),
  commit(draft, [first, second, { at, size }], _magnitude, name = '') {
    const drawn = distance(first.at, second.at);
    const wanted = size === 'default' ? drawn : (size ?? distance(first.at, at));
    return { ...draft, project: placeUnderlay(draft.project, name, first.at, first.at, 0, wanted / drawn) };
  },
};

const moveUnderlay: ToolBehaviour = {
  modes: modesOf,
  steps: [onUnderlay(texts.from), target(texts.to)],
  preview(spots, scale, draft, name) {
    if (spots.length < 2) return joinedMarkers(spots, scale, DASHED);
    const shift = subtract(spots[1].at, spots[0].at);
    const corners = underlayCorners(entryOf(draft, name)).map((corner) => ({ at: add(corner, shift) }));
    const frame = corners.length > 0 ? [polygon(placesOf(corners, scale), { ...PREVIEW_PEN, ...DASHED })] : [];
    return [...frame, ...joinedMarkers(spots, scale, DASHED)];
  },
  commit: (draft, [from, to], _magnitude, name = '') => ({
    ...draft,
    project: placeUnderlay(draft.project, name, from.at, to.at),
  }),
};

const alignUnderlayTool: ToolBehaviour = {
  modes: modesOf,
  steps: [onUnderlay(texts.from), target(texts.to), onUnderlay(texts.secondFrom), target(texts.secondTo)],
  preview: (spots, scale) => [0, 2].flatMap((first) => joinedMarkers(spots.slice(first, first + 2), scale, DASHED)),
  commit(draft, spots, _magnitude, name = '') {
    const places = spots.map(({ at }) => at);
    return { ...draft, project: alignUnderlay(draft.project, name, places) };
  },
};

const attachOutlineTool: ToolBehaviour = {
  modes: (project) => modesOf(project, ({ lines }) => lines !== undefined),
  steps: [
    { wanted: 'outline', prompt: texts.outline },
    { wanted: 'link', prompt: texts.link },
  ],
  preview(spots, scale, draft, name) {
    const lines = spots.length > 0 ? outlineAt(entryOf(draft, name), spots[0].at) : [];
    if (vertexCount(lines) > LIMITS.outlineVertices) return [];
    const shapes = lines.map((line) => shapeOfPolyline(line, { ...PREVIEW_PEN, weight: 'heavy' }));
    return enlarged(shapes, 1e-3 / scale);
  },
  commit: (draft, [{ at }, { link = FRAME }], _magnitude, name) =>
    draftOf(attachOutline(draft, link, outlineAt(entryOf(draft, name), at)), posesById(draft)),
};

export const UNDERLAY_TOOLS = {
  scaleUnderlay,
  moveUnderlay,
  alignUnderlay: alignUnderlayTool,
  attachOutline: attachOutlineTool,
};
