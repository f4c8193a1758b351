// One loaded project, with the editor's texts in the place of those on the disk.
import fs from 'node:fs';
import { ScalaOverloadsError } from '../model/error';
import type { RunOptions } from '../model/options';
import { type Source, UNKNOWN_VERSION } from '../model/source';
import { type Surveyed, loadConfigured } from '../workspace/configured';
import { type Discovery, type FoundFile, discover } from '../workspace/files/discover';
import type { LoadedFile } from '../workspace/files/load';
import { isWithin } from '../workspace/files/paths';
import { readSourceFile } from '../workspace/files/read-file';
import { resolveScope } from '../workspace/files/scope';
import { baselineOf } from '../workspace/settings/baseline';
import { versionsOfDirective } from '../workspace/versions/directives';
import type { DiskWatch } from './disk-watch';
import type { OpenDocument } from './documents';
import type { Home } from './home';
import { Snapshot } from './snapshot';

const directiveIn = (text: string): string | undefined => JSON.stringify(versionsOfDirective(text));

function savedText(file: string): string {
  try {
    return readSourceFile(file).text;
  } catch {
    return '';
  }
}

function discoverAt({ target, root }: Home): Discovery {
  try {
    const { targets, folder } = resolveScope([target], root);
    return discover({
      targets: targets.map((each) => (each.isFolder ? { ...each, project: root } : each)),
      folder,
      root,
    });
  } catch (error) {
    // It has no Scala file yet, since the first is not saved.
    if (error instanceof ScalaOverloadsError) return discover({ targets: [], folder: root, root });
    throw error;
  }
}

export class Workspace {
  private readonly surveyed: Surveyed;
  private readonly options: RunOptions;
  /** As on the disk, or for those of `unsaved` as they were in the editor. */
  private readonly sources: Source[];
  private readonly indexes = new Map<string, number>();
  /** Documents that were loaded from the editor, since they are new or name another version than the disk does. */
  private readonly unsaved = new Set<string>();
  private current: Snapshot | undefined;
  /** What could not be read. */
  readonly notices: readonly string[];

  constructor(
    private readonly home: Home,
    documents: readonly OpenDocument[],
    watch: DiskWatch,
  ) {
    const { root, config } = home;
    const readAt = Date.now();
    const accepted = new Set(baselineOf(config).entries.map(({ fingerprint }) => fingerprint));
    const keep: RunOptions['keep'] = accepted.size > 0 ? ({ fingerprint }) => !accepted.has(fingerprint) : undefined;
    this.options = { levels: config.levels, preferredForm: config.preferredForm, keep };
    const discovery = discoverAt(home);
    this.surveyed = {
      cwd: root,
      root,
      config,
      discovery: { ...discovery, files: this.withUnsaved(discovery, documents) },
    };
    const { sources, files, skipped } = loadConfigured(this.surveyed, { isWriting: true });
    this.sources = [...sources];
    sources.forEach(({ path }, index) => {
      const file = files.get(path);
      if (file) this.indexes.set(file.realPath, index);
    });
    this.notices = skipped.map(({ file, reason }) => `Skipped ${file}: ${reason}`);
    const watched = [...discovery.files.map(({ realPath }) => realPath), ...this.indexes.keys()];
    watch.addProject(discovery.listings.size > 0 ? root : home.target, watched, discovery.listings, readAt);
  }

  private isNew({ file }: OpenDocument): boolean {
    return file !== undefined && isWithin(this.home.target, file) && !fs.existsSync(file);
  }

  private withUnsaved({ files }: Discovery, documents: readonly OpenDocument[]): FoundFile[] {
    const byPath = new Map(files.map((found) => [found.realPath, found]));
    for (const document of documents) {
      const { file, text } = document;
      if (file === undefined) continue;
      const found = byPath.get(file);
      if (!(found ? directiveIn(text) !== directiveIn(savedText(file)) : this.isNew(document))) continue;
      this.unsaved.add(file);
      byPath.set(file, { path: file, realPath: file, withinPaths: true, ...found, stored: Buffer.from(text) });
    }
    return [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  private sourceAt(file: string | undefined): Source | undefined {
    return file === undefined ? undefined : this.sources[this.indexes.get(file) ?? -1];
  }

  /** Whether it must be loaded again for these documents: a directive sets the versions of the files beside it too. */
  isOutgrownBy(documents: readonly OpenDocument[]): boolean {
    const differs = (document: OpenDocument): boolean => {
      const source = this.sourceAt(document.file);
      if (source) return directiveIn(source.text) !== directiveIn(document.text);
      return this.isNew(document) && !this.unsaved.has(document.file ?? '');
    };
    return documents.some(differs) || [...this.unsaved].some((path) => !documents.some(({ file }) => file === path));
  }

  /** Takes a file's new text from the disk. Returns false if that takes loading the project again. */
  reread(file: string): boolean {
    const index = this.indexes.get(file);
    const source = this.sourceAt(file);
    if (index === undefined || !source) return !this.surveyed.discovery.files.some(({ realPath }) => realPath === file);
    try {
      const { text, encoding } = readSourceFile(file);
      if (this.unsaved.has(file) || directiveIn(text) !== directiveIn(source.text)) return false;
      if (text === source.text) return true;
      const saved: LoadedFile = { ...(source as LoadedFile), text, encoding };
      this.sources[index] = saved;
      this.current = undefined;
      return true;
    } catch {
      return false;
    }
  }

  snapshotWith(documents: readonly OpenDocument[]): Snapshot {
    const open = documents.flatMap((document) => {
      const saved = this.sourceAt(document.file);
      return saved ? { document, saved } : [];
    });
    if (!this.current?.isOf(open)) this.current = new Snapshot([...this.sources], open, this.options, this.surveyed);
    return this.current;
  }
}

/** An untitled document is a project of its own. */
export function snapshotOfUntitled(document: OpenDocument): Snapshot {
  const { text } = document;
  const directive = versionsOfDirective(text);
  const scala = directive ? { ...directive, origin: 'a `//> using scala` directive' } : UNKNOWN_VERSION;
  const saved = { path: 'Untitled.scala', projectPath: 'Untitled.scala', text, scala, selected: true };
  return new Snapshot([saved], [{ document, saved }], {});
}
