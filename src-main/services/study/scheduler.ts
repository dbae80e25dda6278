import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Call } from '../../../shared/api/method.ts';
import { InputError } from '../../../shared/basics/fault.ts';
import { blankRows, rowWidth } from '../../solver/study/evaluation.ts';
import { designCount, type Batch, type Solved } from '../../solver/study/run.ts';
import { solveChunk, type Chunk, type SolvedChunk } from './chunk.ts';

/** Milliseconds of work in a chunk: long beside the cost of a message, and short beside a user's patience. */
const CHUNK_TIME = 30;
/** Milliseconds of work that are done here sooner than they could be handed over, as in a local polish. */
const NOT_WORTH_SENDING = 2;
const TRIES = 2;

/** Shares a study's batches among threads. Each row has its own place, so their number and order never show. */
export class Scheduler {
  /** What one design took in the latest chunk, ms. */
  private cost?: number;

  constructor(
    private readonly call: Call,
    private readonly threads: number,
    private readonly signal: AbortSignal,
  ) {}

  /** `onSolved` is told how many more designs are done. */
  async solve(batch: Batch, onSolved: (count: number) => void): Promise<Solved> {
    const { plan, designs } = batch;
    const [count, size] = [designCount(batch), plan.names.length];
    const rows = blankRows(plan, count);
    const here = this.cost !== undefined && this.cost * count < NOT_WORTH_SENDING;
    let next = 0;

    const work = async (): Promise<void> => {
      while (next < count && !this.signal.aborted) {
        const first = next;
        const length = here ? count : this.chunkLength(count - first);
        next += length;
        const chunk = { plan, designs: designs.slice(first * size, (first + length) * size) };
        const solved = here ? await nextTurn().then(() => solveChunk(chunk)) : await this.send(chunk);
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
    const share = Math.max(left / this.threads, Math.min(left, NOT_WORTH_SENDING / this.cost));
    return Math.ceil(Math.min(CHUNK_TIME / this.cost, share));
  }

  /** Undefined if cancelled. A chunk whose thread dies is given to a new one. */
  private async send(chunk: Chunk): Promise<SolvedChunk | undefined> {
    for (let tries = 1; ; tries++) {
      // A signal of its own lets the pool's listener go when the chunk is done.
      const own = new AbortController();
      const cancel = (): void => own.abort();
      this.signal.addEventListener('abort', cancel);
      const outcome = await this.call('solve', chunk, { signal: own.signal });
      this.signal.removeEventListener('abort', cancel);
      if (outcome.ok) return outcome.value as SolvedChunk;
      if (this.signal.aborted) return undefined;
      if (tries === TRIES) throw new InputError(outcome.faults);
    }
  }
}
