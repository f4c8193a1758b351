// Real Scala compilers for tests: the functions of scripts/compilers, answered by the JVMs that all test files share.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import type { Description, Outcome, Sources } from '../../scripts/compilers';
import type { ScalaVersion } from '../../src/model/source';

export function compileAndRun(version: ScalaVersion, sources: Sources): Promise<Outcome> {
  return request('compileAndRun', version, sources);
}

export function compileAndDescribe(version: ScalaVersion, sources: Sources): Promise<Description> {
  return request('compileAndDescribe', version, sources);
}

/** `describe` for tests that compile. Without a JDK or Maven it skips them and says so; with `CI=true` it fails. */
export function describeWithCompilers(title: string, tests: () => void) {
  const missing = ['java', 'javac', 'mvn'].filter((command) => !isOnPath(command));
  const reason = `it needs a JDK and Maven to run the Scala compilers, and the PATH has no ${missing.join(', ')}`;
  if (missing.length === 0) {
    describe(title, tests);
  } else if (process.env.CI === 'true') {
    test(title, () => {
      throw new Error(`CI must not skip "${title}": ${reason}.`);
    });
  } else {
    // Not the console, which `jest --silent` hides.
    process.stderr.write(`\n!!! SKIPPED "${title}": ${reason}.\n\n`);
    describe.skip(title, tests);
  }
}

function isOnPath(command) {
  const files = process.platform === 'win32' ? [`${command}.exe`, `${command}.cmd`] : [command];
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.some((folder) => files.some((file) => fs.existsSync(path.join(folder, file))));
}

async function request(action, version, sources) {
  const socketPath = process.env.SCALA_COMPILERS_SOCKET;
  if (!socketPath) throw new Error('The compilers are not being served: run Jest with jest.config.js');
  const sent = http.request({ socketPath, method: 'POST', agent: false });
  const [response] = await once(sent.end(JSON.stringify({ action, version, sources })), 'response');
  // Parsed here, since Jest's strict equality tells the objects of Node's own modules from those of a test.
  const { result, error } = JSON.parse(await text(response));
  if (error !== undefined) throw new Error(error);
  return result;
}
