import { prepareSolver, type EvaluationPlan } from '../../solver/study/evaluation.ts';

/** The designs that one thread takes at a time. */
export interface Chunk {
  plan: EvaluationPlan;
  designs: Float64Array;
}

export interface SolvedChunk {
  rows: Float64Array<ArrayBuffer>;
  milliseconds: number;
}

export function solveChunk({ plan, designs }: Chunk): SolvedChunk {
  const start = performance.now();
  const rows = prepareSolver(plan)(designs);
  return { rows, milliseconds: performance.now() - start };
}
