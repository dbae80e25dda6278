import type { WebSocket } from 'ws';
import type { Call } from '../../shared/api/method.ts';
import { decodeFrame, encodeFrame } from '../../shared/api/wire.ts';
import { messageRouter } from '../services/dispatch.ts';

/** The code with which a WebSocket is closed for a message that breaks the rules. */
const POLICY_VIOLATION = 1008;

/** Answers one page's messages. A page that goes away cancels its calls, and aborts the signal given to `callFor`. */
export function serveSocket(socket: WebSocket, callFor: (connection: AbortSignal) => Call): void {
  const connection = new AbortController();
  const router = messageRouter(callFor(connection.signal));
  socket.on('close', () => connection.abort());
  socket.on('close', router.cancelAll);
  // The socket has closed itself by then, with a code that tells the page why.
  socket.on('error', router.cancelAll);
  socket.on('message', async (frame: Buffer) => {
    try {
      const understood = await router.receive(decodeFrame(frame), (reply) => socket.send(encodeFrame(reply)));
      if (!understood) socket.close(POLICY_VIOLATION, 'malformed message');
    } catch (error) {
      console.error(error);
      socket.terminate();
    }
  });
}
