import { getOrCreate } from '../../model/collections';
import { listOptional } from '../files/paths';

/** How build files are reached, by absolute path. What is missing or unreadable is empty. */
export interface Disk {
  read(file: string): string | undefined;
  list(folder: string): readonly string[];
}

export function cachedDisk(listed: ReadonlyMap<string, readonly string[]>, read: Disk['read']): Disk {
  const listings = new Map<string, readonly string[]>();
  const texts = new Map<string, string>();
  return {
    read: (file) => getOrCreate(texts, file, () => read(file) ?? '') || undefined,
    list: (folder) => listed.get(folder) ?? getOrCreate(listings, folder, listOptional),
  };
}
