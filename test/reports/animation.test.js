import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { SI } from '../../shared/basics/units/quantities.ts';
import { exportFiles } from '../../src-main/services/export/run.ts';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath } from '../support/files.js';

/** The frames as a viewer shows them, each drawn over the one before. */
function decode(bytes) {
  const gif = new GifReader(bytes);
  const canvas = new Uint8Array(4 * gif.width * gif.height);
  const frames = Array.from(
    { length: gif.numFrames() },
    (_, i) => (gif.decodeAndBlitFrameRGBA(i, canvas), canvas.slice()),
  );
  /** The places of the pixels that have nearly this colour, with y up. */
  const find = (frame, colour) =>
    Array.from({ length: frame.length / 4 }, (_, i) => i)
      .filter((i) => colour.every((value, k) => Math.abs(frame[4 * i + k] - value) < 40))
      .map((i) => [i % gif.width, -Math.floor(i / gif.width)]);
  return { gif, frames, find, delays: frames.map((_, i) => gif.frameInfo(i).delay) };
}

const [SECOND_LINK, VELOCITY] = [
  [0xc2, 0x41, 0x0c],
  [0x15, 0x80, 0x3d],
];
const pin = (point, ...links) => ({ type: 'pin', links, point });

/** A slider-crank. Only its rod is orange, and only its velocity vectors are green. */
const sliderCrank = (rod, inputs = { driver: { joint: 'O', speed: 1 } }) => ({
  links: {
    frame: { points: { O: [0, 0] } },
    crank: { points: { O: [0, 0], A: [1, 0] } },
    rod: { points: { A: [0, 0], B: [rod, 0] } },
  },
  joints: {
    O: pin('O', 'frame', 'crank'),
    A: pin('A', 'crank', 'rod'),
    slot: { type: 'slot', links: ['frame', 'rod'], point: 'B' },
  },
  near: { B: [1 + rod, 0] },
  ...inputs,
});

async function animate(linkage, options, report) {
  const text = JSON.stringify({ format: 'linkwright', version: 1, name: '', linkage });
  const request = {
    text,
    format: 'gif',
    name: 'a',
    display: { language: 'en', units: SI },
    options: { pixels: 400, ...options },
  };
  return decode((await exportFiles(request, { report }))[0].bytes);
}

const meanOf = (places, axis) => places.reduce((sum, at) => sum + at[axis], 0) / places.length;

test('a turn of the crank loops in five seconds without a repeated frame, and reports its progress', async () => {
  const progress = [];
  const { gif, frames, find, delays } = await animate(sliderCrank(2), { steps: 4 }, ({ done, total }) =>
    progress.push(done / total),
  );
  expect([gif.loopCount(), gif.width, delays, progress]).toEqual([0, 400, [125, 125, 125, 125], [0.25, 0.5, 0.75, 1]]);
  const [x, y] = [0, 1].map((axis) => frames.map((frame) => meanOf(find(frame, SECOND_LINK), axis)));
  // The rod's middle goes 2 to the left in half a turn, and from 0.5 above the axis to 0.5 below it.
  expect((x[0] - x[2]) / (y[1] - y[3])).toBeCloseTo(2, 1);
  for (const frame of frames) {
    const edges = find(frame, [255, 255, 255]).filter(
      ([x, y]) => x === 0 || y === 0 || x === gif.width - 1 || y === 1 - gif.height,
    );
    expect(edges).toHaveLength(2 * (gif.width + gif.height) - 4);
  }
});

test('paths and vectors are drawn only if they are asked for', async () => {
  const count = async (options, colour) => {
    const { frames, find } = await animate(sliderCrank(2), { steps: 1, ...options });
    return colour ? find(frames[0], colour).length : frames[0].filter((value) => value < 250).length;
  };
  expect(await count({}, VELOCITY)).toBe(0);
  expect(await count({ vectors: ['velocity'], pixels: 800 }, VELOCITY)).toBeGreaterThan(50);
  expect(await count({ paths: true })).toBeGreaterThan((await count({})) + 300);
});

test('a crank that cannot turn fully goes there and back, and a motion that does not repeat pauses at its end', async () => {
  const { frames, find } = await animate(sliderCrank(0.8), { steps: 12 });
  expect(frames.map((frame) => find(frame, SECOND_LINK).length > 50)).toEqual(Array(6).fill(true));
  expect(Buffer.from(frames[1]).equals(frames[5])).toBe(true);
  const timed = { drivers: { m: { joint: 'O', motion: { type: 'speed', speed: 1 } } }, duration: 2 };
  expect((await animate(sliderCrank(2, timed), { steps: 2 })).delays).toEqual([100, 100, 170]);
});

test('report writes a GIF, and refuses a project without a linkage or too many frames', async () => {
  const out = join(scratchFolder(), 'out.gif');
  const report = (id, ...options) => linkwright('report', examplePath(id), '--out', out, ...options);
  expect(
    (await report('excavator', '--steps', '2', '--pixels', '200', '--paths', '--vectors', 'force,velocity')).code,
  ).toBe(0);
  const { gif } = decode(readFileSync(out));
  expect(Math.max(gif.width, gif.height)).toBe(200);
  expect((await report('gear-train')).stderr).toContain('has no linkage');
  expect((await report('shaper', '--steps', '5000')).stderr).toMatch(/at most 1.?000 frames/);
});

test('solid shapes replace the scheme’s lines with tinted plates', async () => {
  const tint = SECOND_LINK.map((value) => 255 - 0.22 * (255 - value));
  const tinted = async (solids) => {
    const { frames, find } = await animate(sliderCrank(2), { steps: 2, solids });
    return find(frames[0], tint).length;
  };
  expect(await tinted(true)).toBeGreaterThan(2 * (await tinted(false)));
});
