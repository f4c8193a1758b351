// A folder of classes. Names are looked up in listings, so that their case counts on every file system.
import fs from 'node:fs';
import path from 'node:path';
import { distinct, getOrCreate } from '../../model/collections';
import { type ClassStore, EXTENSION_LENGTH, type Extension, isMetadata, joined } from './class-store';
import { MAX_ENTRY_BYTES, tooLarge } from './zip';

interface Listing {
  readonly files: ReadonlySet<string>;
  readonly folders: ReadonlySet<string>;
}

export class ClassFolder implements ClassStore {
  private readonly listings = new Map<string, Listing | null>();
  private allFolders: string[] | undefined;

  /** `onError` hears of each folder that cannot be listed, which then counts as missing. */
  constructor(
    private readonly root: string,
    private readonly onError: (error: unknown, folder: string) => void,
  ) {}

  /** A folder of resources is no package. */
  hasFolder(folder: string): boolean {
    return !this.foldersWithClasses(folder, []).next().done;
  }

  folders(): readonly string[] {
    return (this.allFolders ??= [...this.foldersWithClasses('', [])]);
  }

  stemsIn(folder: string): readonly string[] {
    return distinct([...(this.listing(folder)?.files ?? [])].map((name) => name.slice(0, -EXTENSION_LENGTH)));
  }

  has(folder: string, stem: string, extension: Extension): boolean {
    return this.listing(folder)?.files.has(stem + extension) ?? false;
  }

  read(folder: string, stem: string, extension: Extension): Buffer | undefined {
    if (!this.has(folder, stem, extension)) return undefined;
    const file = path.join(this.root, folder, stem + extension);
    if (fs.statSync(file).size > MAX_ENTRY_BYTES) throw tooLarge();
    return fs.readFileSync(file);
  }

  /** `around` are the real paths on the way here, to which a link may lead back. */
  private *foldersWithClasses(folder: string, around: readonly string[]): Generator<string> {
    const listing = this.listing(folder);
    if (!listing) return;
    const real = realPathOf(path.join(this.root, folder));
    if (around.includes(real)) return;
    if (listing.files.size > 0) yield folder;
    for (const name of listing.folders) yield* this.foldersWithClasses(joined(folder, name), [...around, real]);
  }

  private listing(folder: string): Listing | null {
    return getOrCreate(this.listings, folder, () => {
      const slash = folder.lastIndexOf('/');
      const isListed =
        folder === '' || this.listing(folder.slice(0, Math.max(0, slash)))?.folders.has(folder.slice(slash + 1));
      if (!isListed || isMetadata(folder)) return null;
      try {
        return list(path.join(this.root, folder));
      } catch (error) {
        this.onError(error, folder);
        return null;
      }
    });
  }
}

function list(folder: string): Listing {
  const listing = { files: new Set<string>(), folders: new Set<string>() };
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const target = entry.isSymbolicLink() ? targetOf(path.join(folder, entry.name)) : entry;
    if (target?.isDirectory()) listing.folders.add(entry.name);
    else if (target?.isFile() && /.\.(?:class|tasty)$/.test(entry.name)) listing.files.add(entry.name);
  }
  return listing;
}

function targetOf(link: string): fs.Stats | undefined {
  try {
    return fs.statSync(link);
  } catch {
    return undefined;
  }
}

/** A running build may have deleted the folder since it was listed. */
function realPathOf(folder: string): string {
  try {
    return fs.realpathSync.native(folder);
  } catch {
    return folder;
  }
}
