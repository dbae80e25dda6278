import { DEFAULT_PIXELS } from '../../../shared/api/methods/export.ts';
import { refuse } from '../../../shared/basics/fault.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { linkageOf } from '../../../shared/edit/draft.ts';
import { heightOf, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import { animationOf } from '../../../shared/presentation/drawing/mechanism/animation.ts';
import { POSE_SERIES } from '../../../shared/presentation/drawing/mechanism/pose.ts';
import { PIXELS_PER_MM } from '../../../shared/presentation/drawing/style.ts';
import { toSvg } from '../../../shared/presentation/drawing/svg.ts';
import { hasPositions, playbackSeconds } from '../../../shared/presentation/playback.ts';
import { timelineOf } from '../../../shared/results/timeline.ts';
import { GifEncoder } from '../../reports/gif.ts';
import { svgToRaster } from '../../reports/sheets/png.ts';
import { exportTexts } from '../../texts/exports.ts';
import type { Exporter } from './job.ts';

const FRAMES_A_SECOND = 25;
/** A longer motion is played faster. */
const LONGEST_SECONDS = 12;
/** The fewest steps from which the paths are drawn. */
const PATH_STEPS = 360;
/** Hundredths of a second: the shortest frame that browsers show at its true length, and the pause before a restart. */
const [SHORTEST_DELAY, PAUSE] = [2, 70];

/** The motion as a looping GIF, at the window's normal playback speed. `steps` is the number of frames in the cycle. */
export const exportAnimation: Exporter = async ({ project, options, display, analyse, report }) => {
  if (!project.linkage?.links) refuse(exportTexts.noLinkage);
  const seconds = Math.min(LONGEST_SECONDS, playbackSeconds(timelineOf(linkageOf(project))));
  const {
    steps: frames = Math.round(seconds * FRAMES_A_SECOND),
    pixels = DEFAULT_PIXELS,
    paths = false,
    solids = false,
    vectors = [],
  } = options;
  if (frames > LIMITS.animationFrames) refuse(exportTexts.tooManyFrames({ limit: LIMITS.animationFrames }));
  const stride = Math.ceil(PATH_STEPS / frames);
  const analysis = analyse(POSE_SERIES, { steps: stride * frames, profiles: solids });
  const linkage = analysis.linkage ?? refuse(exportTexts.noLinkage);
  if (!hasPositions(analysis)) refuse(exportTexts.noMotion);

  const { rows, restarts, box, frameAt } = animationOf(linkage, analysis, { stride, paths, solids, vectors, display });
  const zoom = pixels / Math.max(widthOf(box), heightOf(box)) / PIXELS_PER_MM;
  const draw = (row: number): string => toSvg(frameAt(row), { box, transparent: true });
  const delay = Math.max(SHORTEST_DELAY, Math.round((100 * seconds) / frames));
  const gif = new GifEncoder();
  for (const [i, row] of rows.entries()) {
    gif.add(await svgToRaster(draw(row), zoom), restarts && i === rows.length - 1 ? delay + PAUSE : delay);
    report?.({ done: i + 1, total: rows.length });
  }
  return gif.finish();
};
