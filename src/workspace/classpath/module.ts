import type { ScalaVersion } from '../../model/source';

/** The libraries of some sources on one Scala version. Each method may read a file, and does so only once. */
export interface ModuleClasspath {
  /** Where it was learnt, to follow the word "from": `--classpath`, `.bloop`. */
  readonly origin: string;
  /** Nothing if it serves every version, as that of a Java module does. */
  version(): ScalaVersion | undefined;
  /** Absolute paths of jars and class folders. Nothing if they cannot be read. */
  entries(): readonly string[] | undefined;
}

/** One configuration of one module, as a build tool has left it on the disk. */
export interface BuiltModule extends ModuleClasspath {
  /** The file that holds the classpath. */
  readonly file: string;
  /** Absolute paths of the folders and files that it compiles. */
  readonly sources: readonly string[];
  /** Folders of generated sources. */
  readonly generated: readonly GeneratedFolder[];
  /** Its own class folder, if the layout of its build tool does not tell that apart. */
  readonly output?: string;
  /** It serves only where nothing better is found, as the main sources' classpath does for tests that were never compiled. */
  readonly isFallback?: boolean;
}

export interface GeneratedFolder {
  readonly folder: string;
  version(): ScalaVersion | undefined;
}

/** Says something to the user, once. */
export type Notify = (message: string) => void;

export function once<Value>(compute: () => Value): () => Value {
  let result: { readonly value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}
