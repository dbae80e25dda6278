/** The largest inputs that are accepted. Each is far above real use, and is checked before the work that it guards. */
export const LIMITS = {
  /** Characters in a project file. */
  fileLength: 4_000_000,
  /** Bytes in any file that is opened or imported. */
  fileBytes: 100_000_000,
  nesting: 32,
  /** Numbers, texts, lists and objects in a project file. */
  fileValues: 400_000,
  /** Keys in one object of a project file. */
  keys: 5000,
  links: 500,
  /** Links in one Assur group. */
  groupLinks: 24,
  /** The maximum magnitude of any number in a project, so that products of several stay finite. */
  magnitude: 1e30,
  parameters: 2000,
  steps: 100_000,
  /** Values over all the series of one analysis. */
  values: 50_000_000,
  /** Values in the series of one JSON or CSV file. */
  textValues: 20_000_000,
  /** Driver travel, degrees. */
  cycle: 36_000,
  /** Points of a curved slot. */
  slotPoints: 500,
  drivers: 100,
  /** Segments or table rows of one driver's motion over the duration, with its repeats. */
  motionPieces: 20_000,
  /** Equal cylinders that share one driver's force. */
  cylinders: 100,
  stops: 100,
  /** Time steps of a free motion, and its evaluations weighted by its links and its joints with friction. */
  freeSteps: 50_000,
  freeWork: 10_000_000,
  cams: 50,
  /** Segments of one cam. */
  camSegments: 360,
  /** Rows of one cam's lift table. */
  camTableRows: 4000,
  /** Rows of a cam's curves; a larger number of steps is reduced to this. */
  camSteps: 36_000,
  /** Pairs, planetary stages and trains; also the stages of one train. */
  gears: 50,
  teeth: 1000,
  rackTeeth: 10_000,
  planets: 24,
  /** Teeth on the largest wheel that a search tries. */
  searchTeeth: 400,
  /** Characters in a table that is pasted or read from a text file. */
  tableLength: 5_000_000,
  tableRows: 100_000,
  tableColumns: 1000,
  /** Bytes that are unzipped to read a workbook. */
  unzippedBytes: 30_000_000,
  /** Points, links or other parts of one kind in another program's file, and the magnitude of its numbers. */
  importedParts: 1000,
  importedMagnitude: 1e9,
  /** Bytes in a DXF or SVG underlay, and the vertices of a DXF with its blocks expanded. */
  underlayBytes: 30_000_000,
  underlayVertices: 50_000,
  /** An underlay's picture is reduced to this many pixels along its longer side, and to this many bytes. */
  underlayPixels: 2400,
  underlayPictureBytes: 600_000,
  /** Vertices of the outline that is attached to one link. */
  outlineVertices: 3000,
  /** Values in an exported workbook. */
  workbookCells: 10_000_000,
  /** Charts that the user adds, and the series in one of them. */
  charts: 50,
  chartSeries: 60,
  /** Numbered positions on the Motion sheet. */
  sheetPositions: 72,
  /** Characters in a field of the title block. */
  titleFieldLength: 500,
  /** Links of a mechanism whose polygons and free bodies are drawn. */
  sheetLinks: 60,
  /** Designs that one study solves. */
  studyDesigns: 1_000_000,
  /** Values that one study stores, over all its designs. */
  studyValues: 20_000_000,
  /** Parameters that one study varies. */
  studyParameters: 50,
  /** Measures of one study; also its curves, its paths and its constraints. */
  studyMeasures: 50,
  /** Random samples of a tolerance study. */
  samples: 100_000,
  variants: 24,
  /** Variants in one batch, and bytes in the archive that the window makes of their documents. */
  batchVariants: 1000,
  archiveBytes: 500_000_000,
  /** Rows of the target of a fit. */
  targetRows: 2000,
  threads: 256,
  /** Characters in the SVG of a saved picture, and pixels in its PNG. */
  pictureLength: 20_000_000,
  picturePixels: 80_000_000,
  /** Frames in one cycle of an animation, and pixels along its longer side. */
  animationFrames: 1000,
  animationPixels: 2400,
  expressionLength: 1000,
  nameLength: 100,
  /** Rows in a user’s list of motors. */
  motors: 10_000,
  /**
   * Force solutions, weighted by the linkage's size. The limit applies separately to the steady state and the start-up.
   */
  motionWork: 3_000_000,
} as const;
