import path from 'node:path';
import { getOrCreate } from '../../model/collections';
import { UNKNOWN_VERSION, type VersionSet } from '../../model/source';
import { BUILD_FILES } from '../files/layout';
import { foldersUp, isWithin, listOptional, relativePath } from '../files/paths';
import type { Build } from './build';
import { versionsOfDirective } from './directives';
import { buildsIn, versionsOfSbtItself } from './find-build';
import { isAmbiguousFolder, versionsOfFolder } from './folders';
import { oneOf } from './version-set';

/** Most folders are these, and have the versions of their parent. */
const PACKAGE_FOLDER = /[\\/]src[\\/][\w-]+[\\/]scala[^\\/]*(?:[\\/](?!src\b|scala\d)\w+)+$/;

export interface DetectionSettings {
  readonly cwd: string;
  readonly root: string;
  /** Folders that are already listed. */
  readonly listings: ReadonlyMap<string, readonly string[]>;
  /** From `--scala`. */
  readonly demanded: VersionSet | undefined;
  /** From the configuration. Unlike `demanded`, it yields to a directive in a file. */
  readonly configured: VersionSet | undefined;
}

/** Works out which Scala versions build a file. A wrong `known` can cause a false error, so doubt wins. */
export class VersionDetector {
  private readonly byFolder = new Map<string, VersionSet>();
  private readonly builds = new Map<string, readonly Build[]>();
  private readonly listings = new Map<string, readonly string[]>();

  constructor(private readonly settings: DetectionSettings) {}

  versionsOf(file: string, text: string): VersionSet {
    const { demanded, configured } = this.settings;
    const directive = demanded ? undefined : versionsOfDirective(text);
    if (directive) return { ...directive, origin: 'a `//> using scala` directive' };
    const folder = path.dirname(file);
    // A script is run by a tool of its own, whatever the build around it uses.
    if (file.endsWith('.sc') && !this.isScalaCliProject(folder)) return demanded ?? configured ?? UNKNOWN_VERSION;
    return this.versionsIn(folder);
  }

  private versionsIn(folder: string): VersionSet {
    return getOrCreate(this.byFolder, folder, () => {
      const isPackage = PACKAGE_FOLDER.test(folder) && !this.hasBuildFile(folder);
      return isPackage ? this.versionsIn(path.dirname(folder)) : this.detect(folder);
    });
  }

  private detect(folder: string): VersionSet {
    const { demanded, configured } = this.settings;
    const folders = this.foldersAround(folder);
    const buildIndex = folders.findIndex((each) => this.hasBuildFile(each));
    const belowBuild = buildIndex < 0 ? folders : folders.slice(0, buildIndex);
    const top = belowBuild.at(-1);
    if (buildIndex > 0 && top && path.basename(top) === 'project' && this.isSbtBuild(path.dirname(top))) {
      return { ...versionsOfSbtItself(top), origin: 'the version of sbt, which compiles `project`' };
    }
    const ofBuild = demanded ?? configured ?? this.fromBuilds(folder, folders);
    const versioned = belowBuild.find((each) => versionsOfFolder(path.basename(each)) && this.isOwnFolder(each));
    return versioned === undefined ? ofBuild : narrowed(ofBuild, path.basename(versioned));
  }

  /** The nearest build that names a version. A `build.sbt` without a `project` folder may only add to an outer one. */
  private fromBuilds(folder: string, folders: readonly string[]): VersionSet {
    let nearer: VersionSet | undefined;
    for (const home of folders) {
      const builds = this.buildsAt(home);
      if (builds.length === 0) continue;
      const statements = builds.flatMap((build) => {
        const evidence = build.versionsIn(relativePath(home, folder));
        return evidence ? { ...evidence, origin: relativePath(this.settings.cwd, path.join(home, build.file)) } : [];
      });
      const evidence = oneOf(statements);
      const here = evidence && { ...evidence, origin: statements.map(({ origin }) => origin).join(' and ') };
      if (nearer) return here && isPartOf(nearer, here) ? { ...here, known: false, origin: nearer.origin } : nearer;
      if (this.isSbtBuild(home) && !this.listing(home).includes('project')) nearer = here;
      else if (here || this.isSbtBuild(home)) return here ?? UNKNOWN_VERSION;
    }
    return nearer ?? UNKNOWN_VERSION;
  }

  /** Up to the repository's root, since a module's root is not where its parent build is. */
  private foldersAround(folder: string): string[] {
    const folders = foldersUp(folder);
    const repository = folders.findIndex((each) => this.listing(each).includes('.git'));
    return repository < 0 ? folders : folders.slice(0, repository + 1);
  }

  /** A checkout may itself lie in a folder called `scala-3`. */
  private isOwnFolder(folder: string): boolean {
    const isInSources = path.basename(path.dirname(path.dirname(folder))) === 'src';
    return isInSources || isWithin(this.settings.root, path.dirname(folder));
  }

  private hasBuildFile(folder: string): boolean {
    return this.listing(folder).some((name) => BUILD_FILES.has(name));
  }

  private isSbtBuild(folder: string): boolean {
    return this.listing(folder).includes('build.sbt');
  }

  private isScalaCliProject(folder: string): boolean {
    return this.foldersAround(folder).some((each) => this.buildsAt(each).some(({ file }) => file === 'project.scala'));
  }

  private buildsAt(folder: string): readonly Build[] {
    return getOrCreate(this.builds, folder, () => buildsIn(folder, this.listing(folder)));
  }

  private listing(folder: string): readonly string[] {
    return this.settings.listings.get(folder) ?? getOrCreate(this.listings, folder, listOptional);
  }
}

function isPartOf(inner: VersionSet, outer: VersionSet): boolean {
  return inner.versions.length < outer.versions.length && inner.versions.every((each) => outer.versions.includes(each));
}

function narrowed(ofBuild: VersionSet, folderName: string): VersionSet {
  const allowed = versionsOfFolder(folderName) ?? ofBuild.versions;
  const shared = ofBuild.versions.filter((version) => allowed.includes(version));
  const versions = shared.length > 0 ? shared : allowed;
  const isSure = shared.length > 0 && ofBuild.known && !isAmbiguousFolder(folderName);
  return { versions, known: versions.length === 1 || isSure, origin: `the folder ${folderName}` };
}
