import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../shared/api/settings.ts';
import { settle } from '../../src-main/services/dispatch.ts';
import { readProject } from '../../src-main/services/read-project.ts';
import { WorkspaceStore } from '../../src-main/services/workspace/workspace-store.ts';
import { scratchFolder } from '../support/cli.js';

const api = { readProject: (content) => settle(() => readProject(content)) };

/** `nextRun` starts Linkwright again for the same user. */
function user() {
  const home = scratchFolder();
  const folder = join(home, 'data');
  return { home, folder, nextRun: (file) => new WorkspaceStore({ api, folder, locale: 'en', file }) };
}

test('settings outlast a run, and damaged ones give the defaults', async () => {
  const { folder, nextRun } = user();
  const settings = { language: 'uk', theme: 'dark', units: { length: 'mm', force: 'kN', speed: 'rpm' } };
  await nextRun().handlers.saveSettings(settings);
  expect((await nextRun().handlers.start()).settings).toEqual(settings);
  writeFileSync(join(folder, 'settings.json'), '{"theme": "da');
  expect((await nextRun().handlers.start()).settings).toEqual(DEFAULT_SETTINGS);
});

test('the ten newest files are listed once each, and a lost one leaves the list', async () => {
  const { home, nextRun } = user();
  for (const name of [...'abcdefghijk', 'c']) await nextRun().save(join(home, name), name);
  const workspace = nextRun();
  const recent = await workspace.recent.list();
  expect(recent.map(({ name }) => name).join('')).toBe('ckjihgfedb');
  expect((await workspace.openRecent(recent[1].id)).text).toBe('k');
  rmSync(join(home, 'c'));
  await expect(workspace.openRecent(recent[0].id)).rejects.toThrow('no such file');
  expect(await workspace.recent.list()).toHaveLength(9);
});

test('a path is no id', async () => {
  const { home, nextRun } = user();
  writeFileSync(join(home, 'private'), '');
  await expect(nextRun().openRecent(join(home, 'private'))).rejects.toThrow('no longer in the list of recent files');
});

test('copies of uploads go when they leave the list', async () => {
  const { folder, nextRun } = user();
  const workspace = nextRun();
  for (const name of 'abcdefghijkl') await workspace.recent.addCopy(`../${name}.linkwright`, name);
  expect(readdirSync(join(folder, 'copies'))).toHaveLength(10);
  expect((await workspace.openRecent((await workspace.recent.list())[0].id)).text).toBe('l');
});

test('unsaved work is offered back, with its file, until it is dropped', async () => {
  const { home, nextRun } = user();
  const [workspace, path] = [nextRun(), join(home, 'press.linkwright')];
  const file = await workspace.save(path, 'saved');
  for (const text of ['one', 'two', 'three']) {
    void workspace.setDocument({ window: 'first', document: { name: 'press', text, file }, dirty: true });
  }
  await workspace.flush();

  const after = nextRun();
  await after.setDocument({ window: 'second', document: { name: 'other', text: '' }, dirty: false });
  const { recovered } = await after.handlers.start();
  expect(recovered).toEqual({ name: 'press', text: 'three', file });
  expect([after.recent.placeOf(recovered.file.id).path, readFileSync(path, 'utf8')]).toEqual([path, 'saved']);
  await after.handlers.dropRecovered();
  expect((await nextRun().handlers.start()).recovered).toBeUndefined();
});

test('neither saved work nor that of another running Linkwright is offered', async () => {
  const { folder, nextRun } = user();
  const workspace = nextRun();
  for (const dirty of [true, false])
    await workspace.setDocument({ window: 'w', document: { name: '', text: '' }, dirty });
  writeFileSync(join(folder, 'unsaved', `${process.ppid}.w.json`), '{"name": "", "text": "", "time": 1}');
  expect((await nextRun().handlers.start()).recovered).toBeUndefined();
});

describe('with several tabs', () => {
  /** Opens a tab, and gives what it was offered. */
  async function openTab(workspace, window, replaces) {
    const connection = new AbortController();
    const handlers = workspace.handlersFor(connection.signal);
    return {
      offered: (await handlers.start({ window, replaces })).recovered?.text,
      edit: (text) => handlers.setDocument({ window, document: { name: 'press', text }, dirty: true }),
      drop: () => handlers.dropRecovered({ window }),
      close: () => connection.abort(),
    };
  }

  test('the work of an open tab is neither offered nor dropped, and is offered once it closes', async () => {
    const workspace = user().nextRun();
    const first = await openTab(workspace, 'first');
    await first.edit('work');
    const second = await openTab(workspace, 'second');
    await second.drop();
    first.close();
    expect([second.offered, (await openTab(workspace, 'third')).offered]).toEqual([undefined, 'work']);
  });

  test('each abandoned copy is offered to one tab, which drops only that one', async () => {
    const { nextRun } = user();
    const earlier = nextRun();
    for (const name of ['a', 'b']) await (await openTab(earlier, name)).edit(name);
    const workspace = nextRun();
    const tabs = await Promise.all(['first', 'second', 'third'].map((window) => openTab(workspace, window)));
    expect(tabs.map(({ offered }) => offered).sort()).toEqual(['a', 'b', undefined]);
    await tabs[0].drop();
    tabs[1].close();
    expect((await openTab(workspace, 'fourth')).offered).toBe(tabs[1].offered);
    expect((await openTab(workspace, 'fifth')).offered).toBeUndefined();
  });

  test('a reloaded tab gets its own work, even before its old connection has closed', async () => {
    const workspace = user().nextRun();
    const [mine, other] = [await openTab(workspace, 'mine'), await openTab(workspace, 'other')];
    await mine.edit('my work');
    await other.edit('newer work');
    other.close();
    expect((await openTab(workspace, 'reloaded', 'mine')).offered).toBe('my work');
  });

  test('a tab that connects again keeps the copy that another was offered meanwhile', async () => {
    const { nextRun } = user();
    const workspace = nextRun();
    const first = await openTab(workspace, 'first');
    await first.edit('work');
    first.close();
    const second = await openTab(workspace, 'second');
    const again = workspace.handlersFor(new AbortController().signal);
    await again.setDocument({ window: 'first', document: { name: 'press', text: 'more work' }, dirty: true });
    await second.drop();
    expect([second.offered, (await openTab(nextRun(), 'next')).offered]).toEqual(['work', 'more work']);
  });
});

test('a recovery copy in the form that version 0.1.0 wrote is offered, with its file', async () => {
  const { home, folder, nextRun } = user();
  const copy = { name: 'press', text: 'work', place: { path: join(home, 'press.linkwright') }, time: 1766000000000 };
  const { pid: endedProcess } = spawnSync(process.execPath, ['--version']);
  mkdirSync(join(folder, 'unsaved'), { recursive: true });
  writeFileSync(join(folder, 'unsaved', `${endedProcess}.${randomUUID()}.json`), JSON.stringify(copy));
  const { recovered } = await nextRun().handlers.start({ window: randomUUID() });
  expect(recovered).toMatchObject({ name: 'press', text: 'work', file: { name: 'press.linkwright' } });
});

test('files open and save though nothing can be remembered', async () => {
  const { home, folder, nextRun } = user();
  mkdirSync(join(folder, 'recent.json'), { recursive: true });
  await nextRun().save(join(home, 'a.linkwright'), 'text');
  expect((await nextRun(join(home, 'a.linkwright')).handlers.start()).opened.value.text).toBe('text');
});
