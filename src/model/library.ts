// What the model of the code needs of a classpath. Nothing is opened before it is asked for.

/** A top-level class with its companion, or a package object, as Scala source without bodies. */
export interface Stub {
  readonly packageName: string;
  readonly name: string;
  readonly language: 'java' | 'scala2' | 'scala3';
  /** Without the package clause. */
  readonly text: string;
  /** The name of the jar or folder that it was read from. */
  readonly origin: string;
}

export interface Classpath {
  /** Whether an entry has this package, be it only as the parent of others. */
  hasPackage(name: string): boolean;
  /** The names that `stubsOf` may know in a package, by the names of the files alone. */
  namesIn(packageName: string): readonly string[];
  /**
   * From the first entry that has the name: one stub or none. The name `package` gives the package object and each
   * holder of top-level definitions. An entry gives the same objects to every classpath that it is part of.
   */
  stubsOf(packageName: string, name: string): readonly Stub[];
}
