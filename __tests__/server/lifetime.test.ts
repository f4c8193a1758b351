import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { CancellationTokenSource } from 'vscode-languageserver';
import { CHECKOUT, Project, clash } from '../cli/support/project';
import { Editor, PLAIN, SBT } from './support/editor';

const FILES = { ...SBT, 'Store.scala': clash() };

test('it ends well when it is told to', async () => {
  const editor = await Editor.start(new Project());
  await editor.request('shutdown', {});
  await editor.notify('exit', {});
  expect(await editor.exited).toBe(0);
});

test('it ends when its input does', async () => {
  const editor = await Editor.start(new Project(FILES));
  await editor.open('Store.scala');
  editor.child.stdin.end();
  expect(await editor.exited).toBe(1);
});

test("it ends when its client's process does", async () => {
  const client = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  const editor = await Editor.start(new Project(), { flags: [`--clientProcessId=${client.pid}`] });
  client.stdin.end();
  await once(client, 'exit');
  expect(await editor.exited).toBe(1);
});

test('a request can be cancelled', async () => {
  const editor = await Editor.start(new Project(FILES), { capabilities: PLAIN });
  await editor.open('Store.scala');
  const source = new CancellationTokenSource();
  // It is held until both are sent, so that it cannot answer first.
  editor.child.kill('SIGSTOP');
  const actions = editor.actions('Store.scala', 'def add(codes', {}, source.token);
  source.cancel();
  await editor.notify('$/setTrace', { value: 'off' });
  editor.child.kill('SIGCONT');
  await expect(actions).rejects.toMatchObject({ code: -32800 });
  expect(await editor.actions('Store.scala', 'def add(codes')).not.toEqual([]);
});

test('a fault in one request is logged, and the next is answered', async () => {
  const editor = await Editor.start(new Project(FILES));
  await editor.open('Store.scala');
  const withoutRange = { textDocument: { uri: editor.uri('Store.scala') }, context: { diagnostics: [] } };
  await expect(editor.request('textDocument/codeAction', withoutRange)).rejects.toMatchObject({ code: -32603 });
  expect(editor.sent('window/logMessage')).toMatchObject([
    { type: 1, message: expect.stringContaining('Internal error while listing actions: TypeError') },
  ]);
  expect(await editor.actions('Store.scala', 'def add(codes')).not.toEqual([]);
});

test('it needs `--stdio`', () => {
  expect(new Project().run('server')).toMatchObject({ status: 2, stderr: expect.stringContaining('server --stdio') });
});

test('`server` is still a good name for a folder', () => {
  const project = new Project({ 'server/Store.scala': clash(), 'Other.scala': clash('Other') });
  expect(project.flagged('server')).toEqual(['server/Store.scala']);
  expect(project.run('--exclude', 'server', 'check').stdout).toContain('Other.scala');
});

test('the other commands and the API do not hold it', () => {
  const holdsServer = (bundle: string) =>
    fs.readFileSync(path.join(CHECKOUT, 'dist', bundle), 'utf8').includes('textDocument/codeAction');
  expect(['server.js', 'cli.js', 'index.js'].filter(holdsServer)).toEqual(['server.js']);
});
