import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readJson } from '../../scripts/setup.js';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath, exampleText, root } from '../support/files.js';

const FILE = examplePath('slider-crank');
const TEXT = exampleText('slider-crank');

function fileWith(content) {
  const path = join(scratchFolder(), 'machine.any');
  writeFileSync(path, content);
  return path;
}

const asJson = (file, ...args) => linkwright('analyse', file, '--steps', '2', '--format', 'json', ...args);

/** Of a centred slider-crank: twice its crank. */
async function stroke(file, ...args) {
  const { stdout, stderr } = await asJson(file, ...args);
  expect(stderr).toBe('');
  const [inner, outer] = JSON.parse(stdout).series['point.B.x'];
  return outer - inner;
}

describe('analyse', () => {
  test('prints the results as JSON', async () => {
    const { code, stdout } = await asJson(FILE);
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      series: { 'driver.angle': [180, 0, -180] },
      structure: { mobility: 1, groups: [{ kind: 'RRP', class: 2 }] },
      problems: [],
    });
  });

  test('prints text by default, in the language and units asked for', async () => {
    expect((await linkwright('analyse', FILE, '--lang', 'uk', '--length-unit', 'mm')).stdout).toContain('200 мм');
  });

  test('adds the series that are asked for', async () => {
    expect(JSON.parse((await asJson(FILE, '--series', 'link.*.x')).stdout).series).toHaveProperty(['link.rod.x']);
  });

  test.each(['r=0.078', 'r=0,078', ' r = 78 mm ', 'R=7,8 СМ', 'r=−(−0.039)*2', 'r=0.078*lambda/0.35'])(
    'takes --set "%s"',
    async (assignment) => expect(await stroke(FILE, '--set', assignment)).toBeCloseTo(0.156, 12),
  );

  test('lets --set mend a wrong value', async () => {
    expect(await stroke(fileWith(TEXT.replace('0.1,', '"oops",')), '--set', 'r=0.05')).toBeCloseTo(0.1, 12);
  });

  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
    ['a Unicode minus and hard spaces', TEXT.replace('-26.2', '−26.2').replaceAll('\n  ', '\n\u00a0 ')],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    [
      'windows-1251',
      Buffer.from(
        TEXT.replace(/[А-я]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x350)).replace(
          /[^\0-\xff]/g,
          'i',
        ),
        'latin1',
      ),
    ],
  ])('reads a file with %s', async (_name, bytes) => expect(await stroke(fileWith(bytes))).toBeCloseTo(0.2, 12));

  test('exits with 3 where the mechanism cannot assemble, and still prints', async () => {
    const { code, stdout, stderr } = await linkwright('analyse', FILE, '--set', 'lambda=2', '--format', 'json');
    const { series, problems } = JSON.parse(stdout);
    expect([code, problems[0].code, series['point.B.x'][90]]).toEqual([3, 'no-assembly', null]);
    expect(stderr).toContain(`${FILE}: ${problems[0].message}`);
  });
});

describe('exit 2', () => {
  async function refusal(...args) {
    const { code, stdout, stderr } = await linkwright(...args);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).not.toMatch(/^\s+at /m);
    return stderr;
  }

  test.each([
    ['a misspelt key', TEXT.replace('"driver"', '"drivr"'), /line \d+, column \d+: linkage\.drivr: .*"driver"/],
    ['a truncated file', TEXT.slice(0, 900), /line \d+.*ends unexpectedly/],
    ['an empty file', '', /empty/],
    ['an unknown name', TEXT.replace('"r/lambda"', '"r/lamda"'), /line \d+.*links\.rod\.points\.B\[0\].*"lambda"/],
    ['a loose linkage', TEXT.replace(/,\s*"guide": .*/, ''), /degrees of freedom/],
  ])('names the file, the place and the cause of %s', async (_name, text, cause) => {
    const file = fileWith(text);
    const stderr = await refusal('analyse', file);
    expect(stderr.startsWith(`${file}: `)).toBe(true);
    expect(stderr).toMatch(cause);
  });

  test.each([
    [[], /Usage/],
    [['analise', FILE], /Did you mean/],
    [['analyse', 'lost.linkwright'], /lost\.linkwright.*no such file/],
    [['app', 'lost.linkwright'], /lost\.linkwright.*no such file/],
    [['analyse', FILE, '--steps', '1.5'], /--steps takes a whole number/],
    [['analyse', FILE, '--format', 'xml'], /--format takes one of/],
    [['analyse', FILE, '--lang', 'fr'], /--lang takes one of/],
    [['analyse', FILE, '--set', 'r'], /--set r: Use the form NAME=VALUE/],
    [['analyse', FILE, '--set', 'r='], /--set r=: /],
    [['analyse', FILE, '--set', 'lamda=1'], /"lambda"/],
    [['analyse', FILE, '--set', '__proto__=1'], /no parameter "__proto__"/],
    [['analyse', FILE, '--set', 'r=1,234'], /1\.234.*1234/],
    [['analyse', FILE, '--set', 'r=5 kg'], /"kg"/],
    [['report', FILE], /--out/],
    [['report', FILE, '--out', 'x.doc'], /\.xlsx/],
    [['report', FILE, '--lang=uk'], /не задано/],
  ])('explains %j', async (args, cause) => expect(await refusal(...args)).toMatch(cause));

  test('explains a port that is taken', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => other.close());
    await once(other, 'listening');
    expect(await refusal('app', '--no-open', '--port', `${other.address().port}`)).toContain('is in use');
  });
});

describe('report', () => {
  test('saves a workbook that carries the values of --set', async () => {
    const out = join(scratchFolder(), 'Out.XLSX');
    expect(await linkwright('report', FILE, '--out', out, '--set', 'r=0.06', '--steps', '12')).toEqual({
      code: 0,
      stdout: `${out}\n`,
      stderr: '',
    });
    expect(await stroke(out)).toBeCloseTo(0.12, 12);
  });

  test('still saves where the mechanism cannot assemble', async () => {
    const out = join(scratchFolder(), 'out.csv');
    const { code } = await linkwright('report', FILE, '--out', out, '--set', 'lambda=2');
    expect([code, existsSync(out)]).toEqual([3, true]);
  });

  test('never writes over the project', async () => {
    const file = join(scratchFolder(), 'project.json');
    writeFileSync(file, TEXT);
    const { code } = await linkwright('report', file, '--out', file);
    expect([code, readFileSync(file, 'utf8')]).toEqual([2, TEXT]);
  });
});

test('--version and --help', async () => {
  expect((await linkwright('--version')).stdout.trim()).toBe(readJson(root, 'package.json').version);
  expect(await linkwright('--help')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/analyse[^]*report[^]*app/),
  });
  expect((await linkwright('report', '--help', '--lang', 'uk')).stdout).toMatch(/^Використання/);
});
