import { angleOf, distance, subtract } from '../../../basics/geometry.ts';
import { quoted, quotedList, type Text } from '../../../basics/i18n/text.ts';
import { solidTexts } from '../../../basics/i18n/texts/solids.ts';
import type { Pose } from '../../../kinematics/pose.ts';
import { pointOn, type Link, type Linkage } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Shape } from '../shapes.ts';
import { attachedPlate } from './attached.ts';
import { bodyWidth, CUT, inMillimetres, SolidContext, type SolidSizes } from './context.ts';
import { corner, encloses, hullOfDiscs, type Contour, type Disc } from './contour.ts';
import { blockSize, openingsOf, rectangleAlong, runTogether, withWall, type Opening } from './openings.ts';
import { pitchMarksOf, profilesOf, type Profile } from './profiles.ts';

/**
 * One flat piece of a link, at full size in millimetres and in the link's own axes. To draw it on the mechanism, scale
 * it with `enlarged` and place it with `turned`.
 */
export interface Solid {
  /** Index into `Linkage.links`. */
  link: number;
  /** The joint whose cam or wheel it is. The link's plain plate has none. */
  joint?: string;
  /** It is the outline that is attached to the link. */
  isAttached?: boolean;
  outline: Contour;
  /** Holes, slots and grooves, and the pitch lines, which are not cut. */
  details: Shape[];
}

export interface Solids {
  solids: Solid[];
  /** The sizes that were used. */
  sizes: SolidSizes;
  /** What needs attention before the pieces are cut. */
  warnings: Text[];
}

/** What a link's body covers. A bar that does not reach past its end points gets round ends about them. */
function bodyDiscs(link: Link, half: number): Disc[] {
  const { body } = link;
  if (!body) return [];
  const [origin, { length = 0, diameter = 0 }] = [inMillimetres(body.centre), body.dimensions];
  if (body.shape === 'disc') return [{ centre: origin, radius: 500 * diameter }];
  const [from = body.centre, to = from] = body.points.map((name) => pointOn(link, name));
  if (body.shape === 'plate' || length <= distance(from, to) * (1 + 1e-9)) return [];
  return rectangleAlong({ origin, angle: angleOf(subtract(to, from)) }, -500 * length, 500 * length, half).map(corner);
}

/** What a link must cover besides its openings: its points, its body, and the blocks with which it slides. */
function coveredBy(context: SolidContext, index: number, half: number): Disc[] {
  const { links, joints } = context.linkage;
  const own = joints.filter(({ second }) => second === index);
  const blocks = own.flatMap((joint) => {
    if (joint.type !== 'slider') return [];
    const [halfLength, halfWidth] = blockSize(joint, context);
    return rectangleAlong({ origin: inMillimetres(joint.onSecond), angle: 0 }, -halfLength, halfLength, halfWidth);
  });
  const isKnifeEdge = (name: string): boolean =>
    context.holeRadius(name) === 0 && own.some((joint) => joint.type === 'cam' && joint.point === name);
  const points = links[index].points.map(({ name, at }) => ({
    centre: inMillimetres(at),
    radius: isKnifeEdge(name) ? 0 : half,
  }));
  return [...points, ...blocks.map(corner), ...bodyDiscs(links[index], half)];
}

const fitsIn = ({ outline }: Profile, { middle, halfWidth }: Opening): boolean =>
  middle.every((centre) => encloses(outline, { centre, radius: withWall(halfWidth) }));

const isAtAxis = ({ axis }: Profile, { middle }: Opening): boolean =>
  middle.length === 1 && distance(middle[0], axis) < 1e-6;

/** A link is one plate, or its cams and wheels with a plate for whatever they cannot carry. */
function solidsOfLink(context: SolidContext, index: number, warnings: Text[]): Solid[] {
  const link = context.linkage.links[index];
  const name = quoted(link.label);
  const half = 500 * ((link.body?.shape === 'disc' ? undefined : bodyWidth(link)) ?? context.sizes.width);
  const [openings, profiles, pitchMarks] = [
    openingsOf(context, index, half),
    profilesOf(context, index),
    pitchMarksOf(context, index),
  ];

  const clashing = openings.filter((a) => openings.some((b) => a !== b && runTogether(a, b)));
  if (clashing.length > 0)
    warnings.push(solidTexts.overlap({ link: name, openings: quotedList(clashing.map((each) => each.name)) }));
  if (pitchMarks.length > 0 || profiles.some(({ isBlank }) => isBlank))
    warnings.push(solidTexts.noTeeth({ link: name }));

  const solids = profiles.map((profile): Solid => {
    const held = openings.filter((opening) => isAtAxis(profile, opening) || fitsIn(profile, opening));
    if (held.some((opening) => !fitsIn(profile, opening))) warnings.push(solidTexts.thinHub({ link: name }));
    const details = [...held.flatMap(({ contours }) => contours), ...profile.marks];
    return { link: index, joint: profile.name, outline: profile.outline, details };
  });
  const attached = attachedPlate(link, openings, warnings);
  if (attached) return [{ link: index, isAttached: true, ...attached }, ...solids];
  const carriesAll = (profile: Profile): boolean =>
    openings.every((opening) => isAtAxis(profile, opening) || fitsIn(profile, opening)) &&
    link.points.every(({ at }) => encloses(profile.outline, { centre: inMillimetres(at), radius: 0 }));
  const slides = context.linkage.joints.some(({ type, second }) => type === 'slider' && second === index);
  if (pitchMarks.length === 0 && !slides && profiles.some(carriesAll)) return solids;
  // A frame that only holds one pivot is not worth a plate.
  if (index === 0 && openings.every(({ middle }) => middle.length === 1) && openings.length < 2) return solids;

  const discs = [
    ...coveredBy(context, index, half),
    ...[...openings, ...pitchMarks].flatMap(({ surround }) => surround),
  ];
  if (!discs.some(({ radius }) => radius > 0) && discs.length < 3) return solids;
  const details = [...openings.flatMap(({ contours }) => contours), ...pitchMarks.map(({ mark }) => mark)];
  return [{ link: index, outline: hullOfDiscs(discs, CUT), details }, ...solids];
}

/**
 * The solid shapes of a linkage's links, with the frame first. They come from an analysis that has the `POSE_SERIES`,
 * or from one pose of a linkage that has no results.
 */
export function solidsOf(linkage: Linkage, source: Analysis | Pose, sizes: Partial<SolidSizes> = {}): Solids {
  const context = new SolidContext(linkage, source, sizes);
  const warnings: Text[] = [];
  const solids = linkage.links.flatMap((_, link) => solidsOfLink(context, link, warnings));
  return { solids, sizes: context.sizes, warnings };
}
