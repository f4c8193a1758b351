// Chooses the reader for a name.
import { type ClassSource, readClassFile, readJavaClass } from '../class-files';
import { type CompiledUnit, Unreadable } from '../declarations';
import { readScalaSignature } from '../pickles';
import { readTasty } from '../tasty';
import type { ClassStore } from './class-store';
import { packageOf } from './file-names';

/**
 * What the files of a stem declare. That is nothing if there are none, if they hold a nested class or one that a
 * compiler made up, or if they lie in the folder of another package, where no compiler looks for them.
 */
export function readUnit(store: ClassStore, folder: string, stem: string): CompiledUnit | undefined {
  const tasty = store.read(folder, stem, '.tasty');
  const unit = tasty ? readTasty(tasty) : readClass(store, folder, stem);
  return unit?.declarations.length && unit.packageName === packageOf(folder) ? unit : undefined;
}

function readClass(store: ClassStore, folder: string, stem: string): CompiledUnit | undefined {
  const bytes = store.read(folder, stem, '.class');
  const file = bytes && readClassFile(bytes);
  switch (file?.declaredIn) {
    case 'classFile':
      return readJavaClass(file, sourceOf(store));
    case 'pickle':
      return readScalaSignature(file.scalaSignature());
    case 'tasty':
      throw new Unreadable('its TASTy file has been removed');
    default:
      return undefined;
  }
}

/** A raw type stays without arguments: its class is mostly in another jar, and a stub must not depend on the classpath. */
function sourceOf(store: ClassStore): ClassSource {
  return {
    bytesOf(binaryName) {
      const slash = binaryName.lastIndexOf('/');
      return store.read(binaryName.slice(0, Math.max(0, slash)), binaryName.slice(slash + 1), '.class');
    },
  };
}
