import type { Call } from '../../../shared/api/method.ts';
import { InputError } from '../../../shared/basics/fault.ts';

const TRIES = 2;

/** Sends work to a thread. Resolves to undefined if it is cancelled. If the thread dies, the work is retried on a new one. */
export async function send<T>(
  call: Call,
  name: 'solve' | 'search',
  work: unknown,
  signal: AbortSignal,
): Promise<T | undefined> {
  for (let tries = 1; ; tries++) {
    // A separate signal lets the pool's listener be released when the work is done.
    const own = new AbortController();
    const cancel = (): void => own.abort();
    signal.addEventListener('abort', cancel);
    const outcome = await call(name, work, { signal: own.signal });
    signal.removeEventListener('abort', cancel);
    if (outcome.ok) return outcome.value as T;
    if (signal.aborted) return undefined;
    if (tries === TRIES) throw new InputError(outcome.faults);
  }
}
