// What holds of the readers of libraries for any bytes: they throw nothing but `Unreadable`, they come to an end, and
// what they return makes a stub of a bounded size that can be skimmed. A classpath throws nothing at all.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import vm from 'node:vm';
import fc from 'fast-check';
import { readClassFile, readJavaClass } from '../../src/libraries/class-files';
import { Libraries } from '../../src/libraries/classpath';
import { Unreadable, type CompiledUnit } from '../../src/libraries/declarations';
import { packageOf } from '../../src/libraries/jars/file-names';
import { Jar } from '../../src/libraries/jars/jar';
import { readPickle, readScalaSignature } from '../../src/libraries/pickles';
import { stubText } from '../../src/libraries/stub-text';
import { readTasty } from '../../src/libraries/tasty';
import type { Definition } from '../../src/model/outline';
import type { VersionSet } from '../../src/model/source';
import { headerOf } from '../../src/syntax/headers';
import { readOutline } from '../../src/syntax/outline';
import type { CompiledFiles, Sample } from './compiled-files';
import { damaged, damages } from './damage';

interface Settings {
  readonly seed: number;
  readonly numRuns: number;
}

/** How many of the damaged files were still read, and how many were refused. */
export interface Tally {
  read: number;
  unreadable: number;
}

/** Far beyond what any file needs. It turns a reader that would never end into a failure that names its input. */
const GIVE_UP_AFTER_MS = 30_000;
const LONGEST_STUB = 8_000_000;

function fuzz(samples: readonly Sample[], settings: Settings, check: (damaged: Sample) => void): Tally {
  const tally = { read: 0, unreadable: 0 };
  if (samples.length === 0) return tally;
  const call = new vm.Script('run()');
  const context = vm.createContext();
  const sample = fc.noBias(fc.nat(samples.length - 1)).map((index) => {
    const chosen = samples[index] as Sample;
    // A failure then prints the name, and not every byte.
    return { ...chosen, [fc.toStringMethod]: () => chosen.name };
  });
  const property = fc.property(fc.noShrink(sample), damages, ({ name, bytes }, changes) => {
    context.run = (): void => check({ name, bytes: damaged(bytes, changes) });
    try {
      call.runInContext(context, { timeout: GIVE_UP_AFTER_MS });
      tally.read++;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      tally.unreadable++;
    }
  });
  fc.assert(property, settings);
  return tally;
}

function checkUnit({ declarations, language }: CompiledUnit): void {
  checkStub(stubText(declarations), language);
}

function checkStub(text: string, language: CompiledUnit['language']): void {
  assert(text.length <= LONGEST_STUB, `the stub has ${text.length} characters`);
  const scala: VersionSet = { versions: [language === 'scala3' ? '3' : '2.13'], known: true, origin: 'the fuzzer' };
  checkHeaders(readOutline({ path: 'Fuzz', projectPath: 'Fuzz', text, scala, selected: false }, 'library').root);
}

function checkHeaders(parent: Definition): void {
  for (const child of parent.children) {
    const { problem } = headerOf(child);
    if (problem) assert.fail(`${problem}: ${child.file.text.slice(child.start, child.headerEnd + 40)}`);
    checkHeaders(child);
  }
}

/** A nested class is read as part of its top-level class, with the others as they were. */
function fuzzClassFiles({ classes }: CompiledFiles, settings: Settings): Tally {
  const intact = new Map(classes.map(({ name, bytes }) => [name, bytes]));
  return fuzz(classes, settings, ({ name, bytes }) => {
    const bytesOf = (wanted: string): Uint8Array | undefined => (wanted === name ? bytes : intact.get(wanted));
    const file = readClassFile(bytesOf(name.replace(/\$.*/, '')) ?? bytes);
    checkUnit(
      file.declaredIn === 'pickle' ? readScalaSignature(file.scalaSignature()) : readJavaClass(file, { bytesOf }),
    );
  });
}

function fuzzJars({ jars }: CompiledFiles, settings: Settings): Tally {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fuzz-jars-'));
  const packages = new Map<string, string[]>();
  try {
    for (const { name, bytes } of jars) {
      fs.writeFileSync(path.join(folder, name), bytes);
      packages.set(name, new Jar(path.join(folder, name)).folders().map(packageOf));
    }
    return fuzz(jars, settings, ({ name, bytes }) => {
      const file = path.join(folder, name);
      fs.writeFileSync(file, bytes);
      assert.doesNotThrow(() => checkClasspath(file, packages.get(name) ?? []));
      readWhole(new Jar(file));
    });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function checkClasspath(jar: string, packages: readonly string[]): void {
  const notices: string[] = [];
  const classpath = new Libraries((notice) => notices.push(notice)).classpath([jar]);
  for (const packageName of packages.filter((name) => classpath.hasPackage(name))) {
    for (const name of classpath.namesIn(packageName)) {
      for (const { text, language } of classpath.stubsOf(packageName, name)) checkStub(text, language);
    }
  }
  assert(notices.length <= 1 && notices.every((notice) => notice.includes(jar)), `the notices are ${notices}`);
}

function readWhole(jar: Jar): void {
  for (const folder of jar.folders())
    for (const stem of jar.stemsIn(folder))
      for (const extension of ['.class', '.tasty'] as const) jar.read(folder, stem, extension);
}

/** Each runs one property, and throws with the file and the smallest damage that break it. */
export const LIBRARY_FUZZERS: Readonly<Record<string, (files: CompiledFiles, settings: Settings) => Tally>> = {
  'reader of class files': fuzzClassFiles,
  'reader of pickles': ({ pickles }, settings) => fuzz(pickles, settings, ({ bytes }) => checkUnit(readPickle(bytes))),
  'reader of TASTy': ({ tasty }, settings) => fuzz(tasty, settings, ({ bytes }) => checkUnit(readTasty(bytes))),
  'reader of jars': fuzzJars,
};
