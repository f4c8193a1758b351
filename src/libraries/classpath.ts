// Classpaths made of jars and class folders, which are read as far as the questions need.
import { distinct, getOrCreate } from '../model/collections';
import type { Classpath, Stub } from '../model/library';
import { ClasspathEntry } from './jars/classpath-entry';
import { encodeName, folderOf, isPackageObject, topLevelName } from './jars/file-names';

/** The jars and class folders of one run. Each is read once, however many classpaths have it, and gets one notice at most. */
export class Libraries {
  private readonly entries = new Map<string, ClasspathEntry>();
  private readonly classpaths = new Map<string, Classpath>();

  constructor(private readonly onNotice: (message: string) => void) {}

  /**
   * Takes absolute paths, and gives the same object for the same ones. The first question opens them all. Each that is
   * missing then gets a notice, so leave out the class folders that a build lists and has not made.
   */
  classpath(entries: readonly string[]): Classpath {
    return getOrCreate(
      this.classpaths,
      entries.join('\0'),
      () => new EntryList(distinct(entries).map((location) => this.entry(location))),
    );
  }

  /** Opens an entry now, with a notice if that fails. */
  canOpen(location: string): boolean {
    return this.entry(location).store !== undefined;
  }

  entry(location: string): ClasspathEntry {
    return getOrCreate(this.entries, location, () => new ClasspathEntry(location, this.onNotice));
  }
}

class EntryList implements Classpath {
  private readonly entriesByPackage = new Map<string, readonly ClasspathEntry[]>();
  private readonly namesByPackage = new Map<string, readonly string[]>();

  constructor(private readonly entries: readonly ClasspathEntry[]) {}

  hasPackage(name: string): boolean {
    return this.entriesWith(name).length > 0;
  }

  namesIn(packageName: string): readonly string[] {
    return getOrCreate(this.namesByPackage, packageName, () =>
      distinct(this.stemsIn(packageName).flatMap((stem) => topLevelName(stem) ?? [])),
    );
  }

  stubsOf(packageName: string, name: string): readonly Stub[] {
    const entries = this.entriesWith(packageName);
    if (entries.length === 0) return [];
    const folder = folderOf(packageName);
    const stems = name === 'package' ? this.stemsIn(packageName).filter(isPackageObject).sort() : [encodeName(name)];
    return stems.flatMap((stem) => {
      // A holder of top-level definitions is asked for as `package`, not by the name of its file.
      if (isPackageObject(stem) !== (name === 'package')) return [];
      for (const entry of entries) {
        const stub = entry.stubOf(folder, stem);
        if (stub) return stub;
      }
      return [];
    });
  }

  private stemsIn(packageName: string): string[] {
    const folder = folderOf(packageName);
    return distinct(this.entriesWith(packageName).flatMap(({ store }) => store?.stemsIn(folder) ?? []));
  }

  private entriesWith(packageName: string): readonly ClasspathEntry[] {
    return getOrCreate(this.entriesByPackage, packageName, () => {
      const folder = folderOf(packageName);
      return this.entries.filter(({ store }) => store?.hasFolder(folder));
    });
  }
}
