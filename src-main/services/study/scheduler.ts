import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Call } from '../../../shared/api/method.ts';
import { blankRows, rowWidth } from '../../solver/study/evaluation.ts';
import { designCount, type Batch, type Solved } from '../../solver/study/run.ts';
import { solveChunk, type SolvedChunk } from './chunk.ts';
import { send } from './send.ts';

/**
 * The target duration of a chunk, ms. It is long compared with a message's overhead, but short enough to stay
 * responsive.
 */
const CHUNK_TIME = 30;
/**
 * Work shorter than this, in ms, runs on this thread because sending it would take longer, as in a local refinement.
 */
const INLINE_TIME = 2;

/**
 * Distributes a study's batches among threads. Each row has a fixed index, so the result does not depend on the number
 * of threads or on their timing.
 */
export class Scheduler {
  /** The time per design in the latest chunk, ms. */
  private cost?: number;

  constructor(
    private readonly call: Call,
    private readonly threads: number,
    private readonly signal: AbortSignal,
  ) {}

  /** `onSolved` receives the number of newly solved designs. */
  async solve(batch: Batch, onSolved: (count: number) => void): Promise<Solved> {
    const { plan, designs } = batch;
    const [count, size] = [designCount(batch), plan.names.length];
    const rows = blankRows(plan, count);
    const here = this.cost !== undefined && this.cost * count < INLINE_TIME;
    let next = 0;

    const work = async (): Promise<void> => {
      while (next < count && !this.signal.aborted) {
        const first = next;
        const length = here ? count : this.chunkLength(count - first);
        next += length;
        const chunk = { plan, designs: designs.slice(first * size, (first + length) * size) };
        const solved = here
          ? await nextTurn().then(() => solveChunk(chunk))
          : await send<SolvedChunk>(this.call, 'solve', chunk, this.signal);
        if (!solved) return;
        rows.set(solved.rows, first * rowWidth(plan));
        this.cost = solved.milliseconds / length;
        onSolved(length);
      }
    };

    try {
      await Promise.all(Array.from({ length: Math.min(this.threads, count) }, work));
    } finally {
      next = count;
    }
    return { rows, stopped: this.signal.aborted };
  }

  /** Towards the end of a batch chunks shrink, so that the threads finish together. */
  private chunkLength(left: number): number {
    if (this.cost === undefined) return 1;
    const share = Math.max(left / this.threads, Math.min(left, INLINE_TIME / this.cost));
    return Math.ceil(Math.min(CHUNK_TIME / this.cost, share));
  }
}
