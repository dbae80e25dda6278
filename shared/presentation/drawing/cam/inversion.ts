import { add, angleOf, boxAround, norm, scaled, type Box, type Vector } from '../../../basics/geometry.ts';
import type { Language } from '../../../basics/i18n/text.ts';
import { CAM_SYMBOLS } from '../../../basics/i18n/texts/cams.ts';
import { followerPlace, isKnifeEdge, type Cam, type Segment } from '../../../project/model/cam.ts';
import { movingRanges } from '../../../project/model/cam/positions.ts';
import type { CamAnalysis } from '../../../results/cams.ts';
import { boxAt, cornersOf, grown } from '../bounds.ts';
import { finished, merged, type Sketch, type Tag } from '../labels.ts';
import { arcArrow, arrow, circle, line, polar, spot } from '../marks.ts';
import type { Shape } from '../shapes.ts';
import { SIZES } from '../text.ts';
import { camBody, CONSTRUCTION } from './body.ts';
import {
  camToPaper,
  faceEnds,
  followerCentre,
  followerShapes,
  knifeEdge,
  pitchPoints,
  pivotOf,
  stateAt,
  sweptBox,
} from './follower.ts';

const MOST_POSITIONS = 24;

/** The cam angles of the numbered positions: each rise and return in up to six equal parts. */
export function numberedAngles(cam: Cam): number[] {
  const moving = movingRanges(cam);
  const parts = Math.max(1, Math.min(6, Math.floor(MOST_POSITIONS / moving.length) - 1));
  const angles = moving.flatMap(({ from, to }) =>
    Array.from({ length: parts + 1 }, (_, i) => (i === parts ? to : from + ((to - from) * i) / parts) % 360),
  );
  return [...new Set(angles)].slice(0, MOST_POSITIONS);
}

export function inversionExtent(analysis: CamAnalysis): Box {
  const { roller, face } = analysis;
  const followed = grown(boxAround(pitchPoints(analysis)) as Box, roller?.rollerRadius ?? 0.3 * (face?.faceWidth ?? 0));
  const pivots = grown(boxAt([0, 0]), norm(pivotOf(analysis) ?? [0, 0]));
  return boxAround([sweptBox(analysis, analysis.baseRadius), followed, pivots].flatMap(cornersOf)) as Box;
}

/** The radius, m, that clears the follower where the sense of the inversion is marked: 45° before the start. */
function clearRadius(analysis: CamAnalysis): number {
  const behind = followerCentre(analysis, stateAt(analysis.fine, 315).lift);
  return Math.max(norm(behind) + (analysis.roller?.rollerRadius ?? 0), norm(pivotOf(analysis) ?? [0, 0]));
}

/** The follower as the cam sees it after turning through an angle. */
function position(analysis: CamAnalysis, angle: number, number: number, scale: number): Sketch {
  const { roller, cam } = analysis;
  const { lift } = stateAt(analysis.fine, angle);
  const onPaper = camToPaper(analysis, -angle, scale);
  const [place, pivot] = [followerCentre(analysis, lift), pivotOf(analysis)];
  const at = onPaper(place);
  const pen = { ...CONSTRUCTION, layer: 'follower', tone: 1 };
  const along = camToPaper(analysis, -angle, 1)(followerPlace(cam, lift).along);
  const tip = roller ? circle(at, roller.rollerRadius / scale, pen) : line(faceEnds(analysis, lift).map(onPaper), pen);
  const shapes = [
    line([onPaper(pivot ?? [place[0], 0]), at], CONSTRUCTION),
    ...(pivot ? [spot(onPaper(pivot), CONSTRUCTION)] : []),
    isKnifeEdge(cam) ? knifeEdge(at, along, pen) : tip,
    spot(at, { layer: 'follower', id: `position.${number}` }),
  ];
  return { shapes, tags: [{ layer: 'text', text: String(number), near: at, toward: at, size: SIZES.small }] };
}

/** The circles that the construction starts from, each with its radius named. */
function circles(analysis: CamAnalysis, scale: number, language: Language): Sketch {
  const base = CAM_SYMBOLS.baseRadius[language];
  const { roller, baseRadius, cam } = analysis;
  const sizes: [string, number][] = roller
    ? [
        ['R_{0}', roller.primeRadius],
        [base, isKnifeEdge(cam) ? NaN : baseRadius],
        ['a', roller.centreDistance],
      ]
    : [[base, baseRadius]];
  // The arrows go where the cam has most room: to the middle of its longest dwell.
  const room = ({ from, to, law }: Segment): number => (to - from) * (law ? 0.1 : 1);
  const { from, to } = cam.segments.reduce((a, b) => (room(b) > room(a) ? b : a));
  const middle = angleOf(followerCentre(analysis, 0)) - (cam.direction * (from + to)) / 2;
  const drawn = sizes
    .filter(([, radius]) => radius > 0)
    .map(([symbol, radius], i): Sketch => {
      const tip = polar([0, 0], radius / scale, middle + [0, 32, -32][i]);
      return {
        shapes: [
          circle([0, 0], radius / scale, { ...CONSTRUCTION, dash: 'dashed' }),
          ...arrow([0, 0], tip, CONSTRUCTION),
        ],
        tags: [{ layer: 'text', text: symbol, near: tip, toward: symbol === base && roller ? scaled(tip, -1) : tip }],
      };
    });
  const offset = roller?.offset ? [circle([0, 0], Math.abs(roller.offset) / scale, CONSTRUCTION)] : [];
  return merged([...drawn, { shapes: offset, tags: [] }]);
}

/** The profile by inversion: the cam stands still, and the follower goes round it the other way. */
export function drawInversion(analysis: CamAnalysis, scale: number, language: Language): Shape[] {
  const { cam, roller } = analysis;
  const { lift } = stateAt(analysis.fine, 0);
  const outside = clearRadius(analysis) / scale + 5;
  const [from, to] = [90 + 55 * cam.direction, 90 + 35 * cam.direction];
  const start = scaled(followerCentre(analysis, lift), 1 / scale);
  const tags: Tag[] = [
    { layer: 'text', text: '−ω', near: polar([0, 0], outside, (from + to) / 2), toward: [-cam.direction, 1] },
  ];
  if (roller && !isKnifeEdge(cam)) {
    const side: Vector = [-cam.direction * Math.SQRT1_2, Math.SQRT1_2];
    tags.push({
      layer: 'text',
      text: CAM_SYMBOLS.rollerRadius[language],
      near: add(start, scaled(side, roller.rollerRadius / scale)),
      toward: side,
    });
  }
  return finished(
    merged([
      { shapes: camBody(analysis, 0, scale), tags: [] },
      ...numberedAngles(cam).map((angle, number) => position(analysis, angle, number, scale)),
      circles(analysis, scale, language),
      {
        shapes: [...followerShapes(analysis, lift, scale), ...arcArrow([0, 0], outside, from, to, CONSTRUCTION)],
        tags,
      },
    ]),
  );
}
