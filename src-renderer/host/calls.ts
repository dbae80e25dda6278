import type { Call } from '../../shared/api/method.ts';
import type { Message, Reply } from '../../shared/api/transport.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';

/** Tells this page's unsaved work from that of another tab, or of the page before a reload. */
export const WINDOW_ID = crypto.randomUUID();

interface Connection {
  call: Call;
  /** For the transport to hand over what comes back. */
  receive: (reply: Reply) => void;
  /** For a transport that has broken down, to answer every call that still waits. */
  failAll: (cause: Text) => void;
}

/** Pairs calls with their replies, over a transport that sends through `send`. */
export function connect(send: (message: Message) => void): Connection {
  const waiting = new Map<string, (reply: Reply) => void>();

  const call: Call = (name, request, { signal, onProgress } = {}) =>
    new Promise((resolve) => {
      const id = crypto.randomUUID();
      const cancel = (): void => send({ type: 'cancel', id });
      waiting.set(id, (reply) => {
        if (reply.type === 'progress') return onProgress?.(reply.progress);
        waiting.delete(id);
        signal?.removeEventListener('abort', cancel);
        resolve(reply.outcome);
      });
      send({ type: 'call', id, name, request });
      if (signal?.aborted) cancel();
      else signal?.addEventListener('abort', cancel);
    });

  return {
    call,
    receive: (reply) => waiting.get(reply.id)?.(reply),
    failAll(text) {
      const outcome = { ok: false, faults: [{ text, path: [], unreached: true }] } as const;
      for (const [id, answer] of [...waiting]) answer({ type: 'answer', id, outcome });
    },
  };
}
