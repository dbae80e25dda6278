import type { Call } from '../../shared/api/method.ts';
import { API_PATH, MOST_MESSAGE_BYTES, type Message, type Reply } from '../../shared/api/transport.ts';
import { decodeFrame, encodeFrame } from '../../shared/api/wire.ts';
import { failure } from '../../shared/basics/fault.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { callTexts, fileTexts } from '../../shared/basics/i18n/texts/hosts.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { connect } from './calls.ts';

/** Takes the token out of the address, and keeps it for a reload. */
function takeToken(): string {
  const given = /^#token=([\w-]+)/.exec(location.hash)?.[1];
  if (given) {
    sessionStorage.setItem('token', given);
    history.replaceState(null, '', location.pathname);
  }
  return sessionStorage.getItem('token') ?? 'none';
}

/** A page is not told why its socket failed. If the server still serves pages, it has refused the token. */
const whyRefused = (): Promise<Text> =>
  fetch('/', { method: 'HEAD' }).then(
    () => callTexts.wrongToken,
    () => callTexts.disconnected,
  );

/** Calls over one WebSocket. If it closes, the calls under way fail, and the next one opens another. */
export function socketCall(onDisconnect: () => void): Call {
  const token = takeToken();
  const { call, receive, failAll } = connect(send);
  let socket: WebSocket | undefined;
  /** The frames that wait for the socket to open. */
  let waiting: Uint8Array<ArrayBuffer>[] | undefined;

  function open(): WebSocket {
    // The list of protocols is the one header of the handshake that a page can set.
    const opened = new WebSocket(`ws://${location.host}${API_PATH}`, token);
    waiting = [];
    opened.binaryType = 'arraybuffer';
    opened.onopen = () => {
      for (const frame of waiting ?? []) opened.send(frame);
      waiting = undefined;
    };
    opened.onmessage = ({ data }) => receive(decodeFrame(new Uint8Array(data)) as Reply);
    opened.onclose = async () => {
      const cause = waiting ? await whyRefused() : callTexts.disconnected;
      socket = undefined;
      failAll(cause);
      if (!waiting) onDisconnect();
    };
    return opened;
  }

  function send(message: Message): void {
    const frame = encodeFrame(message);
    if (frame.length > MOST_MESSAGE_BYTES) {
      const reason = fileTexts.tooLarge({ megabytes: LIMITS.fileBytes / 1e6 });
      return receive({ type: 'answer', id: message.id, outcome: failure(callTexts.badRequest({ reason })) });
    }
    socket ??= open();
    if (waiting) waiting.push(frame);
    else socket.send(frame);
  }

  return call;
}
