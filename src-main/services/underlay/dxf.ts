import type { Block, Entity } from 'dxf';
import type { DrawingSource } from '../../../shared/api/methods/read-underlay.ts';
import { mappedPolyline, subdivided, writePolylines, type ArcPolyline } from '../../../shared/basics/arc-polyline.ts';
import { InputError, refuse } from '../../../shared/basics/fault.ts';
import { add, cross, dot, norm, rotated, scaled, subtract, type Vector } from '../../../shared/basics/geometry.ts';
import { joined, quoted, shortened, type Text } from '../../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { dxfFaults, dxfNotes } from '../../texts/underlay.ts';
import { curvesOf, hasOnlyFitPoints, placeOf } from './dxf-curves.ts';
import { NAME_MARK, parseDxf, type DxfFile } from './dxf-records.ts';
import { joinEnds } from './join-ends.ts';

/** Millimetres in a unit, by the value of `$INSUNITS`. */
const UNITS = [0, 25.4, 304.8, 1_609_344, 1, 10, 1e3, 1e6, 25.4e-6, 25.4e-3, 914.4, 1e-7, 1e-6, 1e-3, 100, 1e4, 1e5];
/** These entities are given in the axes of their own plane, which are mirrored if it faces down. */
const IN_OWN_PLANE = ['CIRCLE', 'ARC', 'LWPOLYLINE', 'POLYLINE', 'INSERT'];
/** Degrees between the points of an arc that an insert stretches into an ellipse. */
const STRETCHED_STEP = 2;
const FROZEN = 1;
const LISTED_TYPES = 12;

type Remark = 'hidden' | 'paperSpace' | 'tilted' | 'invalid' | 'missingBlock' | 'fitPoints';

/** An affine mapping, as the images of the origin and of the two unit vectors. */
interface Axes {
  origin: Vector;
  x: Vector;
  y: Vector;
}

const along = ({ x, y }: Axes, at: Vector): Vector => add(scaled(x, at[0]), scaled(y, at[1]));
const placeIn = (axes: Axes, at: Vector): Vector => add(axes.origin, along(axes, at));

function placedLine(axes: Axes, line: ArcPolyline): ArcPolyline {
  const [x, y] = [norm(axes.x), norm(axes.y)];
  const keepsCircles = Math.abs(x - y) <= 1e-9 * x && Math.abs(dot(axes.x, axes.y)) <= 1e-9 * x * y;
  const chords = (): ArcPolyline => ({
    ...line,
    vertices: subdivided(line, STRETCHED_STEP).vertices.map((vertex) => ({ ...vertex, bulge: 0 })),
  });
  return mappedPolyline(keepsCircles ? line : chords(), (at) => placeIn(axes, at), cross(axes.x, axes.y) < 0);
}

const tally = <Key>(counts: Map<Key, number>, key: Key): void => void counts.set(key, (counts.get(key) ?? 0) + 1);

/** Collects the lines of a drawing, with its blocks expanded, and counts what it leaves out. */
class Collector {
  /** The lines of each layer of each insert, which are joined among themselves first. */
  readonly groups: ArcPolyline[][] = [];
  private readonly blocks: Map<string | undefined, Block>;
  private readonly remarks = new Map<Remark, number>();
  private readonly skipped = new Map<string, number>();
  private vertices = 0;
  private visits = 0;

  constructor(private readonly file: DxfFile) {
    this.blocks = new Map(file.blocks.map((block) => [block.name, block]));
  }

  private visit(vertices = 0): void {
    this.vertices += vertices;
    if (this.vertices > LIMITS.underlayVertices || ++this.visits > 10 * LIMITS.underlayVertices)
      refuse(dxfFaults.tooDetailed({ limit: LIMITS.underlayVertices }));
  }

  private whyLeftOut(entity: Entity, inBlock: boolean): Remark | undefined {
    const { type, layer = '', visible, paperSpace, extrusionX = 0, extrusionY = 0, extrusionZ = 1 } = entity;
    // Within a block, layer 0 stands for the layer of the insert.
    const { flags = 0, colorNumber = 0 } =
      (inBlock && layer === `${NAME_MARK}0` ? {} : this.file.tables.layers[layer]) ?? {};
    if (paperSpace && !inBlock) return 'paperSpace';
    if (visible === false || flags & FROZEN || colorNumber < 0) return 'hidden';
    const hasPlane = type === 'ELLIPSE' || IN_OWN_PLANE.includes(type);
    return hasPlane && Math.hypot(extrusionX, extrusionY) >= 1e-6 * Math.abs(extrusionZ) ? 'tilted' : undefined;
  }

