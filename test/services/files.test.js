import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { LIMITS } from '../../shared/basics/limits.ts';
import { readBytes, saveFile } from '../../src-main/services/files.ts';
import { scratchFolder } from '../support/cli.js';
import { root } from '../support/files.js';

vi.mock('node:fs/promises', async (real) => {
  const actual = await real();
  return { ...actual, rename: vi.fn(actual.rename) };
});
afterEach(() => vi.mocked(rename).mockReset());

const onPosix = test.skipIf(process.platform === 'win32');
const NOBODY = 65534;
const systemError = (code) => Object.assign(new Error(code), { code });

function oldFile() {
  const folder = scratchFolder();
  const path = join(folder, 'press.linkwright');
  fs.writeFileSync(path, 'old');
  const expectUntouched = () =>
    expect([fs.readdirSync(folder), fs.readFileSync(path, 'utf8')]).toEqual([['press.linkwright'], 'old']);
  return { folder, path, expectUntouched };
}

/** Node's arguments for a process in which `code` can call `saveFile`. */
function saver(code) {
  const module = new URL('../../src-main/services/files.ts', import.meta.url);
  return ['--import', 'tsx', '--input-type=module', '-e', `import { saveFile } from '${module}'; ${code}`];
}

/** The superuser may write anywhere, so the work is done as nobody. */
async function unprivileged(work) {
  if (process.geteuid() !== 0) return work();
  process.seteuid(NOBODY);
  try {
    return await work();
  } finally {
    process.seteuid(0);
  }
}

describe('saving', () => {
  onPosix('goes through a link, and keeps the file’s permissions', async () => {
    const { folder, path } = oldFile();
    fs.chmodSync(path, 0o660);
    fs.symlinkSync(path, join(folder, 'link'));
    await saveFile(join(folder, 'link'), 'new');
    expect([fs.readFileSync(path, 'utf8'), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o660]);
    expect(fs.readdirSync(folder).sort()).toEqual(['link', 'press.linkwright']);
  });

  onPosix('on a disk that fills half-way says so, and leaves the old file', () => {
    const { path, expectUntouched } = oldFile();
    const code = `saveFile(process.argv[1], new Uint8Array(4e6)).catch((error) => console.log(error.message))`;
    const limited = ['-c', 'ulimit -f 2000; exec "$@"', 'sh', process.execPath, ...saver(code), path];
    expect(spawnSync('sh', limited, { cwd: root, encoding: 'utf8' }).stdout).toContain('the disk is full');
    expectUntouched();
  });

  for (const [what, folderMode, fileMode] of [
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ]) {
    onPosix(`over a read-only ${what} says so, and leaves the old file`, async () => {
      const { folder, path, expectUntouched } = oldFile();
      fs.chmodSync(path, fileMode);
      fs.chmodSync(folder, folderMode);
      const error = await unprivileged(() => saveFile(path, 'new').catch((refusal) => refusal));
      fs.chmodSync(folder, 0o700);
      expect(error.message).toMatch(/press\.linkwright.*read-only/);
      expectUntouched();
    });
  }

  test.each(['EBUSY', 'EPERM'])('over a file held open elsewhere (%s) says so, and leaves it', async (code) => {
    const { path, expectUntouched } = oldFile();
    vi.mocked(rename).mockRejectedValue(systemError(code));
    await expect(saveFile(path, 'new')).rejects.toThrow('open in another program');
    expectUntouched();
  });

  test('waits for a file that is held only for a moment', async () => {
    const { path } = oldFile();
    vi.mocked(rename).mockRejectedValueOnce(systemError('EPERM'));
    await saveFile(path, 'new');
    expect(fs.readFileSync(path, 'utf8')).toBe('new');
  });

  test('that is killed leaves a whole file', async () => {
    const { folder, path } = oldFile();
    const size = 20_000_000;
    const watcher = fs.watch(folder);
    const code = `for (;;) await saveFile(process.argv[1], 'n'.repeat(${size}))`;
    const child = spawn(process.execPath, [...saver(code), path], { cwd: root });
    do await once(watcher, 'change');
    while (!fs.readdirSync(folder).some((name) => name.endsWith('.tmp')));
    child.kill('SIGKILL');
    watcher.close();
    await once(child, 'exit');
    expect(['old'.length, size]).toContain(fs.statSync(path).size);
  });

  test('in a missing folder, or over a folder, names the cause', async () => {
    const folder = scratchFolder();
    await expect(saveFile(join(folder, 'no', 'x.csv'), '')).rejects.toThrow('no such file or folder');
    await expect(saveFile(folder, '')).rejects.toThrow('it is a folder');
  });
});

describe('reading', () => {
  test('names the cause of a failure', async () => {
    const folder = scratchFolder();
    await expect(readBytes(join(folder, 'lost'))).rejects.toThrow(/lost.*no such file/);
    await expect(readBytes(folder)).rejects.toThrow('it is a folder');
  });

  test('refuses a file past the limit', async () => {
    const { path } = oldFile();
    fs.truncateSync(path, LIMITS.fileBytes + 1);
    await expect(readBytes(path)).rejects.toThrow('larger than the limit of 100 MB');
  });
});
