// Compiling the CLI's bundle takes longer than a small run does, so the build keeps V8's bytecode beside it.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';

const BUNDLE = path.join(__dirname, 'cli.js');
export const BYTECODE = path.join(__dirname, 'cli.bytecode');

/** V8 ignores bytecode that another version of Node wrote, and compiles the source. */
export function compile(): vm.Script {
  return new vm.Script(fs.readFileSync(BUNDLE, 'latin1'), {
    filename: BUNDLE,
    cachedData: fs.existsSync(BYTECODE) ? fs.readFileSync(BYTECODE) : undefined,
  });
}

export function start(): vm.Script {
  const script = compile();
  script.runInThisContext()(require, BUNDLE, __dirname);
  return script;
}
