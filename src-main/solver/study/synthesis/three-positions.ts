import {
  add,
  angleOf,
  cross,
  dot,
  norm,
  perpendicular,
  scaled,
  subtract,
  toLocal,
  toWorld,
  type Placement,
  type Vector,
} from '../../../../shared/basics/geometry.ts';
import type { Filler, Text } from '../../../../shared/basics/i18n/text.ts';
import { demandTexts, synthesisFaults } from '../../../../shared/basics/i18n/texts/synthesis.ts';
import type { Reader } from '../../../../shared/project/model/reader.ts';
import type { StudyOf } from '../../../../shared/project/schema/studies.ts';
import { atPosition, passageThrough, type Passage } from './defects.ts';
import { fourBarSections, type Requirement, type FourBar, type SynthesisedMechanism } from './mechanism.ts';

type Entry = StudyOf<'three-positions'>;

/** One side of the four-bar: its pivot in global coordinates, and its pin in the moving body's axes. */
interface Side {
  pivot: Vector;
  pin: Vector;
}

/** With u = b − a and v = c − a, the centre is a + (|u|²v − |v|²u)⊥ / (2·v × u). */
function circumcentre([a, b, c]: Vector[]): Vector | undefined {
  const [u, v] = [subtract(b, a), subtract(c, a)];
  if (Math.abs(cross(u, v)) <= 1e-9 * Math.max(norm(u), norm(v)) ** 2) return undefined;
  const moment = subtract(scaled(v, dot(u, u)), scaled(u, dot(v, v)));
  return add(a, scaled(perpendicular(moment), 1 / (2 * cross(v, u))));
}

/**
 * A pivot is the circumcentre of its pin's three positions. By inversion, a pin is the circumcentre of its pivot's
 * three positions in the body's axes.
 */
function readSides({ pins, pivots }: Entry, poses: Placement[], reader: Reader): Side[] {
  const given = (pins && pivots ? undefined : (pins ?? pivots)) ?? reader.refuse(synthesisFaults.pinsOrPivots);
  const list = reader.at(pins ? 'pins' : 'pivots');
  return given.map((pair, i) => {
    const point = list.vector(i, pair);
    const places = poses.map((pose) => (pins ? toWorld : toLocal)(pose, point));
    const centre = circumcentre(places) ?? list.refuse(synthesisFaults.inLine, i);
    return pins ? { pin: point, pivot: centre } : { pin: centre, pivot: point };
  });
}

const fourBarAt = (pose: Placement, [crank, rocker]: Side[]): FourBar => ({
  O: crank.pivot,
  A: toWorld(pose, crank.pin),
  B: toWorld(pose, rocker.pin),
  C: rocker.pivot,
});

function madeFrom(sides: Side[], poses: Placement[], passage: Passage): SynthesisedMechanism {
  const coupler = { origin: sides[0].pin, angle: angleOf(subtract(sides[1].pin, sides[0].pin)) };
  const demands = poses.flatMap(({ origin, angle }, i): Requirement[] => {
    const label = (what: Filler): Text => demandTexts.position({ number: i + 1, what });
    const turned = `${atPosition('link.coupler.angle', passage, i)} - (${coupler.angle.toFixed(11)})`;
    return [
      { label: label('x'), quantity: 'length', asked: origin[0], measure: atPosition('point.P.x', passage, i) },
      { label: label('y'), quantity: 'length', asked: origin[1], measure: atPosition('point.P.y', passage, i) },
      { label: label(demandTexts.angle), quantity: 'angle', asked: angle, measure: turned },
    ];
  });
  const options = { ...passage, traced: toLocal(coupler, [0, 0]) };
  return {
    sections: fourBarSections(fourBarAt(poses[0], sides), options),
    demands,
    travels: passage.travels,
    sides: { pins: sides.map(({ pin }) => pin), pivots: sides.map(({ pivot }) => pivot) },
  };
}

/** A four-bar whose coupler carries a body through three positions. Either side may drive; one that turns fully is preferred. */
export function synthesiseThreePositions(entry: Entry, reader: Reader): SynthesisedMechanism {
  const poses = entry.positions.map(({ x, y, angle }, i): Placement => {
    const pose = reader.at('positions', i);
    return { origin: [pose.number('x', x), pose.number('y', y)], angle: pose.number('angle', angle) };
  });
  const given = readSides(entry, poses, reader);
  const directions = entry.direction ? [entry.direction === 'clockwise' ? -1 : 1] : [1, -1];
  const choices = [given, given.toReversed()].map((sides) => {
    const passage = passageThrough(
      poses.map((pose) => fourBarAt(pose, sides)),
      directions,
    );
    return { sides, passage, merit: 'defect' in passage ? 0 : passage.cycle === 360 ? 2 : 1 };
  });
  const { sides, passage } = choices[choices[1].merit > choices[0].merit ? 1 : 0];
  return 'defect' in passage ? reader.refuse(passage.defect, 'positions') : madeFrom(sides, poses, passage);
}
