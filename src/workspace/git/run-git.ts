import fs from 'node:fs';
import path from 'node:path';
import { causeOf } from '../../fix/write/system-error';
import { foldersUp } from '../files/paths';

/** Git sets these for a hook. They describe the hook's repository as seen from the hook's folder, and mislead elsewhere. */
const HOOK_VARIABLE = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|\w+_PATHSPECS)$/;

export interface GitAnswer {
  /** Absent if git failed or could not be run. */
  readonly output: Buffer | undefined;
  /** Its warnings, or why it failed. */
  readonly complaint: string;
}

/** The root of the nearest work tree: a clone, a linked worktree or a submodule. */
export function repositoryAround(file: string): string | undefined {
  return foldersUp(file).find(isRepository);
}

export function isRepository(folder: string): boolean {
  return fs.existsSync(path.join(folder, '.git'));
}

export function runGit(root: string, args: readonly string[], input: string = ''): GitAnswer {
  // Loaded on first use: it brings in Node's whole network stack, which a plain folder never needs.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  // A file system monitor is a program that the repository's own configuration names.
  const { error, status, stdout, stderr } = spawnSync('git', ['-c', 'core.fsmonitor=', ...args], {
    cwd: root,
    env: { ...environmentFor(root), LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' },
    input,
    maxBuffer: Infinity,
  });
  if (error && status === null) return { output: undefined, complaint: `git cannot be run: ${causeOf(error)}` };
  return { output: status === 0 ? stdout : undefined, complaint: stderr.toString().trim() };
}

/** The one line that git prints, or nothing if it fails. */
export function gitLine(root: string, ...args: string[]): string | undefined {
  return runGit(root, args).output?.toString().replace(/\n$/, '');
}

/** The entries that git prints with `-z`, or nothing if it fails. */
export function gitList(root: string, ...args: string[]): string[] | undefined {
  return runGit(root, args).output?.toString().split('\0').slice(0, -1);
}

/** A work tree without `.git` is known to git by the variables alone, so there they stay. */
function environmentFor(root: string): NodeJS.ProcessEnv {
  if (!isRepository(root)) return process.env;
  const kept = Object.entries(process.env).filter(([name]) => !HOOK_VARIABLE.test(name));
  return { ...Object.fromEntries(kept), GIT_CEILING_DIRECTORIES: path.dirname(root) };
}
