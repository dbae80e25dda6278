import { once } from 'node:events';
import { WebSocket } from 'ws';
import { clientOf } from '../../shared/api/method.ts';
import { API_PATH } from '../../shared/api/transport.ts';
import { decodeFrame, encodeFrame } from '../../shared/api/wire.ts';
import { connect } from '../../src-renderer/host/calls.ts';

/** The services, as the window reaches them at the address that `linkwright app` prints. */
export async function connectTo(address) {
  const { host, hash } = new URL(address);
  const socket = new WebSocket(`ws://${host}${API_PATH}`, hash.split('=')[1]);
  const { call, receive } = connect((message) => socket.send(encodeFrame(message)));
  socket.on('message', (frame) => receive(decodeFrame(frame)));
  await once(socket, 'open');
  return { socket, call, api: clientOf(call) };
}
