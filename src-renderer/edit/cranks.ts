import { linkIndex, type Draft } from '../../shared/edit/draft.ts';
import { reachableMove } from '../../shared/kinematics/reach.ts';
import { coordinateOf } from './coordinates.ts';
import { drivableLinks } from './draw.ts';

/** Only so many links are tried, so that the search cannot hold up the window. */
const MOST_CANDIDATES = 8;

/** The link to offer as the crank: a camshaft, or else the first that can turn fully, or else the first on a ground pivot. */
export function suggestedCrank(draft: Draft): string | undefined {
  const { linkage, placements } = draft;
  const links = drivableLinks(draft).map(({ link }) => link);
  const isCamshaft = (link: string): boolean =>
    linkage.joints.some(({ type, first }) => type === 'cam' && first === linkIndex(linkage, link));
  const turnsFully = (link: string): boolean =>
    reachableMove(linkage, placements, coordinateOf(draft, { link }), 360, []) === 360;
  return links.find(isCamshaft) ?? links.slice(0, MOST_CANDIDATES).find(turnsFully) ?? links.at(0);
}
