import { boxAround, type Box, type Vector } from '../../../basics/geometry.ts';
import type { Member } from '../../../project/model/gear.ts';
import type { PairAnalysis, PlanetaryAnalysis } from '../../../results/gears.ts';
import { finished, merged, type Sketch } from '../labels.ts';
import { ground, line, rectangle, type Pen } from '../marks.ts';
import { sleeve } from '../mechanism/symbols.ts';
import type { Shape, Tone } from '../shapes.ts';
import { MEMBER_TONES } from './planetary.ts';

/* Stages in section along their axes, with the input at the left. Radii are to scale; lengths along the axes are not. */

export type Stage = PairAnalysis | PlanetaryAnalysis;

/** A stage takes this many slots to either side of its middle. */
const HALF_WIDTH = 3;
const FRAME: Pen = { layer: 'frame' };

/** Draws one stage. Places are a count of slots from its middle, and metres above its input's axis. */
class Board {
  readonly shapes: Shape[] = [];
  readonly tags: Sketch['tags'][number][] = [];

  constructor(
    readonly at: (slots: number, height: number) => Vector,
    readonly first: boolean,
  ) {}

  path(tone: Tone, ...places: Vector[]): void {
    this.shapes.push(
      line(
        places.map((place) => this.at(...place)),
        { layer: 'gears', tone, weight: 'heavy' },
      ),
    );
  }

  /** The mark of a pitch circle, across a wheel's plane. */
  teeth(tone: Tone, slots: number, height: number): void {
    const [x, y] = this.at(slots, height);
    this.shapes.push(
      line(
        [
          [x - 1.5, y],
          [x + 1.5, y],
        ],
        { layer: 'gears', tone },
      ),
    );
  }

  wheel(tone: Tone, slots: number, axis: number, radius: number, name: string, side: number): void {
    this.path(tone, [slots, axis - radius], [slots, axis + radius]);
    for (const end of [-radius, radius]) this.teeth(tone, slots, axis + end);
    this.name(tone, name, [slots, axis + radius / 2], [side, 0]);
  }

  /** A shaft from a place out to one side of the stage, through a bearing. */
  shaft(tone: Tone, slots: number, axis: number, side: number): void {
    this.path(tone, [slots, axis], [side * HALF_WIDTH, axis]);
    // Between two stages, the output's bearing serves both.
    if (side > 0 || this.first) this.shapes.push(...sleeve(this.at(side * (HALF_WIDTH - 0.4), axis), 0, FRAME));
  }

  /** The bearing on which a planet turns, round its axle. */
  hub(tone: Tone, from: number, to: number, axis: number): void {
    const [[left, y], [right]] = [this.at(from, axis), this.at(to, axis)];
    const box = { left: left - 1.6, right: right + 1.6, bottom: y - 1.1, top: y + 1.1 };
    this.shapes.push(rectangle(box, { layer: 'gears', tone, fill: 'paper' }));
  }

  /** A fixed wall at a place, hatched on the side that `away` points to. */
  wall(place: Vector, [right, up]: Vector): void {
    const [x, y] = this.at(...place);
    this.shapes.push(...ground([x + 3 * up, y - 3 * right], [x - 3 * up, y + 3 * right], FRAME));
  }

  name(tone: Tone, text: string, place: Vector, toward: Vector): void {
    this.tags.push({ layer: 'text', text, tone, near: this.at(...place), toward });
  }
}

const count = (wheel: number | string, teeth: number): string => `z_{${wheel}} = ${teeth}`;

function drawPair(board: Board, { wheels: [first, second], centreDistance }: PairAnalysis): void {
  board.shaft(0, 0, 0, -1);
  board.wheel(0, 0, 0, first.workingRadius, count(1, first.teeth), -1);
  if (second.ring) {
    const [top, bottom] = [1, -1].map((side) => side * second.workingRadius - centreDistance);
    const lip = 0.12 * second.workingRadius;
    board.path(1, [0, top], [0, top + lip], [1, top + lip], [1, bottom - lip], [0, bottom - lip], [0, bottom]);
    for (const height of [top, bottom]) board.teeth(1, 0, height);
    board.name(1, count(2, second.teeth), [1, top], [1, 0]);
  } else board.wheel(1, 0, -centreDistance, second.workingRadius, count(2, second.teeth), 1);
  board.shaft(1, second.ring ? 1 : 0, -centreDistance, 1);
}

