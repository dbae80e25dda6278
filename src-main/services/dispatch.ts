import type { Call, Handlers, Job, Methods } from '../../shared/api/method.ts';
import { messageSchema, type Reply } from '../../shared/api/transport.ts';
import { failure, formatPath, InputError, type Outcome, type Path } from '../../shared/basics/fault.ts';
import { callTexts } from '../../shared/basics/i18n/texts/hosts.ts';
import { own } from '../../shared/basics/names.ts';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Like `attempt`, but it waits for the work, and a defect becomes a fault too. */
export async function settle<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (error instanceof InputError) return { ok: false, faults: error.faults };
    console.error(error);
    return failure(callTexts.defect({ reason: messageOf(error) }));
  }
}

export function valueOf<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  throw new InputError(outcome.faults);
}

const noSuchMethod: Call = async (name) => failure(callTexts.badRequest({ reason: name }));

/** Checks each request against its method's schema, and runs its handler. Other names go on to `next`. */
export function dispatcher<All extends Methods>(
  methods: All,
  handlers: Partial<Handlers<All>>,
  next: Call = noSuchMethod,
): Call {
  const byName = handlers as Record<string, (request: unknown, job: Job) => unknown>;
  return async (name, request, options = {}) => {
    const handler = own(byName, name);
    if (!handler) return next(name, request, options);
    const checked = methods[name].request.safeParse(request);
    if (!checked.success) {
      const [{ path, message }] = checked.error.issues;
      return failure(callTexts.badRequest({ reason: `${formatPath([name, ...(path as Path)])}: ${message}` }));
    }
    const { signal = new AbortController().signal, onProgress = () => {} } = options;
    return settle(() => handler(checked.data, { signal, report: onProgress }));
  };
}

export interface MessageRouter {
  /** Resolves once the message has been handled, with false if it was malformed. */
  receive(message: unknown, reply: (reply: Reply) => void): Promise<boolean>;
  cancelAll(): void;
}

/** Turns a window's messages into calls, and keeps the running ones for cancelling. */
export function messageRouter(call: Call): MessageRouter {
  const running = new Map<string, AbortController>();
  return {
    async receive(unchecked, reply) {
      const { data: message } = messageSchema.safeParse(unchecked);
      if (message?.type === 'cancel') running.get(message.id)?.abort();
      if (message?.type !== 'call') return message !== undefined;
      const { id, name, request } = message;
      const controller = new AbortController();
      running.set(id, controller);
      const onProgress = (progress: unknown): void => reply({ type: 'progress', id, progress });
      const outcome = await call(name, request, { signal: controller.signal, onProgress });
      running.delete(id);
      reply({ type: 'answer', id, outcome });
      return true;
    },
    cancelAll: () => running.forEach((controller) => controller.abort()),
  };
}
