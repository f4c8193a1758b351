// Packs the VS Code extension and unpacks it away from the checkout, where it can lean on nothing that it lacks.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node';
import { version } from '../../package.json';
import { CHECKOUT, clash, Project } from '../cli/support/project';
import { describeWithPrograms } from '../support/programs';

describeWithPrograms(['unzip'], 'the packed VS Code extension', () => {
  const unpacked = new Project();
  const has = (file: string): boolean => fs.existsSync(unpacked.path(path.join('extension', file)));

  beforeAll(() => {
    const script = path.join(CHECKOUT, 'scripts', 'pack-extension.ts');
    const packing = unpacked.exec(process.execPath, [require.resolve('tsx/cli'), script, 'packed.vsix']);
    expect(packing).toMatchObject({ status: 0, stderr: '' });
    expect(unpacked.exec('unzip', ['-q', 'packed.vsix']).status).toBe(0);
  });

  test('has the version of the tool, and the files that its manifest names', () => {
    const manifest = JSON.parse(unpacked.read('extension/package.json'));
    expect(manifest.version).toBe(version);
    expect([manifest.main, manifest.contributes.jsonValidation[0].url].filter((file) => !has(file))).toEqual([]);
  });

  test('asks VS Code for no module but its own', () => {
    const required = unpacked.read('extension/extension.js').matchAll(/\brequire\("([^"]+)"\)/g);
    expect(new Set([...required].map(([, name]) => name).filter((name) => !isBuiltin(name)))).toEqual(
      new Set(['vscode']),
    );
  });

  test.each(['tree-sitter', 'tree-sitter-scala'])('has the binary of %s for every platform', (name) => {
    const platforms = ['linux', 'darwin', 'win32'].flatMap((system) => [`${system}-x64`, `${system}-arm64`]);
    expect(platforms.filter((each) => !has(`server/node_modules/${name}/prebuilds/${each}/${name}.node`))).toEqual([]);
  });

  test('holds a server that finds a clash, with no program on the PATH', async () => {
    // Only tree-sitter reads a refinement, so this loads the binaries too.
    const text = clash().replace('List[String]', 'List[String] { def size: Int }');
    const project = new Project({ 'Store.scala': text });
    const [rootUri, uri] = ['.', 'Store.scala'].map((file) => pathToFileURL(project.path(file)).href);
    const [script] = /server\/bin\/[\w-]+\.js/.exec(unpacked.read('extension/extension.js'));
    const server = spawn(process.execPath, [unpacked.path(`extension/${script}`), 'server', '--stdio'], {
      cwd: project.root,
      env: { PATH: new Project().root },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const ended = once(server, 'exit');
    const connection = createProtocolConnection(server.stdout, server.stdin);
    const published = new Promise<PublishDiagnosticsParams>((resolve) =>
      connection.onNotification('textDocument/publishDiagnostics', resolve),
    );
    connection.onClose(() => connection.dispose());
    connection.listen();
    try {
      await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities: {} });
      await connection.sendNotification('initialized', {});
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'scala', version: 1, text },
      });
      expect(await Promise.race([published, ended])).toMatchObject({
        uri,
        diagnostics: [{ source: 'scala-overloads', code: 'erasure-clash' }],
      });
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      expect(await ended).toEqual([0, null]);
    } finally {
      server.kill();
    }
  });
});
