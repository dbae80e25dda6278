import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyse, parseProject, synthesise } from '../../src-main/index.ts';
import { linkwright, scratchFolder } from '../support/cli.js';
import { randomCouplerCurve, tracedErrors } from '../support/coupler-curves.js';

const { x, y } = randomCouplerCurve(8, { count: 12 });
const request = { x, y, kinds: ['slider-crank'] };

function table(text) {
  const path = join(scratchFolder(), 'target.csv');
  writeFileSync(path, text);
  return path;
}
const curve = () => table(['x,y', ...x.map((value, i) => `${value},${y[i]}`)].join('\n'));

describe('synthesise path', { timeout: 180_000 }, () => {
  it('saves the best design, and finds on one thread what the library finds on two', async () => {
    const out = join(scratchFolder(), 'best.linkwright');
    const options = ['--kind', 'slider-crank', '--threads', '1', '--format', 'json', '--out', out];
    const { code, stdout } = await linkwright('synthesise', 'path', '--target', curve(), ...options);
    const fractions = [];
    const gallery = await synthesise(request, { threads: 2, onProgress: ({ fraction }) => fractions.push(fraction) });
    expect([code, stdout.trim()]).toEqual([0, JSON.stringify(gallery)]);
    expect(fractions).toEqual([1 / 3, 2 / 3, 1]);
    const { series } = analyse(parseProject(readFileSync(out, 'utf8')), { steps: 1440 });
    expect(tracedErrors(series, request).rms).toBeCloseTo(gallery.designs[0].error, 5);
  });

  it('keeps what it has found when it is stopped', async () => {
    const controller = new AbortController();
    const options = { threads: 1, signal: controller.signal, onProgress: () => controller.abort() };
    const { designs, stopped } = await synthesise(request, options);
    expect([designs.length > 0, stopped]).toEqual([true, true]);
  });

  it('says so when the limits leave nothing', async () => {
    const limits = ['--kind', 'slider-crank', '--max-link-ratio', '1', '--min-transmission-angle', '80'];
    const { code, stdout, stderr } = await linkwright('synthesise', 'path', '--target', curve(), ...limits);
    expect([code, stdout]).toEqual([3, '']);
    expect(stderr).toMatch(/No mechanism was found within these limits/);
  });

  it('names the option or the key at fault', async () => {
    const run = (...args) => linkwright('synthesise', 'path', ...args);
    const refusal = (pattern) => expect.objectContaining({ code: 2, stderr: expect.stringMatching(pattern) });
    expect(await run('--target', table('x,y\n0,0\n1,1'))).toEqual(refusal(/--target .*at least 3/));
    expect(await run('--target', curve(), '--max-size', '-1 mm')).toEqual(refusal(/--max-size -1 mm: /));
    await expect(synthesise({ x, y, kinds: ['cam'] })).rejects.toMatchObject({ faults: [{ path: ['kinds', 0] }] });
  });
});
