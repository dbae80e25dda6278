const OWNER = String.raw`point|link|joint|load|cam|gear|drive\.counterweight|drive\.motion\.joint`;
const ID = String.raw`[^.,()[\]"]+`;
const FIELD = String.raw`[a-z]\w*`;

/**
 * The pattern of a result name. A name needs an owner, an id and a field, so everything between the two dots is the id,
 * including signs and digits: `link.con-rod.omega`, `link.2.omega`.
 */
export const RESULT_NAME = String.raw`(?:${OWNER})\.${ID}\.${FIELD}`;

const PARTS = new RegExp(String.raw`(${OWNER})\.(${ID})\.(${FIELD})(?![\p{L}\p{N}_$])`, 'uy');

/** The result's name that starts at this index, and where it ends. No sign in its id is taken for an operator. */
export function resultNameAt(source: string, start: number): { name: string; end: number } | undefined {
  PARTS.lastIndex = start;
  const [, owner, id, field] = PARTS.exec(source) ?? [];
  return owner ? { name: `${owner}.${id.trim()}.${field}`, end: PARTS.lastIndex } : undefined;
}
