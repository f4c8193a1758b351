export type Extension = '.class' | '.tasty';

/**
 * The class and TASTy files of a jar or a folder. A folder is written `cats/data`, and is empty at the top. A stem is
 * a file's name without its extension.
 */
export interface ClassStore {
  hasFolder(folder: string): boolean;
  /** Each once, in no order. */
  stemsIn(folder: string): readonly string[];
  /** All that have a class or TASTy file. */
  folders(): readonly string[];
  has(folder: string, stem: string, extension: Extension): boolean;
  /** Nothing if there is no such file. Throws `Unreadable`, or an error of the system. */
  read(folder: string, stem: string, extension: Extension): Buffer | undefined;
}

export const EXTENSION_LENGTH = 6;

export function joined(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

/** It holds no package, but may hold other versions of the classes, for newer JDKs. */
export const isMetadata = (folder: string): boolean => /^META-INF(?:\/|$)/.test(folder);
