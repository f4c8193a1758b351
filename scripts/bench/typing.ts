// The language server while somebody types: how soon diagnostics follow a keystroke, and whether its memory grows.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { type PublishDiagnosticsParams, createMessageConnection } from 'vscode-languageserver/node';
import { race } from './measure';
import type { Files } from './projects';

const EDITS = 1000;
const FIRST_EDITS = 10;
/** Typed key by key and taken back, again and again. It is half typed for much of the time, and a clash at its end. */
const TYPED = 'object Typed { def add(names: List[String]) = "a"; def add(codes: List[Int]) = "b" }';

interface Memory {
  readonly heapUsed: number;
  readonly external: number;
  readonly rss: number;
}

/** The files at these ranks by size are open, and are typed in by turns. */
function filesToOpen(files: Files): [string, string][] {
  const bySize = [...files].filter(([name]) => name.endsWith('.scala')).sort((a, b) => a[1].length - b[1].length);
  return [...new Set([0.5, 0.75, 0.9, 0.99].map((rank) => bySize[Math.floor(rank * bySize.length)]))].flatMap((file) =>
    file ? [file] : [],
  );
}

async function memoryOf(server: ChildProcess): Promise<Memory> {
  server.send('memory');
  return (await once(server, 'message'))[0] as Memory;
}

function printRow(title: string, value: number, unit: string, yardstick: number): void {
  console.log(
    `${title.padEnd(26)}${value.toFixed(1).padStart(8)} ${unit} ${(value / yardstick).toFixed(3).padStart(6)}x`,
  );
}

export async function benchTyping(bin: string, folder: string, files: Files, rounds: number): Promise<void> {
  const [check] = race([{ title: 'check', folder, command: [process.execPath, bin, 'check'] }], rounds).values();
  const server = fork(bin, ['server', '--stdio'], {
    execArgv: ['--expose-gc', '--require', path.join(__dirname, 'tell-memory.js')],
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  server.on('exit', (status, signal) => {
    if (status !== 0) throw new Error(`The server ended with ${signal ?? `status ${status}`}`);
  });
  const connection = createMessageConnection(server.stdout as Readable, server.stdin as Writable);
  let onPublished: (published: PublishDiagnosticsParams) => void = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (published: PublishDiagnosticsParams) =>
    onPublished(published),
  );
  connection.onNotification('window/logMessage', ({ message }: { message: string }) => console.error(message));
  connection.listen();

  let clashes = 0;
  /** The milliseconds from sending a document's version to the arrival of its diagnostics. */
  const timed = (method: string, parameters: { textDocument: { uri: string; version: number } }): Promise<number> =>
    new Promise((resolve) => {
      const start = performance.now();
      onPublished = ({ uri, version, diagnostics }) => {
        if (uri !== parameters.textDocument.uri || version !== parameters.textDocument.version) return;
        if (diagnostics.some(({ code }) => code === 'erasure-clash')) clashes++;
        resolve(performance.now() - start);
      };
      void connection.sendNotification(method, parameters);
    });

  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});
  const documents = filesToOpen(files).map(([name, text]) => ({
    uri: pathToFileURL(path.join(folder, name)).href,
    languageId: 'scala',
    version: 0,
    text: `${text}\n`,
  }));
  const openings: number[] = [];
  for (const textDocument of documents) openings.push(await timed('textDocument/didOpen', { textDocument }));

  const keystrokes: number[] = [];
  const memories: Memory[] = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    const document = documents[Math.floor((edit - 1) / (TYPED.length + 1)) % documents.length];
    if (!document) throw new Error(`${folder} has no Scala file`);
    const line = document.text.split('\n').length - 1;
    const column = (edit - 1) % (TYPED.length + 1);
    const text = TYPED.charAt(column);
    const range = { start: { line, character: text ? column : 0 }, end: { line, character: column } };
    const change = { textDocument: { uri: document.uri, version: edit }, contentChanges: [{ range, text }] };
    keystrokes.push(await timed('textDocument/didChange', change));
    if (edit === FIRST_EDITS || edit === EDITS) memories.push(await memoryOf(server));
  }
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  await once(server, 'exit');
  if (clashes === 0) throw new Error('The server never reported the clash that was typed');

  const whole = (check?.seconds ?? NaN) * 1000;
  const at = (rank: number): number => keystrokes.toSorted((a, b) => a - b)[Math.floor(rank * EDITS)] ?? NaN;
  printRow('check', whole, 'ms', whole);
  printRow('server, first file', openings[0] ?? NaN, 'ms', whole);
  printRow('keystroke, median', at(0.5), 'ms', whole);
  printRow('keystroke, 95th of 100', at(0.95), 'ms', whole);
  const measures = {
    live: ({ heapUsed, external }: Memory) => heapUsed + external,
    resident: ({ rss }: Memory) => rss,
  };
  for (const [name, bytesOf] of Object.entries(measures)) {
    const [early = NaN, late = NaN] = memories.map((memory) => bytesOf(memory) / 2 ** 20);
    printRow(`${name}, ${FIRST_EDITS} edits`, early, 'MB', early);
    printRow(`${name}, ${EDITS} edits`, late, 'MB', early);
  }
  console.log();
}
