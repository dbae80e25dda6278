import { isCollection, isMap, isNode, isScalar, isSeq, parseDocument, type Document } from 'yaml';
import { refuse } from '../../../../shared/basics/fault.ts';
import { quoted, type Text } from '../../../../shared/basics/i18n/text.ts';
import { importFaults, pyslvsTexts as texts } from '../../../texts/import.ts';
import { limitParts } from '../drawn.ts';
import { refuseAt } from '../position.ts';
import { parseExpression, type PyslvsJoint } from './expression.ts';

export interface PyslvsFile {
  joints: PyslvsJoint[];
  /** The places of two joints in the expression. */
  inputs: [base: number, driver: number][];
  /** The keys that hold something which is not imported. */
  unread: string[];
}

const UNREAD_KEYS = ['storage', 'path', 'slider_path', 'collection', 'triangle', 'algorithm'];

function parsed(source: string): Document {
  try {
    return parseDocument(source, { uniqueKeys: false, prettyErrors: false });
  } catch (error) {
    if (error instanceof RangeError) refuse(importFaults.tooDeep);
    throw error;
  }
}

/** Reads the nodes as they stand, so that no alias is expanded and no tag builds an object. */
export function readDocument(source: string): PyslvsFile {
  const { errors, contents } = parsed(source);
  const refuseNode = (node: unknown, text: Text): never =>
    refuseAt(source, (isNode(node) && node.range?.[0]) || 0, text);
  if (errors.length > 0) refuseAt(source, errors[0].pos[0], texts.badYaml({ reason: quoted(errors[0].message) }));
  if (!isMap(contents)) refuse(texts.noMechanism);
  const valueOf = (key: string): unknown => contents.get(key, true);

  const expression = valueOf('mechanism');
  if (!isScalar(expression) || typeof expression.value !== 'string') return refuseNode(expression, texts.noMechanism);
  const joints = parseExpression(expression.value, (offset, cause) =>
    refuseNode(expression, texts.inExpression({ place: offset + 1, cause })),
  );

  const badInput = (node: unknown): never => refuseNode(node, texts.badInput({ last: joints.length - 1 }));
  const placeOf = (node: unknown): number =>
    isScalar(node) && typeof node.value === 'number' && node.value in joints ? node.value : badInput(node);
  const list = valueOf('input');
  const isEmpty = (node: unknown): boolean =>
    isCollection(node) ? node.items.length === 0 : !node || (isScalar(node) && !node.value);
  const pairs = isEmpty(list) ? [] : isSeq(list) ? list.items : badInput(list);
  limitParts(pairs.length);
  const inputs = pairs.map((pair): [number, number] =>
    isSeq(pair) && pair.items.length === 2 ? [placeOf(pair.items[0]), placeOf(pair.items[1])] : badInput(pair),
  );
  const unread = UNREAD_KEYS.filter((key) => !isEmpty(valueOf(key)));
  // Pyslvs writes the background's settings even if there is no picture.
  if (!isEmpty(contents.getIn(['background', 'background'], true))) unread.push('background');
  return { joints, inputs, unread };
}
