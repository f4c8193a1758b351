// Reads a jar or the JDK whole, with the readers that serve a project's libraries.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { arityOfClass, type ClassSource, readClassFile, readJavaClass } from '../../src/libraries/class-files';
import type { CompiledUnit, Declaration } from '../../src/libraries/declarations';
import { topLevelName } from '../../src/libraries/jars/file-names';
import { Jar } from '../../src/libraries/jars/jar';
import { readScalaSignature } from '../../src/libraries/pickles';
import { readTasty } from '../../src/libraries/tasty';
import { getOrCreate } from '../../src/model/collections';
import { isTemplate, keyOf, type Layer } from './layer';

const JDK_RELEASE = '17';
/** A module is a zip file like a jar, with its classes in this folder. */
const MODULE_FOLDER = 'classes/';

/** The files of the modules of the JDK that `java` belongs to. */
export function jdkModules(names: readonly string[]): string[] {
  const { stderr } = spawnSync('java', ['-XshowSettings:properties', '-version'], { encoding: 'utf8' });
  const property = (name: string): string | undefined => new RegExp(`^ *${name} = (.*)`, 'm').exec(stderr ?? '')?.[1];
  if (property('java.specification.version') !== JDK_RELEASE)
    throw new Error(`The table describes JDK ${JDK_RELEASE}, so the \`java\` on the PATH must be of that release`);
  const files = names.map((name) => path.join(property('java.home') ?? '', 'jmods', `${name}.jmod`));
  const missing = files.find((file) => !fs.existsSync(file));
  if (missing) throw new Error(`The JDK lacks ${missing}`);
  return files;
}

class Archive {
  private readonly jar: Jar;
  private readonly root: string;

  constructor(file: string) {
    this.jar = new Jar(file);
    this.root = file.endsWith('.jmod') ? MODULE_FOLDER : '';
  }

  classBytes(binaryName: string): Uint8Array | undefined {
    const { dir, base } = path.posix.parse(binaryName);
    return this.jar.read(this.root + dir, base, '.class');
  }

  /** Sorted, so that a table does not depend on the order of an archive. */
  *units(source: ClassSource): Generator<[name: string, unit: CompiledUnit]> {
    for (const folder of this.jar.folders().toSorted()) {
      for (const stem of this.jar.stemsIn(folder).toSorted()) {
        const name = topLevelName(stem);
        const unit = name === undefined ? undefined : this.unit(folder, stem, source);
        if (name !== undefined && unit) yield [name, unit];
      }
    }
  }

  private unit(folder: string, stem: string, source: ClassSource): CompiledUnit | undefined {
    const tasty = this.jar.read(folder, stem, '.tasty');
    if (tasty) return readTasty(tasty);
    const bytes = this.jar.read(folder, stem, '.class');
    const file = bytes && readClassFile(bytes);
    return (
      file && (file.declaredIn === 'pickle' ? readScalaSignature(file.scalaSignature()) : readJavaClass(file, source))
    );
  }
}

/** `others` hold the Java classes that these mention, whose raw types need a wildcard for each parameter. */
export function readLayer(files: readonly string[], others: readonly string[] = []): Layer {
  const archives = [...files, ...others].map((file) => new Archive(file));
  const bytesOf = (binaryName: string): Uint8Array | undefined =>
    archives.reduce<Uint8Array | undefined>((found, archive) => found ?? archive.classBytes(binaryName), undefined);
  const arities = new Map<string, number>();
  const arityOf = (binaryName: string): number =>
    getOrCreate(arities, binaryName, () => {
      const bytes = bytesOf(binaryName);
      return bytes ? arityOfClass(readClassFile(bytes)) : 0;
    });
  const layer = new Map<string, readonly Declaration[]>();
  for (const archive of archives.slice(0, files.length)) {
    for (const [name, { packageName, declarations }] of archive.units({ bytesOf, arityOf })) {
      const key = keyOf(packageName, name);
      if (declarations.length > 0) layer.set(key, joinPackageObjects([...(layer.get(key) ?? []), ...declarations]));
    }
  }
  return layer;
}

/** Makes one object of a package object and the holders of top-level definitions. The first gives the parents. */
export function joinPackageObjects(declarations: readonly Declaration[]): readonly Declaration[] {
  const objects = declarations.filter(isTemplate).filter(({ name }) => name === 'package');
  const [first] = objects;
  return first ? [{ ...first, members: objects.flatMap(({ members }) => members) }] : declarations;
}
