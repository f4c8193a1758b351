// Jest's global set-up. Test files share no memory, so the main process owns the compilers and serves them on a socket.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { compileAndDescribe, compileAndRun, stopCompilers } from '../../scripts/compilers';

const actions = { compileAndRun, compileAndDescribe };

async function answer(request, response) {
  try {
    const { action, version, sources } = await json(request);
    response.end(JSON.stringify({ result: await actions[action](version, sources) }));
  } catch (error) {
    response.end(JSON.stringify({ error: error.message }));
  }
}

export default async function serveCompilers() {
  // Compilers that are served already stay warm from one run of Jest to the next.
  if (process.env.SCALA_COMPILERS_SOCKET) return;
  // The server runs the code that it is sent, so it listens in a folder that only this user can enter.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'scala-compilers-'));
  const socket = path.join(process.platform === 'win32' ? '\\\\?\\pipe' : '', folder, 'socket');
  const server = http.createServer(answer).listen(socket);
  await once(server, 'listening');
  process.env.SCALA_COMPILERS_SOCKET = socket;

  globalThis.stopServingCompilers = async () => {
    server.close();
    await stopCompilers();
    fs.rmSync(folder, { recursive: true });
  };
}
