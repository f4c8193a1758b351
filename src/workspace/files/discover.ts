import fs from 'node:fs';
import path from 'node:path';
import { STATE_FOLDER } from '../../fix/write/state-folder';
import { causeOf } from '../../fix/write/system-error';
import { ScalaOverloadsError } from '../../model/error';
import { submodulesOf } from '../git/listing';
import { repositoryAround } from '../git/run-git';
import { findAbsent, type Absent } from './absent';
import { holdsPackages, isBazelLink, isBuildOutput, isScalaFile, isSource, isToolFolder } from './layout';
import { whereLinkLeads } from './links';
import { foldersUp, isWithin, listOptional } from './paths';
import type { Scope, Target } from './scope';
import { isVisible, Visibilities, withGitignoreOf, type Visibility } from './visibility';

export interface FoundFile {
  /** Where it is shown to be. It differs from `realPath` only for a link to a file outside the project. */
  readonly path: string;
  readonly realPath: string;
  /** Whether the paths of the command line ask for it. If not, it is only read for context. */
  readonly withinPaths: boolean;
  /** Its bytes, if they are in git's store and not on the disk. */
  readonly stored?: Buffer;
  /** Why it may be reported but not rewritten, to follow "which". */
  readonly obstacle?: string;
}

export interface Discovery {
  /** Scala and Java files, each once, sorted by path. */
  readonly files: readonly FoundFile[];
  /** What the paths lead to but could not be listed or followed. */
  readonly unreadable: readonly { readonly path: string; readonly reason: string }[];
  /** Links within the paths to folders and Scala files outside the project. */
  readonly linksOut: readonly string[];
  /** The names in each folder that was listed. */
  readonly listings: ReadonlyMap<string, readonly string[]>;
  /** Folders in which a `fix` is at work or was interrupted. */
  readonly busyFolders: readonly string[];
  /** Why git did not list a repository, whose `.gitignore` files then had to do. */
  readonly gitComplaints: readonly string[];
  readonly absent: Absent;
}

/** What a folder inherits from those above it. */
interface Surroundings {
  /** The root of the enclosing project, if there is one. */
  readonly project: string | undefined;
  readonly visibility: Visibility;
  readonly amongPackages: boolean;
  readonly withinPaths: boolean;
}

/** Lists the sources within the paths, and those of the enclosing projects. */
export function discover({ targets }: Scope): Discovery {
  const walk = new Walk(targets);
  for (const target of targets) {
    if (!walk.enterTarget(target)) throw new ScalaOverloadsError(whyEmpty(target, walk));
  }
  for (const project of new Set(targets.map((target) => target.project))) {
    if (project !== undefined) walk.enter(project, project, false);
  }
  const { unreadable, listings, busyFolders, visibilities } = walk;
  const linksOut = walk.linksOut.filter((link) => !targets.some((target) => target.path === link));
  const onDisk = [...walk.files.values()].map((file) => guarded(file, targets, walk.clones));
  const absent = findAbsent(visibilities.listings);
  const fromGit = [...absent.stored].map(([file, stored]) => ({
    path: file,
    realPath: file,
    withinPaths: false,
    stored,
  }));
  const files = [...onDisk, ...fromGit].sort((a, b) => (a.path < b.path ? -1 : 1));
  return { files, unreadable, linksOut, listings, busyFolders, gitComplaints: visibilities.complaints, absent };
}

/** What belongs to another project is rewritten only if a path names it there. */
function guarded(file: FoundFile, targets: readonly Target[], clones: readonly string[]): FoundFile {
  const { path: shown, realPath, withinPaths } = file;
  if (!withinPaths) return file;
  if (shown !== realPath) {
    return { ...file, obstacle: `is a link that leads ${whereLinkLeads(shown)}; name ${realPath} to rewrite it` };
  }
  const clone = clones.find((each) => isWithin(each, realPath));
  if (clone === undefined || targets.some((each) => isWithin(clone, each.path) && isWithin(each.path, realPath))) {
    return file;
  }
  return { ...file, obstacle: `is in a repository of its own; name ${clone} as a path to rewrite it` };
}

