import { getOrCreate } from '../../model/collections';
import { listOptional } from '../files/paths';

/** How build files are reached, by absolute path. What is missing or unreadable is empty. */
export interface Disk {
  read(file: string): string | undefined;
  list(folder: string): readonly string[];
  /** The folders of the project that hold a file with one of these names. */
  foldersWith(names: readonly string[]): string[];
}

export function cachedDisk(listed: ReadonlyMap<string, readonly string[]>, read: Disk['read']): Disk {
  const listings = new Map<string, readonly string[]>();
  const texts = new Map<string, string>();
  return {
    read: (file) => getOrCreate(texts, file, () => read(file) ?? '') || undefined,
    list: (folder) => listed.get(folder) ?? getOrCreate(listings, folder, listOptional),
    foldersWith: (names) =>
      [...listed].filter(([, entries]) => names.some((name) => entries.includes(name))).map(([folder]) => folder),
  };
}
