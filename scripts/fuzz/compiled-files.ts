// The real class files, pickles, TASTy files and jars that the fuzzer damages.
import fs from 'node:fs';
import path from 'node:path';
import { readClassFile } from '../../src/libraries/class-files';
import { joined } from '../../src/libraries/jars/class-store';
import { Jar } from '../../src/libraries/jars/jar';
import { unpack } from '../../src/libraries/pickles';
import { readSections } from '../../src/libraries/tasty/sections';
import { COMPILERS, resolveJars } from '../compilers/classpath';

/** The standard libraries, Guava, and two small jars of Scala. Guava brings small ones of Java. */
const LIBRARIES = [
  `org.scala-lang:scala3-library_3:${COMPILERS['3'].release}`,
  `org.scala-lang:scala-library:${COMPILERS['2.13'].release}`,
  'com.google.guava:guava:33.5.0-jre',
  'org.scala-lang.modules:scala-collection-compat_2.13:2.14.0',
  'org.scala-lang.modules:scala-collection-compat_3:2.13.0',
];

/** A damaged jar is written to disk and read whole, so a large one would take all the time. */
const LARGEST_JAR = 40_000;

export interface Sample {
  /** A jar's file name, or the binary name of a class. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface CompiledFiles {
  /** Those of Java, and those that hold a pickle. */
  readonly classes: readonly Sample[];
  readonly pickles: readonly Sample[];
  readonly tasty: readonly Sample[];
  readonly jars: readonly Sample[];
}

export function usualJars(): Promise<string[]> {
  return resolveJars('the libraries to fuzz with', LIBRARIES);
}

export function compiledFilesIn(jars: readonly string[]): CompiledFiles {
  const [classes, pickles, tasty]: [Sample[], Sample[], Sample[]] = [[], [], []];
  for (const jar of jars.map((file) => new Jar(file))) {
    for (const folder of jar.folders()) {
      for (const stem of jar.stemsIn(folder)) {
        const name = joined(folder, stem);
        const trees = jar.read(folder, stem, '.tasty');
        if (trees) tasty.push({ name, bytes: upToTheTrees(trees) });
        const bytes = jar.read(folder, stem, '.class');
        if (!bytes) continue;
        const file = readClassFile(bytes);
        if (file.declaredIn === 'pickle') pickles.push({ name, bytes: unpack(file.scalaSignature()) });
        if (file.declaredIn === 'pickle' || file.declaredIn === 'classFile') classes.push({ name, bytes });
      }
    }
  }
  const small = jars.filter((file) => fs.statSync(file).size <= LARGEST_JAR);
  return {
    classes,
    pickles,
    tasty,
    jars: small.map((file) => ({ name: path.basename(file), bytes: fs.readFileSync(file) })),
  };
}

/** Positions and comments follow, in which damage would be wasted. */
function upToTheTrees(file: Uint8Array): Uint8Array {
  const { trees } = readSections(file);
  return file.subarray(0, trees.byteOffset + trees.length - file.byteOffset);
}