function whyEmpty({ given, path: folder, isFolder }: Target, { linksOut, otherRepositories }: Walk): string {
  if (!isFolder) return `${given} is not a Scala file (.scala or .sc)`;
  const link = linksOut.find((each) => isWithin(folder, each));
  const other = otherRepositories.find((each) => isWithin(folder, each));
  const place = link ? `${link} leads ${whereLinkLeads(link)}` : other && `${other} is a repository of its own`;
  const hint = place ? `. ${place}; name it as a path to read it` : '';
  return `${given} holds no Scala file (.scala or .sc), apart from any that are ignored or build output${hint}`;
}

function isOtherRepository(folder: string, entries: readonly fs.Dirent[], { listing }: Visibility): boolean {
  const marker = entries.find(({ name }) => name === '.git');
  if (!marker) return false;
  // The `.git` file of a worktree leads nowhere once its repository has moved, and git then lists its files as new.
  return !(marker.isFile() ? listing?.tracksFilesIn(folder) : listing?.listsFilesIn(folder));
}

/** Each step answers whether it led to a Scala file within the paths. */
class Walk {
  readonly files = new Map<string, FoundFile>();
  readonly unreadable: { path: string; reason: string }[] = [];
  readonly linksOut: string[] = [];
  readonly otherRepositories: string[] = [];
  /** The repositories that were met in a plain folder. */
  readonly clones: string[] = [];
  readonly listings = new Map<string, readonly string[]>();
  readonly busyFolders: string[] = [];
  readonly visibilities = new Visibilities();
  private readonly holdsScala = new Map<string, boolean>();
  private readonly readForContext = new Set<string>();

  constructor(private readonly targets: readonly Target[]) {}

  enterTarget({ path: target, leadsOutTo = target, given, isFolder, project }: Target): boolean {
    if (isFolder) return this.enter(target, project, true);
    return (isScalaFile(leadsOutTo) || isScalaFile(given)) && this.addFile(target, leadsOutTo, true);
  }

  /** Starts at a folder without having passed through those above it. */
  enter(folder: string, project: string | undefined, withinPaths: boolean): boolean {
    const known = this.earlierAnswer(folder, withinPaths);
    if (known !== undefined) return known;
    const root = project ?? folder;
    const amongPackages = foldersUp(folder)
      .filter((each) => each !== folder && isWithin(root, each))
      .reduceRight((outer, each) => holdsPackages(path.basename(each), listOptional(each), outer), false);
    const visibility = this.visibilities.at(folder, root);
    return this.enterFolder(folder, { project, visibility, amongPackages, withinPaths });
  }

  /** A folder that was read for context is entered once more if a later path names it. */
  private earlierAnswer(folder: string, withinPaths: boolean): boolean | undefined {
    if (withinPaths) return this.holdsScala.get(folder);
    return this.holdsScala.has(folder) || this.readForContext.has(folder) ? false : undefined;
  }

