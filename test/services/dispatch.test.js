import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { clientOf, method } from '../../shared/api/method.ts';
import { decodeFrame, encodeFrame } from '../../shared/api/wire.ts';
import { dispatcher, messageRouter } from '../../src-main/services/dispatch.ts';
import { connect } from '../../src-renderer/host/calls.ts';

const METHODS = { root: method()(z.strictObject({ of: z.number() })), search: method()(z.undefined()) };

/** A window's client, joined to handlers by frames as on either host. */
function clientFor(handlers) {
  const router = messageRouter(dispatcher(METHODS, handlers));
  const crossed = (value) => decodeFrame(encodeFrame(value));
  const { call, receive } = connect((message) => router.receive(crossed(message), (reply) => receive(crossed(reply))));
  return clientOf(call);
}

test('a request reaches its handler only if it fits the schema', async () => {
  const root = vi.fn(({ of }) => Math.sqrt(of));
  const client = clientFor({ root });
  expect((await client.root({ of: '9' })).faults[0].text.en).toContain('root.of');
  expect((await client.root({ of: 9, path: '/' })).ok).toBe(false);
  expect((await client.constructor()).ok).toBe(false);
  expect(root).not.toHaveBeenCalled();
  expect(await client.root({ of: -1 })).toEqual({ ok: true, value: NaN });
});

test('a long job reports progress, and answers with what it has when cancelled', async () => {
  const client = clientFor({
    async search(_request, { signal, report }) {
      const aborted = once(signal, 'abort');
      report(0.5);
      await aborted;
      return 'best so far';
    },
  });
  const controller = new AbortController();
  const onProgress = vi.fn(() => controller.abort());
  const answer = await client.search(undefined, { signal: controller.signal, onProgress });
  expect([answer.value, onProgress.mock.calls]).toEqual(['best so far', [[0.5]]]);
});

test('a defect comes back as a fault, without its stack', async () => {
  vi.spyOn(console, 'error').mockImplementationOnce(() => {});
  const { faults } = await clientFor({ root: ({ of }) => of.a.b }).root({ of: 1 });
  expect(faults[0].text.en).toMatch(/^An internal error occurred in Linkwright[^\n]*$/);
});
