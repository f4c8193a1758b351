import fs from 'node:fs';
import path from 'node:path';
import { STATE_FOLDER } from '../../fix/write/state-folder';
import { causeOf } from '../../fix/write/system-error';
import { ScalaOverloadsError } from '../../model/error';
import { IgnoreRules } from './ignore-rules';
import { holdsPackages, isBuildOutput, isScalaFile } from './layout';
import { foldersUp, isWithin, listOptional } from './paths';
import type { Scope, Target } from './scope';

export interface FoundFile {
  /** Where it is shown to be. It differs from `realPath` only for a link to a file outside the project. */
  readonly path: string;
  readonly realPath: string;
  /** Whether the paths of the command line lead to it. */
  readonly withinPaths: boolean;
}

export interface Discovery {
  /** Scala and Java files, each once, sorted by path. */
  readonly files: readonly FoundFile[];
  /** What the paths lead to but could not be listed or followed. */
  readonly unreadable: readonly { readonly path: string; readonly reason: string }[];
  /** Links within the paths to folders outside the project, which are not followed. */
  readonly linksOut: readonly string[];
  /** The names in each folder that was listed. */
  readonly listings: ReadonlyMap<string, readonly string[]>;
  /** Folders in which a `fix` is at work or was interrupted. */
  readonly busyFolders: readonly string[];
}

/** What a folder inherits from those above it. */
interface Surroundings {
  readonly rules: IgnoreRules | undefined;
  readonly amongPackages: boolean;
}

/** Lists the sources within the paths, and those of the enclosing projects. */
export function discover({ targets, root }: Scope): Discovery {
  const walk = new Walk(root);
  for (const target of targets) {
    if (!walk.enterTarget(target)) throw new ScalaOverloadsError(whyEmpty(target, walk.linksOut));
  }
  for (const project of new Set(targets.map((target) => target.project))) {
    if (project !== undefined) walk.enterProject(project);
  }
  const { unreadable, linksOut, listings, busyFolders } = walk;
  const files = [...walk.files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  return { files, unreadable, linksOut, listings, busyFolders };
}

function whyEmpty({ given, path: folder, isFolder }: Target, linksOut: readonly string[]): string {
  if (!isFolder) return `${given} is not a Scala file (.scala or .sc)`;
  const link = linksOut.find((each) => isWithin(folder, each));
  const hint = link ? `. ${link} leads out of the project; name it as a path to read it` : '';
  return `${given} holds no Scala file (.scala or .sc), apart from any that are ignored or build output${hint}`;
}

class Walk {
  readonly files = new Map<string, FoundFile>();
  readonly unreadable: { path: string; reason: string }[] = [];
  readonly linksOut: string[] = [];
  readonly listings = new Map<string, readonly string[]>();
  readonly busyFolders: string[] = [];
  private readonly holdsScala = new Map<string, boolean>();
  private withinPaths = true;

  constructor(private readonly root: string) {}

  /** Like the other steps of the walk, answers whether it led to a Scala file. */
  enterTarget({ path: target, given, isFolder, project }: Target): boolean {
    if (isFolder) return this.enterFolder(target, this.surroundingsOf(target, project ?? target));
    return (isScalaFile(target) || isScalaFile(given)) && this.addFile(target, target);
  }

  enterProject(project: string): void {
    this.withinPaths = false;
    this.enterFolder(project, this.surroundingsOf(project, project));
  }

  /** A folder that the user names is read even if it is ignored, and the rules that ignore it then do not apply. */
  private surroundingsOf(target: string, project: string): Surroundings {
    let inherited: Surroundings = {
      rules: IgnoreRules.read(project, path.join('.git', 'info', 'exclude'), undefined),
      amongPackages: false,
    };
    for (const folder of foldersUp(target).reverse()) {
      if (!isWithin(project, folder)) continue;
      if (folder !== project && inherited.rules?.ignores(folder, path.basename(folder), true)) {
        inherited = { ...inherited, rules: undefined };
      }
      if (folder !== target) inherited = passOn(folder, listOptional(folder), inherited);
    }
    return inherited;
  }

  private enterFolder(folder: string, inherited: Surroundings): boolean {
    const known = this.holdsScala.get(folder);
    if (known !== undefined) return known;
    this.holdsScala.set(folder, false);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return this.fail(folder, `the folder cannot be listed: ${causeOf(error)}`);
    }
    const names = entries.map((entry) => entry.name);
    this.listings.set(folder, names);
    const surroundings = passOn(folder, names, inherited);
    const prefix = folder.endsWith(path.sep) ? folder : folder + path.sep;
    let found = false;
    for (const entry of entries) {
      if (entry.name === STATE_FOLDER) this.busyFolders.push(folder);
      else if (this.enterEntry(prefix + entry.name, entry, names, surroundings)) found = true;
    }
    this.holdsScala.set(folder, found);
    return found;
  }

  private enterEntry(file: string, entry: fs.Dirent, siblings: readonly string[], around: Surroundings): boolean {
    const { name } = entry;
    if (entry.isFile()) return isSource(name) && !around.rules?.ignores(file, name, false) && this.addFile(file, file);
    if (isBuildOutput(name, siblings, around.amongPackages)) return false;
    if (around.rules?.ignores(file, name, entry.isDirectory())) return false;
    if (entry.isDirectory()) return this.enterFolder(file, around);
    return entry.isSymbolicLink() && this.followLink(file, name);
  }

  private followLink(link: string, name: string): boolean {
    let real: string;
    let stats: fs.Stats;
    try {
      real = fs.realpathSync.native(link);
      stats = fs.statSync(real);
    } catch (error) {
      return isSource(name) && isScalaFile(name) && this.fail(link, `the link leads nowhere: ${causeOf(error)}`);
    }
    const staysInside = isWithin(this.root, real);
    if (stats.isFile()) return isSource(name) && this.addFile(staysInside ? real : link, real);
    if (!stats.isDirectory() || isWithin(real, link)) return false;
    if (staysInside) return this.enterFolder(real, this.surroundingsOf(real, this.root));
    if (this.withinPaths) this.linksOut.push(link);
    return false;
  }

  private addFile(file: string, realPath: string): boolean {
    if (!this.files.has(realPath)) this.files.set(realPath, { path: file, realPath, withinPaths: this.withinPaths });
    return !file.endsWith('.java');
  }

  /** Counts as found, so that the user hears this cause and not "no Scala file". */
  private fail(file: string, reason: string): boolean {
    if (this.withinPaths) this.unreadable.push({ path: file, reason });
    return true;
  }
}

function passOn(folder: string, names: readonly string[], { rules, amongPackages }: Surroundings): Surroundings {
  return {
    rules: names.includes('.gitignore') ? IgnoreRules.read(folder, '.gitignore', rules) : rules,
    amongPackages: holdsPackages(path.basename(folder), names, amongPackages),
  };
}

/** Build tools pass over hidden files, which are the locks and metadata of editors and file managers. */
function isSource(name: string): boolean {
  return (isScalaFile(name) || name.endsWith('.java')) && !name.startsWith('.');
}
