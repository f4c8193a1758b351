// Compiles and runs code with real Scala compilers. Each starts when it is first needed and stays warm.
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { ScalaVersion } from '../../src/model/source';
import { resolveClasspaths } from './classpath';
import { startJvm, type CompilerJvm } from './jvm';

/** Scala and Java texts by relative path. */
export type Sources = Readonly<Record<string, string>>;

export interface Outcome {
  readonly status: 'ran' | 'threw' | 'rejected';
  /** What `Main` printed, followed by what it threw; for rejected code, the compiler's diagnostics. */
  readonly output: string;
  /** What the compiler said about code that it accepted. */
  readonly warnings: string;
}

interface JvmMethod {
  /** As in the class file: `$plus`, `<init>`. */
  readonly name: string;
  /** For example `(ILjava/lang/String;)V`. */
  readonly descriptor: string;
  readonly isStatic: boolean;
  readonly isBridge: boolean;
}

export interface Description extends Outcome {
  /** Sorted methods by binary class name (`shop.Store$`). Empty for rejected code. */
  readonly classes: Record<string, JvmMethod[]>;
}

const jvms = new Map<ScalaVersion, Promise<CompilerJvm>>();
const lastRequests = new Map<ScalaVersion, Promise<unknown>>();

/** Compiles the sources and runs the top-level `Main`. Code that compiles and has no `Main` counts as `ran`. */
export function compileAndRun(version: ScalaVersion, sources: Sources): Promise<Outcome> {
  return inTurn(version, () => compile(version, 'run', sources));
}

/** Compiles the sources and lists the methods of every class, without running anything. */
export async function compileAndDescribe(version: ScalaVersion, sources: Sources): Promise<Description> {
  const outcome = await inTurn(version, () => compile(version, 'describe', sources));
  const classes: Description['classes'] = {};
  if (outcome.status === 'rejected') return { ...outcome, classes };
  for (const line of outcome.output.split('\n').filter(Boolean).sort()) {
    const [owner = '', name = '', descriptor = '', isStatic, isBridge] = line.split('\t');
    (classes[owner] ??= []).push({ name, descriptor, isStatic: isStatic === 'true', isBridge: isBridge === 'true' });
  }
  return { ...outcome, output: '', classes };
}

/** Ends the JVMs once the requests made so far are answered. Node does not exit while they run. */
export async function stopCompilers(): Promise<void> {
  await Promise.all([...lastRequests.keys()].map((version) => inTurn(version, () => stopJvm(version))));
}

function inTurn<T>(version: ScalaVersion, task: () => Promise<T>): Promise<T> {
  const result = (lastRequests.get(version) ?? Promise.resolve()).then(task, task);
  lastRequests.set(version, result);
  return result;
}

async function compile(version: ScalaVersion, action: 'run' | 'describe', sources: Sources): Promise<Outcome> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'scala-compile-'));
  const sourceFolder = path.join(folder, 'src') + path.sep;
  try {
    await fs.mkdir(path.join(folder, 'classes'));
    await writeSources(sourceFolder, sources);
    const [status, ...texts] = (await ask(version, `${action} ${folder}`)).split(' ');
    const [output = '', warnings = ''] = texts.map((text) =>
      Buffer.from(text, 'base64').toString().replaceAll(sourceFolder, ''),
    );
    return { status: status as Outcome['status'], output, warnings };
  } finally {
    await fs.rm(folder, { recursive: true });
  }
}

async function writeSources(folder: string, sources: Sources): Promise<void> {
  // Otherwise a test whose files were all misnamed would pass for having compiled nothing.
  if (!Object.keys(sources).some((name) => /\.(scala|java)$/.test(name))) {
    throw new Error('There is no .scala or .java file to compile');
  }
  for (const [name, text] of Object.entries(sources)) {
    const file = path.join(folder, name);
    if (!file.startsWith(folder)) throw new Error(`The path of a source must not leave its folder: ${name}`);
    await fs.mkdir(path.dirname(file), { recursive: true });
    await fs.writeFile(file, text);
  }
}

async function ask(version: ScalaVersion, request: string): Promise<string> {
  // If Maven fails, that failure is kept: trying again for every request would only be slow.
  const starting = jvms.get(version) ?? resolveClasspaths(version).then((jars) => startJvm(version, jars));
  jvms.set(version, starting);
  const jvm = await starting;
  try {
    return await jvm.ask(request);
  } catch (error) {
    // A `Main` that exits or hangs takes its JVM along. The next request gets a new one.
    await stopJvm(version);
    throw error;
  }
}

async function stopJvm(version: ScalaVersion): Promise<void> {
  const jvm = await jvms.get(version)?.catch(() => undefined);
  jvms.delete(version);
  await jvm?.stop();
}
