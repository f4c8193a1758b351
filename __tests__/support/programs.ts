import fs from 'node:fs';
import path from 'node:path';

/** `describe` for tests that run other programs. If one is missing it skips them and says so; with `CI=true` it fails. */
export function describeWithPrograms(
  programs: readonly string[],
  title: string,
  tests: () => void,
  need = programs.join(' and '),
): void {
  const missing = programs.filter((command) => !isOnPath(command));
  describeUnless(
    missing.length > 0 ? `it needs ${need}, and the PATH has no ${missing.join(', ')}` : undefined,
    title,
    tests,
  );
}

/** For tests that act as another user, which only root can. */
export function describeAsRoot(title: string, tests: () => void): void {
  if (process.getuid?.() === 0) describeWithPrograms(['setpriv'], title, tests);
  else describeUnless('only root can act as another user', title, tests);
}

function describeUnless(obstacle: string | undefined, title: string, tests: () => void): void {
  if (obstacle === undefined) {
    describe(title, tests);
  } else if (process.env.CI === 'true') {
    test(title, () => {
      throw new Error(`CI must not skip "${title}": ${obstacle}.`);
    });
  } else {
    // Not the console, which `jest --silent` hides.
    process.stderr.write(`\n!!! SKIPPED "${title}": ${obstacle}.\n\n`);
    describe.skip(title, tests);
  }
}

function isOnPath(command: string): boolean {
  const files = process.platform === 'win32' ? [`${command}.exe`, `${command}.cmd`] : [command];
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.some((folder) => files.some((file) => fs.existsSync(path.join(folder, file))));
}
