// Real Scala compilers for tests: the functions of scripts/compilers, answered by the JVMs that all test files share.
import fs from 'node:fs';
import path from 'node:path';

export { compileAndDescribe, compileAndRun } from '../../scripts/compilers/client';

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
