/**
 * Calls in both directions between a process and its child. Serves `methods`, and gives `call(name, ...args)` for those
 * of the other side. A call to a process that has ended is never answered.
 */
export function remoteCalls(peer, methods) {
  const waiting = new Map();
  let lastId = 0;
  const post = (message) => peer.send(message, () => {});
  peer.on('message', async ({ id, name, args, answer }) => {
    if (name) return post({ id, answer: await methods[name](...args) });
    waiting.get(id)(answer);
    waiting.delete(id);
  });
  return (name, ...args) =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      post({ id: lastId, name, args });
    });
}
