import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MOST_MESSAGE_BYTES } from '../../shared/api/transport.ts';
import { encodeFrame } from '../../shared/api/wire.ts';
import { startBrowserHost } from '../../src-main/browser/server.ts';
import { examplePath, exampleText, newFolder, removeFolder } from '../support/files.js';
import { connectTo } from '../support/socket.js';

const folder = newFolder();
let host, address, token, call;

beforeAll(async () => {
  host = await startBrowserHost({ folder });
  address = new URL(host.address);
  token = address.hash.split('=')[1];
  ({ call } = await connectTo(host.address));
});
afterAll(() => host.close().then(() => removeFolder(folder)));

async function statusOf(path, headers, method = 'GET') {
  const sent = request({ host: address.hostname, port: address.port, method, path, headers, agent: false }).end();
  const [response, stream] = await Promise.race([once(sent, 'response'), once(sent, 'upgrade')]);
  (stream ?? response).destroy();
  return response.statusCode;
}

const HANDSHAKE = {
  connection: 'upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': 13,
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
};

test('it listens on loopback, with a long token', () => {
  expect([address.hostname, token.length]).toEqual(['127.0.0.1', 32]);
});

test('an analysis comes back with typed series', async () => {
  const { value } = await call('analyse', { text: exampleText('warp-driver'), steps: 4 });
  expect(value.series['driver.angle']).toBeInstanceOf(Float64Array);
  expect(value.series['driver.angle']).toHaveLength(5);
});

test('a fault comes back with its place', async () => {
  const text = '{"format": "linkwright", "version": 1, "name": "",\n "parameters": {"a": "b"}}';
  expect((await call('analyse', { text })).faults[0]).toMatchObject({ path: ['parameters', 'a'], line: 2 });
});

const offering = (protocol) => ({ 'sec-websocket-protocol': protocol });

test.each([
  ['no token', 401, () => ({})],
  ['a wrong token', 401, () => offering('é'.repeat(token.length))],
  ['a foreign Host', 403, () => ({ ...offering(token), host: `rebound.example:${address.port}` })],
  ['a foreign Origin', 403, () => ({ ...offering(token), origin: 'http://other.example' })],
  ['the Origin of another port', 403, () => ({ ...offering(token), origin: 'http://127.0.0.1:1' })],
  ['its own Origin', 101, () => ({ ...offering(token), origin: address.origin })],
])('a socket with %s gets %i', async (_name, status, headers) => {
  expect(await statusOf('/api', { ...HANDSHAKE, ...headers() })).toBe(status);
});

test('files are only read, and only by the page', async () => {
  expect(await statusOf('/', { host: `rebound.example:${address.port}` })).toBe(403);
  expect(await statusOf('/', {}, 'POST')).toBe(405);
});

test.each([
  ['text', 1008, () => 'nonsense'],
  ['a call without a name', 1008, () => encodeFrame({ type: 'call' })],
  ['too long a message', 1009, () => new Uint8Array(MOST_MESSAGE_BYTES + 1)],
])('%s closes its own socket with %i, and no other', async (_name, code, message) => {
  const { socket } = await connectTo(host.address);
  socket.send(message());
  expect((await once(socket, 'close'))[0]).toBe(code);
  expect((await call('recent')).ok).toBe(true);
});

test.each(['/../node/cli.js', '/assets/../../../eslint.config.js', '/%2e%2e/node/cli.js', '/..\\node\\cli.js'])(
  '%s is not served',
  async (path) => expect(await statusOf(path)).toBe(404),
);

test('the page can name no path, and has none of the desktop’s file calls', async () => {
  expect((await call('openRecent', examplePath('warp-driver'))).ok).toBe(false);
  expect((await call('save', { name: 'x', text: '' })).ok).toBe(false);
});
