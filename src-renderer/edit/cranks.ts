import { linkIndex, type Draft } from '../../shared/edit/draft.ts';
import { reachableMove } from '../../shared/kinematics/reach.ts';
import { coordinateOf } from './coordinates.ts';
import { drivableLinks } from './draw.ts';

/** Only so many links are tried, so that the search cannot hold up the window. */
const MOST_CANDIDATES = 8;
/** Degrees. Its steps miss the round angles at which parallel cranks have their change points. */
const NEARLY_A_TURN = 353;

/** The link to offer as the crank: the first that can turn fully, or else a camshaft, or else the first on a ground pivot. */
export function suggestedCrank(draft: Draft): string | undefined {
  const { linkage, placements } = draft;
  const links = drivableLinks(draft).map(({ link }) => link);
  const isCamshaft = (link: string): boolean =>
    linkage.joints.some(({ type, first }) => type === 'cam' && first === linkIndex(linkage, link));
  const turnsFully = (link: string): boolean =>
    reachableMove(linkage, placements, coordinateOf(draft, { link }), NEARLY_A_TURN, []) === NEARLY_A_TURN;
  return links.slice(0, MOST_CANDIDATES).find(turnsFully) ?? links.find(isCamshaft) ?? links.at(0);
}
