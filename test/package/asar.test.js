import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { SENTINEL } from '@electron/fuses/dist/constants.js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readJson } from '../../scripts/setup.js';
import { newFolder, removeFolder, root } from '../support/files.js';
import { exercise, output } from './exercise.js';

const folder = newFolder();
const [standIn, release, extracted] = ['electron', 'release', 'extracted'].map((name) => join(folder, name));
const packed = (...parts) => join(release, 'linux-unpacked', ...parts);

// The real configuration, with a file that has only the switches of the fuses in the place of Electron's binary.
beforeAll(async () => {
  for (const part of ['resources', 'locales']) mkdirSync(join(standIn, part), { recursive: true });
  for (const locale of ['de', 'en-US', 'uk']) writeFileSync(join(standIn, 'locales', `${locale}.pak`), '');
  writeFileSync(join(standIn, 'electron'), `${SENTINEL}\x01\x08${'?'.repeat(8)}`);
  const flags = ['--linux', '--x64', '--dir', `-c.electronDist=${standIn}`, `-c.directories.output=${release}`];
  await output(process.execPath, ['scripts/dist.js', ...flags], root);
  extractAll(packed('resources', 'app.asar'), extracted);
  console.log(`app.asar is ${(statSync(packed('resources', 'app.asar')).size / 1e6).toFixed(1)} MB`);
});
afterAll(() => removeFolder(folder));

exercise(() => extracted);

test('holds what Electron starts from, and no sources, tests or tools', () => {
  const needed = [readJson(extracted, 'package.json').main, 'dist/preload/preload.cjs', 'assets/icon.png'];
  expect(needed.filter((path) => !existsSync(join(extracted, path)))).toEqual([]);
  expect(readdirSync(extracted).sort()).toEqual(['assets', 'dist', 'examples', 'node_modules', 'package.json']);
  expect(readdirSync(packed('locales'))).toEqual(['en-US.pak', 'uk.pak']);
  const spare = /\.(ts|map|vue)$|node_modules.(electron|vite|vue|zod)$/;
  expect(readdirSync(extracted, { recursive: true }).filter((path) => spare.test(path))).toEqual([]);
});

test('names its publisher in the form that the Windows installer reads', () => {
  expect(readJson(extracted, 'package.json').author).toEqual({ name: 'The Linkwright contributors' });
});

test('has its fuses set', async () => {
  const wire = await getCurrentFuseWire(packed('linkwright-desktop'));
  const named = (state) => Object.keys(wire).flatMap((i) => (wire[i] === state.charCodeAt(0) ? FuseV1Options[i] : []));
  expect(named('1')).toEqual(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']);
  expect(named('0')).toEqual(
    expect.arrayContaining(['RunAsNode', 'EnableNodeOptionsEnvironmentVariable', 'EnableNodeCliInspectArguments']),
  );
});

test('carries the licences of bundled packages, installed ones and fonts', () => {
  const notices = readFileSync(packed('resources', 'THIRD-PARTY-LICENCES.txt'), 'utf8');
  for (const name of ['chart.js', 'jsep', 'fontkit', 'dejavu-fonts-ttf', '@fontsource-variable/inter']) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
});