  private insert(entity: Entity, outer: Axes, within: readonly string[]): void {
    const { block: name = '', scaleX = 1, scaleY = 1, rotation = 0, columnSpacing = 0, rowSpacing = 0 } = entity;
    const block = this.blocks.get(name);
    if (!block?.entities || block.xref) return tally(this.remarks, 'missingBlock');
    if (within.includes(name)) refuse(dxfFaults.cyclicBlock({ name: quoted(name.slice(NAME_MARK.length)) }));
    if (within.length >= LIMITS.nesting) refuse(dxfFaults.deepBlocks({ limit: LIMITS.nesting }));
    const [x, y] = [along(outer, rotated([scaleX, 0], rotation)), along(outer, rotated([0, scaleY], rotation))];
    const base = along({ ...outer, x, y }, [block.x ?? 0, block.y ?? 0]);
    for (let row = 0; row < Math.max(1, entity.rowCount ?? 1); row++) {
      for (let column = 0; column < Math.max(1, entity.columnCount ?? 1); column++) {
        const at = add(placeOf(entity), rotated([column * columnSpacing, row * rowSpacing], rotation));
        this.add(block.entities, { origin: subtract(placeIn(outer, at), base), x, y }, [...within, name]);
      }
    }
  }

  private linesOf(entity: Entity, axes: Axes): ArcPolyline[] {
    // A spline is flattened before its vertices can be counted.
    if ((entity.controlPoints ?? []).length > LIMITS.underlayVertices / 10) this.visit(Infinity);
    const lines = curvesOf(entity).map((curve) => {
      this.visit(curve.vertices.length);
      const line = placedLine(axes, curve);
      this.visit(line.vertices.length - curve.vertices.length);
      return line;
    });
    const numbers = lines.flatMap(({ vertices }) => vertices.flatMap(({ at, bulge }) => [...at, bulge]));
    if (numbers.length === 0 || numbers.some(Number.isNaN)) {
      this.visit(entity.controlPoints?.length ?? entity.vertices?.length);
      tally(this.remarks, 'invalid');
      return [];
    }
    if (numbers.some((value) => Math.abs(value) > LIMITS.importedMagnitude)) refuse(dxfFaults.tooFar);
    if (hasOnlyFitPoints(entity)) tally(this.remarks, 'fitPoints');
    return lines;
  }

  /** `within` names the blocks that lead to these entities. */
  add(entities: readonly Entity[], axes: Axes, within: readonly string[] = []): void {
    const layers = new Map<string | undefined, ArcPolyline[]>();
    this.visit();
    for (const type of this.file.skipped.get(within.at(-1) ?? '') ?? []) {
      this.visit();
      tally(this.skipped, type);
    }
    for (const entity of entities) {
      this.visit();
      const remark = this.whyLeftOut(entity, within.length > 0);
      const facesDown = IN_OWN_PLANE.includes(entity.type) && (entity.extrusionZ ?? 1) < 0;
      const own = facesDown ? { ...axes, x: scaled(axes.x, -1) } : axes;
      if (remark) tally(this.remarks, remark);
      else if (entity.polygonMesh || entity.polyfaceMesh) tally(this.skipped, 'MESH');
      else if (entity.type === 'INSERT') this.insert(entity, own, within);
      else {
        const lines = layers.get(entity.layer) ?? [];
        lines.push(...this.linesOf(entity, own));
        layers.set(entity.layer, lines);
      }
    }
    for (const lines of layers.values()) this.groups.push(lines);
  }

  notes(): Text[] {
    const types = [...this.skipped].sort((a, b) => b[1] - a[1]).map(([type, count]) => `${shortened(type)} (${count})`);
    const entities = joined(types.length > LISTED_TYPES ? [...types.slice(0, LISTED_TYPES), '…'] : types);
    return [
      ...(types.length > 0 ? [dxfNotes.unsupported({ entities })] : []),
      ...[...this.remarks].map(([remark, count]) => dxfNotes[remark]({ count })),
    ];
  }
}

/** The lines of a DXF drawing's model space, seen from above, in millimetres. */
export function readDxf(text: string): DrawingSource {
  const file = parseDxf(text);
  const stated = UNITS[file.header.insUnits ?? 0];
  const size = stated || 1;
  const collector = new Collector(file);
  collector.add(file.entities, { origin: [0, 0], x: [size, 0], y: [0, size] });
  const [lines, notes] = [joinEnds(collector.groups.flatMap(joinEnds)), collector.notes()];
  if (!lines.some(({ vertices }) => vertices.length > 1))
    throw new InputError([dxfFaults.empty, ...notes].map((cause) => ({ text: cause, path: [] })));
  const units = stated === 1 ? [] : [stated ? dxfNotes.units({ size }) : dxfNotes.noUnits];
  return { type: 'drawing', lines: writePolylines(lines), notes: [...units, ...notes] };
}
