const WARM_UP_MS = 400;
const SLICE_MS = 25;

function timeSlice(work, milliseconds) {
  const start = performance.now();
  let calls = 0;
  do {
    work();
    calls++;
  } while (performance.now() - start < milliseconds);
  return (performance.now() - start) / calls;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Milliseconds for one call of each named piece of work. They take turns in short slices, so that a change in the
 * machine's load falls on all alike, and each keeps the lower quartile of its slices.
 */
export function timeEach(works, rounds = 40) {
  const entries = Object.entries(works).map(([name, work]) => ({ name, work, slices: [] }));
  for (const { work } of entries) timeSlice(work, WARM_UP_MS);
  for (let round = 0; round < rounds; round++) {
    for (const { work, slices } of entries) slices.push(timeSlice(work, SLICE_MS));
  }
  return Object.fromEntries(entries.map(({ name, slices }) => [name, slices.sort((a, b) => a - b)[rounds >> 2]]));
}

/** Milliseconds for one call of each named piece of work, in the quickest of 20 rounds of up to 20 calls or 100 ms. */
export function bestOfRounds(works) {
  const best = {};
  for (let round = 0; round < 20; round++) {
    for (const [name, work] of Object.entries(works)) {
      const start = performance.now();
      let calls = 0;
      for (; calls < 20 && performance.now() - start < 100; calls++) work();
      best[name] = Math.min(best[name] ?? Infinity, (performance.now() - start) / calls);
    }
  }
  return best;
}

function heldBytes() {
  // Array buffers are swept after the collection that finds them dead, and at the latest by the next one.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that the result of some work holds on to. */
export async function bytesKept(work) {
  const before = heldBytes();
  const kept = [await work()];
  const bytes = heldBytes() - before;
  kept.pop();
  return bytes;
}
