import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Call } from '../../../shared/api/method.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { Reader } from '../../../shared/project/model/reader.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { checkStudyUnits } from '../../../shared/results/measure/check-units.ts';
import type { StudyProgress, StudyResult } from '../../../shared/results/studies.ts';
import { designCount } from '../../solver/study/run.ts';
import { study } from '../../solver/study/study.ts';
import { ThreadPool } from '../threads/pool.ts';
import { startWorker } from '../threads/start.ts';
import { Scheduler } from './scheduler.ts';

export interface StudyOptions<Progress = StudyProgress> {
  /** The number of worker threads, one per core by default. The result does not depend on it. */
  threads?: number;
  /** Ends the study at once, with what it has found so far. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Milliseconds. */
const REPORT_EVERY = 100;
const IDLE_TIMEOUT = 60_000;

let pool: ThreadPool | undefined;
let running = 0;
let idleTimer: NodeJS.Timeout | undefined;

function closePool(): void {
  void pool?.close();
  pool = undefined;
}

/** Threads are reused by the next study until an idle timeout. Idle threads never keep the process alive. */
export async function withThreads<T>(
  { threads = availableParallelism(), signal = new AbortController().signal }: Omit<StudyOptions, 'onProgress'>,
  work: (call: Call, count: number, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const count = new Reader(new Map()).whole('threads', Math.min(threads, LIMITS.threads), 1, LIMITS.threads);
  setMaxListeners(0, signal);
  clearTimeout(idleTimer);
  running++;
  pool ??= new ThreadPool(() => startWorker('designs'), { mostThreads: LIMITS.threads });
  try {
    return await work(pool.call, count, signal);
  } finally {
    if (--running === 0) idleTimer = setTimeout(closePool, IDLE_TIMEOUT).unref();
  }
}

/** Runs a study with the scheduler that solves its batches. */
export async function runWith(
  scheduler: Scheduler,
  project: Project,
  id: string,
  onProgress?: StudyOptions['onProgress'],
): Promise<StudyResult> {
  checkStudyUnits(project, id);
  const run = study(project, id);
  let [designs, reported] = [0, -Infinity];
  let step = run.next();
  while (!step.done) {
    const [batch, before] = [step.value, designs];
    const solved = await scheduler.solve(batch, (count) => {
      designs += count;
      if (performance.now() - reported < REPORT_EVERY) return;
      reported = performance.now();
      const fraction = batch.progress.fraction + (batch.share * (designs - before)) / designCount(batch);
      onProgress?.({ ...batch.progress, fraction, designs });
    });
    step = run.next(solved);
  }
  return step.value;
}

/** Runs the project's study of this name on worker threads, or throws an `InputError` that says what is wrong with it. */
export async function runStudy(project: Project, id: string, options: StudyOptions = {}): Promise<StudyResult> {
  return withThreads(options, (call, count, signal) =>
    runWith(new Scheduler(call, count, signal), project, id, options.onProgress),
  );
}
