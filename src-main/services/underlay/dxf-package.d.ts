/** The part of the `dxf` package that is used. It has no types of its own. */
declare module 'dxf' {
  export interface Point {
    x?: number;
    y?: number;
    bulge?: number;
  }

  /** A key is present only if the file has its group code. */
  export interface Entity extends Point {
    type: string;
    layer?: string;
    visible?: boolean;
    paperSpace?: number;
    extrusionX?: number;
    extrusionY?: number;
    extrusionZ?: number;
    start?: Point;
    end?: Point;
    r?: number;
    /** Radians. */
    startAngle?: number;
    endAngle?: number;
    majorX?: number;
    majorY?: number;
    axisRatio?: number;
    vertices?: Point[];
    closed?: boolean;
    polygonMesh?: boolean;
    polyfaceMesh?: boolean;
    controlPoints?: Point[];
    knots?: number[];
    weights?: number[];
    degree?: number;
    block?: string;
    scaleX?: number;
    scaleY?: number;
    /** Degrees. */
    rotation?: number;
    columnCount?: number;
    rowCount?: number;
    columnSpacing?: number;
    rowSpacing?: number;
  }

  export interface Block extends Point {
    name?: string;
    xref?: string;
    entities?: Entity[];
  }

  export interface Parsed {
    header: { insUnits?: number };
    tables: { layers: Record<string, { flags?: number; colorNumber?: number } | undefined> };
    blocks: Block[];
    entities: Entity[];
  }

  export function parseString(text: string): Parsed;
}
