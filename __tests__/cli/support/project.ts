// Scratch projects, and the built command line run on them.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const CHECKOUT = path.join(__dirname, '..', '..', '..');
export const BIN = path.join(CHECKOUT, 'bin', 'scala-overloads.js');
export const AT_RENAME = path.join(__dirname, 'at-rename.js');
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'scala-overloads-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** Free of what a developer's shell or a CI service may have set. */
export const ENV = {
  PATH: process.env.PATH,
  HOME: scratch,
  TERM: 'xterm',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

export const clash = (name = 'Store') => `object ${name} {
  def add(names: List[String]): Int = 1
  def add(codes: List[Int]): Int = 2
}
`;
export const CLEAN = 'object Clean {\n  def add(name: String): Int = 1\n}\n';
export const DEAD_DEFAULT = `object Pages {
  def fetch(id: Int): String = "a"
  def fetch(id: Int, retries: Int = 3): String = "b"
}
`;
export const SWAPPED = `trait Base { def sub(x: Int, y: Int): Int }
class Impl extends Base { def sub(y: Int, x: Int): Int = y - x }
`;
export const NAMED_CALL = 'object Main { val four = new Impl().sub(y = 5, x = 1) }\n';

export class Project {
  readonly root = fs.mkdtempSync(path.join(scratch, 'project-'));

  constructor(files: Record<string, string | Buffer> = {}) {
    for (const [file, content] of Object.entries(files)) this.write(file, content);
  }

  path(file: string) {
    return path.join(this.root, file);
  }

  write(file: string, content: string | Buffer) {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), content);
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  bytes(file: string) {
    return fs.readFileSync(this.path(file));
  }

  /** Every file's text and every empty folder, apart from git's own. */
  snapshot(folder = ''): Record<string, string> {
    const entries = fs.readdirSync(this.path(folder), { withFileTypes: true }).filter(({ name }) => name !== '.git');
    if (entries.length === 0) return { [folder]: '<empty folder>' };
    const parts = entries.map((entry) => {
      const file = path.posix.join(folder, entry.name);
      return entry.isDirectory() ? this.snapshot(file) : { [file]: this.read(file) };
    });
    return Object.assign({}, ...parts);
  }

  exec(command: string, args: string[], { cwd = '.', env = {}, input = '' as string | Buffer } = {}) {
    const result = spawnSync(command, args, { cwd: this.path(cwd), env: { ...ENV, ...env }, input, timeout: 100_000 });
    if (result.error) throw result.error;
    const { status, signal, stdout, stderr } = result;
    return { status, signal, stdout: stdout.toString(), stderr: stderr.toString(), stdoutBytes: stdout };
  }

  run(...args: string[]) {
    return this.runIn('.', ...args);
  }

  runIn(cwd: string, ...args: string[]) {
    return this.exec(process.execPath, [BIN, ...args], { cwd });
  }

  json(...args: string[]) {
    return JSON.parse(this.run(...args, '--format', 'json').stdout);
  }

  /** The files in which `check` has a finding. */
  flagged(...args: string[]) {
    return [...new Set(this.json('check', ...args).findings.map(({ file }) => file))];
  }

  git(...args: string[]) {
    const { status, stdout, stderr } = this.exec('git', args);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`);
    return stdout;
  }

  commitAll() {
    if (!fs.existsSync(this.path('.git'))) this.git('init', '--quiet', '--initial-branch=main');
    this.git('add', '--all');
    this.git('commit', '--quiet', '--message', 'Work');
    return this;
  }

  /** Starts a command, and lets the test wait for its output and its end. */
  start(command: string, args: string[], env = {}) {
    const child = spawn(command, args, { cwd: this.root, env: { ...ENV, ...env } });
    let output = '';
    let seen = 0;
    let hasEnded = false;
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    const ended = new Promise<{ status: number | null; output: string }>((resolve) =>
      child.on('close', (status) => ((hasEnded = true), resolve({ status, output }))),
    );
    const waitFor = async (text: string) => {
      while (!output.includes(text, seen)) {
        if (hasEnded) throw new Error(`It ended without printing "${text}":\n${output}`);
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
      seen = output.indexOf(text, seen) + text.length;
    };
    return { child, ended, waitFor };
  }

  /** Runs the tool in a pseudo-terminal, which `script` of util-linux or of BSD provides. */
  startInTerminal(args: string[], env = {}) {
    const words = [process.execPath, BIN, ...args];
    const line = words.map((word) => `'${word}'`).join(' ');
    const scriptArgs = process.platform === 'linux' ? ['-qec', line, '/dev/null'] : ['-q', '/dev/null', ...words];
    return this.start('script', scriptArgs, env);
  }
}
