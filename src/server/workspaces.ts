// The projects of the open documents. Each is loaded when it is first needed, and again when the disk says so.
import { ScalaOverloadsError } from '../model/error';
import { getOrCreate, memoized } from '../model/collections';
import { onConsulted } from '../workspace/files/consulted';
import { DiskWatch } from './disk-watch';
import type { OpenDocument, OpenDocuments } from './documents';
import { type Home, homeOf } from './home';
import type { Snapshot } from './snapshot';
import { Workspace, snapshotOfUntitled } from './workspace';

export interface Messages {
  /** Something that the user has to mend before files can be checked. */
  readonly problem: (message: string) => void;
  readonly notice: (message: string) => void;
}

const untitled = memoized(snapshotOfUntitled);

export class Workspaces {
  private readonly watch = new DiskWatch();
  /** By file. `null` stands for one whose settings cannot be used, as it does in `loaded`. */
  private readonly homes = new Map<string, Home | null>();
  private readonly loaded = new Map<string, Workspace | null>();
  private readonly problems = new Set<string>();
  private editorFolders: readonly string[] = [];

  constructor(
    private readonly documents: OpenDocuments,
    private readonly messages: Messages,
  ) {
    onConsulted(this.watch.consult);
  }

  get folders(): readonly string[] {
    return this.editorFolders;
  }

  set folders(folders: readonly string[]) {
    this.editorFolders = folders;
    this.forget();
  }

  /** Nothing while the project's configuration or baseline is broken. */
  snapshotFor(document: OpenDocument): Snapshot | undefined {
    const { file } = document;
    if (file === undefined) return untitled(document);
    const home = getOrCreate(this.homes, file, () => this.unlessBroken(() => homeOf(file, this.editorFolders)));
    if (!home) return undefined;
    const open = this.documents.oneForEachFile(document);
    if (this.loaded.get(home.key)?.isOutgrownBy(open)) this.loaded.delete(home.key);
    const workspace = getOrCreate(this.loaded, home.key, () => this.unlessBroken(() => this.load(home, open)));
    return workspace?.snapshotWith(open);
  }

  /** Returns whether anything has changed. */
  lookAtDisk(): boolean {
    const { sources, isStructural } = this.watch.look();
    const isTaken = (file: string): boolean => [...this.loaded.values()].every((each) => each?.reread(file) ?? true);
    if (isStructural || !sources.every(isTaken)) this.forget();
    return isStructural || sources.length > 0;
  }

  /** A file that belongs to no project is not kept once it is closed. A project is, since its next file is soon opened. */
  release({ file }: OpenDocument): void {
    const home = this.homes.get(file ?? '');
    if (home && home.target === file) this.loaded.delete(home.key);
    this.homes.delete(file ?? '');
  }

  private load(home: Home, open: readonly OpenDocument[]): Workspace {
    const workspace = new Workspace(home, open, this.watch);
    workspace.notices.forEach(this.messages.notice);
    return workspace;
  }

  private forget(): void {
    this.homes.clear();
    this.loaded.clear();
    this.problems.clear();
    this.watch.clear();
  }

  private unlessBroken<Result>(work: () => Result): Result | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ScalaOverloadsError)) throw error;
      if (!this.problems.has(error.message)) this.messages.problem(error.message);
      this.problems.add(error.message);
      return null;
    }
  }
}
