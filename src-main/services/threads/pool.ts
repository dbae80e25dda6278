import type { Worker } from 'node:worker_threads';
import type { Call, CallOptions } from '../../../shared/api/method.ts';
import type { Message, Reply } from '../../../shared/api/transport.ts';
import { failure, type Outcome } from '../../../shared/basics/fault.ts';
import { callTexts } from '../../../shared/basics/i18n/texts/hosts.ts';
import { messageOf } from '../dispatch.ts';

/** This is enough for an export and a gallery of thumbnails to leave one thread free for the next edit. */
const MAX_THREADS = 3;
/** The grace period, in ms, in which cancelled work may finish by itself, because a warm thread is worth keeping. */
const GRACE = 1000;

interface Task extends CallOptions {
  message: Extract<Message, { type: 'call' }>;
  answer: (outcome: Outcome<unknown>) => void;
}

interface PoolOptions {
  mostThreads?: number;
  /** The methods that stop by themselves when they are cancelled, and return a partial result. */
  stopThemselves?: readonly string[];
}

/** Runs calls on worker threads, one call to a thread. A thread that dies fails its own call and no other. */
export class ThreadPool {
  private readonly tasks = new Map<Worker, Task | undefined>();
  private readonly queue: Task[] = [];

  constructor(
    private readonly start: () => Worker,
    private readonly options: PoolOptions = {},
  ) {}

  readonly call: Call = (name, request, options = {}) =>
    new Promise((answer) => {
      const task: Task = { ...options, message: { type: 'call', id: '', name, request }, answer };
      if (options.signal?.aborted) return answer(failure(callTexts.cancelled));
      options.signal?.addEventListener('abort', () => this.cancel(task), { once: true });
      this.queue.push(task);
      this.assign();
    });

  /** Starts a thread ahead of the first call. */
  warm(): void {
    if (this.tasks.size === 0) this.spawn().unref();
  }

  async close(): Promise<void> {
    for (const task of this.queue.splice(0)) task.answer(failure(callTexts.cancelled));
    await Promise.all([...this.tasks.keys()].map((worker) => worker.terminate()));
  }

  private threadOf(task: Task | undefined): Worker | undefined {
    return [...this.tasks].find(([, running]) => running === task)?.[0];
  }

  private assign(): void {
    while (this.queue.length > 0) {
      const worker =
        this.threadOf(undefined) ??
        (this.tasks.size < (this.options.mostThreads ?? MAX_THREADS) ? this.spawn() : undefined);
      if (!worker) return;
      const [task] = this.queue.splice(0, 1);
      this.tasks.set(worker, task);
      worker.ref();
      worker.postMessage(task.message);
    }
  }

  private spawn(): Worker {
    const worker = this.start();
    this.tasks.set(worker, undefined);
    worker.on('message', (reply: Reply) => this.receive(worker, reply));
    worker.on('error', (error) => this.drop(worker, messageOf(error)));
    worker.on('exit', (code) => this.drop(worker, `exit ${code}`));
    return worker;
  }

  private receive(worker: Worker, reply: Reply): void {
    const task = this.tasks.get(worker);
    if (!task) return;
    if (reply.type === 'progress') return task.onProgress?.(reply.progress);
    task.answer(reply.outcome);
    this.tasks.set(worker, undefined);
    worker.unref();
    this.assign();
  }

  private drop(worker: Worker, reason: string): void {
    this.tasks.get(worker)?.answer(failure(callTexts.workerStopped({ reason })));
    this.tasks.delete(worker);
    this.assign();
  }

  private cancel(task: Task): void {
    const running = this.threadOf(task);
    if (running && this.options.stopThemselves?.includes(task.message.name)) {
      return running.postMessage({ type: 'cancel', id: task.message.id } satisfies Message);
    }
    task.answer(failure(callTexts.cancelled));
    if (this.queue.includes(task)) this.queue.splice(this.queue.indexOf(task), 1);
    setTimeout(() => {
      const worker = this.threadOf(task);
      if (!worker) return;
      this.drop(worker, 'cancelled');
      void worker.terminate();
    }, GRACE).unref();
  }
}