/** The height of the drum that carries a ring, clear of the planets. */
const drumHeight = ({ meshes: [inner, outer] }: PlanetaryAnalysis): number =>
  1.1 *
  Math.max(
    outer.wheels[1].pitchRadius,
    inner.centreDistance + Math.max(inner.wheels[1].pitchRadius, outer.wheels[0].pitchRadius),
  );

function drawPlanetary(board: Board, stage: PlanetaryAnalysis): void {
  const {
    gear: { teeth, stepped, input, held },
    meshes: [inner, outer],
  } = stage;
  const { sun, planet, ring, carrier } = MEMBER_TONES;
  // A held sun or carrier reaches the frame on the ring's side, inside its drum.
  const sideOf = (member: Member): number => ((member === held ? 'ring' : member) === input ? -1 : 1);
  const [axle, drum] = [inner.centreDistance, drumHeight(stage)];
  const [near, far] = stepped ? [-0.4, 0.4] : [0, 0];
  const arm = 1.2 * sideOf('carrier');

  board.wheel(sun, near, 0, inner.wheels[0].pitchRadius, count('a', teeth.sun), -sideOf('carrier'));
  if (held === 'sun') {
    board.path(sun, [near, 0], [1.2 * sideOf('sun'), 0]);
    board.wall([1.2 * sideOf('sun'), 0], [sideOf('sun'), 0]);
  } else board.shaft(sun, near, 0, sideOf('sun'));

  board.wheel(planet, near, axle, inner.wheels[1].pitchRadius, count('g', teeth.planet), -1);
  if (stepped) board.wheel(planet, far, axle, outer.wheels[0].pitchRadius, count('f', teeth.ringPlanet), 1);
  board.hub(planet, near, far, axle);
  board.path(carrier, [-0.6 * arm, axle], [arm, axle], [arm, held === 'carrier' ? axle : 0]);
  if (held === 'carrier') board.wall([arm, axle], [Math.sign(arm), 0]);
  else board.shaft(carrier, arm, 0, Math.sign(arm));
  board.name(carrier, 'H', [arm, held === 'carrier' ? axle : axle / 2], held === 'carrier' ? [0, -1] : [arm, 0]);

  const back = 1.9 * sideOf('ring');
  board.path(ring, [far, outer.wheels[1].pitchRadius], [far, drum]);
  board.teeth(ring, far, outer.wheels[1].pitchRadius);
  if (held === 'ring') board.wall([far, drum], [0, 1]);
  else {
    board.path(ring, [far, drum], [back, drum], [back, 0]);
    board.shaft(ring, back, 0, sideOf('ring'));
  }
  board.name(ring, count('b', teeth.ring), [far, drum], [1, 1]);
}

/** How far a stage reaches above and below its input's axis, and where its output's is, m. */
function heightsOf(stage: Stage): { top: number; bottom: number; output: number } {
  if (stage.type === 'planetary')
    return { top: drumHeight(stage), bottom: -stage.meshes[0].wheels[0].pitchRadius, output: 0 };
  const {
    wheels: [first, second],
    centreDistance,
  } = stage;
  const outside = (second.ring ? 1.12 : 1) * second.workingRadius;
  return {
    top: Math.max(first.workingRadius, outside - centreDistance),
    bottom: -centreDistance - outside,
    output: -centreDistance,
  };
}

/** A slot's width, m, and the height of each stage's input. */
function layOut(stages: readonly Stage[]): { slot: number; axes: number[] } {
  const heights = stages.map(heightsOf);
  const axes = heights.map((_, i) => heights.slice(0, i).reduce((sum, { output }) => sum + output, 0));
  return { slot: Math.max(...heights.map(({ top, bottom }) => top - bottom)) / 6, axes };
}

export function schemeExtent(stages: readonly Stage[]): Box {
  const { slot, axes } = layOut(stages);
  const corners = stages.map(heightsOf).flatMap(({ top, bottom }, i): Vector[] => [
    [(2 * i - 1) * HALF_WIDTH * slot, axes[i] + bottom],
    [(2 * i + 1) * HALF_WIDTH * slot, axes[i] + top],
  ]);
  return boxAround(corners) as Box;
}

export function drawStages(stages: readonly Stage[], scale: number): Shape[] {
  const { slot, axes } = layOut(stages);
  const boards = stages.map((stage, i) => {
    const at = (slots: number, height: number): Vector => [
      ((2 * i * HALF_WIDTH + slots) * slot) / scale,
      (axes[i] + height) / scale,
    ];
    const board = new Board(at, i === 0);
    if (stage.type === 'pair') drawPair(board, stage);
    else drawPlanetary(board, stage);
    return board;
  });
  return finished(merged(boards));
}