  private enterFolder(folder: string, outer: Surroundings): boolean {
    const known = this.earlierAnswer(folder, outer.withinPaths);
    if (known !== undefined) return known;
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return this.fail(folder, `the folder cannot be listed: ${causeOf(error)}`, outer);
    }
    const names = entries.map((entry) => entry.name);
    if (folder !== outer.project && isOtherRepository(folder, entries, outer.visibility)) {
      return this.meetRepository(folder, outer);
    }
    if (outer.withinPaths) this.holdsScala.set(folder, false);
    else this.readForContext.add(folder);
    this.listings.set(folder, names);
    const around: Surroundings = {
      ...outer,
      visibility: names.includes('.gitignore') ? withGitignoreOf(folder, outer.visibility) : outer.visibility,
      amongPackages: holdsPackages(path.basename(folder), names, outer.amongPackages),
    };
    const prefix = folder.endsWith(path.sep) ? folder : folder + path.sep;
    let found = false;
    for (const entry of entries) {
      if (entry.name === STATE_FOLDER) this.busyFolders.push(folder);
      else if (this.enterEntry(prefix + entry.name, entry, names, around)) found = true;
    }
    if (found) this.holdsScala.set(folder, true);
    return found;
  }

  /** A submodule is part of the build, but its files are another project's. A worktree or a clone is not even that. */
  private meetRepository(folder: string, { project, withinPaths }: Surroundings): boolean {
    if (project === undefined) {
      // A plain folder of clones has nothing else to report on.
      this.clones.push(folder);
      return this.enter(folder, folder, withinPaths);
    }
    this.otherRepositories.push(folder);
    return submodulesOf(project).includes(folder) && this.enter(folder, folder, false);
  }

  private enterEntry(file: string, entry: fs.Dirent, siblings: readonly string[], around: Surroundings): boolean {
    const { name } = entry;
    const { visibility, amongPackages, withinPaths } = around;
    if (entry.isFile()) {
      return isSource(name) && isVisible(visibility, file, false) && this.addFile(file, file, withinPaths);
    }
    if (isToolFolder(name)) return false;
    if (isBuildOutput(name, siblings, amongPackages)) {
      // What git tracks may be source in spite of the folder's name, and a call in it must not be missed.
      const mayBeSource = entry.isDirectory() && visibility.listing?.tracksFilesIn(file) === true;
      return mayBeSource && this.enterFolder(file, { ...around, withinPaths: false });
    }
    if (!isVisible(visibility, file, entry.isDirectory())) return false;
    if (entry.isDirectory()) return this.enterFolder(file, around);
    return entry.isSymbolicLink() && this.followLink(file, name, around);
  }

  private followLink(link: string, name: string, around: Surroundings): boolean {
    let real: string;
    let stats: fs.Stats;
    try {
      real = fs.realpathSync.native(link);
      stats = fs.statSync(real);
    } catch (error) {
      const isMissed = isSource(name) && isScalaFile(name);
      return isMissed && this.fail(link, `the link leads nowhere: ${causeOf(error)}`, around);
    }
    if (stats.isFile() ? !isSource(name) : !stats.isDirectory() || isWithin(real, link)) return false;
    const { withinPaths } = around;
    const home = this.homeOf(real, link, around);
    if (home) return stats.isFile() ? this.addFile(real, real, withinPaths) : this.enter(real, home, withinPaths);
    if (withinPaths && (stats.isFile() ? isScalaFile(name) : !isBazelLink(name))) this.linksOut.push(link);
    // The build compiles a linked file, so its declarations and calls count.
    return stats.isFile() && this.addFile(link, real, false);
  }

  /** The root of the project that a link's target is part of, if that is the link's own or one that the paths name. */
  private homeOf(real: string, link: string, { project }: Surroundings): string | undefined {
    const repository = repositoryAround(real);
    const named = this.targets.map((target) => target.project ?? target.path);
    const home = [...(project === undefined ? [] : [project]), ...named].find(
      (root) => isWithin(root, real) && repositoryAround(root) === repository,
    );
    return home ?? (repository === repositoryAround(path.dirname(link)) ? repository : undefined);
  }

  private addFile(file: string, realPath: string, withinPaths: boolean): boolean {
    const known = this.files.get(realPath);
    const isBetter = withinPaths && (!known?.withinPaths || file === realPath);
    if (!known || isBetter) this.files.set(realPath, { path: file, realPath, withinPaths });
    return withinPaths && !file.endsWith('.java');
  }

  /** Counts as found, so that the user hears this cause and not "no Scala file". */
  private fail(file: string, reason: string, { withinPaths }: Surroundings): boolean {
    if (withinPaths && !this.unreadable.some((each) => each.path === file))
      this.unreadable.push({ path: file, reason });
    return withinPaths;
  }
}
