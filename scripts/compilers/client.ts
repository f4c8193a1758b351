// The functions of ./index, answered by the compilers that another process serves on a socket.
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import type { ScalaVersion } from '../../src/model/source';
import type { Description, Outcome, Sources } from '.';

export function compileAndRun(version: ScalaVersion, sources: Sources): Promise<Outcome> {
  return request('compileAndRun', version, sources);
}

export function compileAndDescribe(version: ScalaVersion, sources: Sources): Promise<Description> {
  return request('compileAndDescribe', version, sources);
}

async function request<Result>(action: string, version: ScalaVersion, sources: Sources): Promise<Result> {
  const socketPath = process.env.SCALA_COMPILERS_SOCKET;
  if (!socketPath) throw new Error('The compilers are not being served: run Jest with jest.config.js');
  const sent = http.request({ socketPath, method: 'POST', agent: false });
  const [response] = await once(sent.end(JSON.stringify({ action, version, sources })), 'response');
  // Parsed here, since Jest's strict equality tells the objects of Node's own modules from those of a test.
  const { result, error } = JSON.parse(await text(response));
  if (error !== undefined) throw new Error(error);
  return result;
}
