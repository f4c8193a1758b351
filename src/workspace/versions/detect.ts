import path from 'node:path';
import { getOrCreate, groupBy, memoized } from '../../model/collections';
import { UNKNOWN_VERSION, type Source, type VersionSet } from '../../model/source';
import { BUILD_FILES } from '../files/layout';
import { isWithin, relativePath } from '../files/paths';
import type { Build } from './build';
import { versionsOfDirective } from './directives';
import type { Disk } from './disk';
import { buildsIn, isSbtBuild } from './find-build';
import { isAmbiguousFolder, versionsOfFolder } from './folders';
import { versionsOfSbtItself } from './sbt';
import { allOf, ofRelease, oneOf, rejectsUsingArguments, type Evidence } from './version-set';

/** Most folders are these, and have the versions of their parent. */
const PACKAGE_FOLDER = /[\\/]src[\\/][\w-]+[\\/]scala[^\\/]*(?:[\\/](?!src\b|scala\d)\w+)+$/;
const BAZEL_FILE = /^(?:MODULE\.bazel|(?:WORKSPACE|BUILD)(?:\.bazel)?)$/;

interface Verdict extends Evidence {
  readonly origin: string;
}

/** What the files that a build has left say of a source. */
export interface Traces {
  /** Nothing for a source that is not generated. */
  generatedFor(file: string): SeenVersions | undefined;
  builtWith(file: string): SeenVersions | undefined;
}

/** The versions that a build was seen to use. It may have others. */
export type SeenVersions = Pick<VersionSet, 'versions' | 'origin'>;

export interface DetectionSettings {
  readonly cwd: string;
  readonly root: string;
  readonly disk: Disk;
  /** From `--scala`. */
  readonly demanded: Verdict | undefined;
  /** From the configuration. Unlike `demanded`, it yields to a directive in a file. */
  readonly configured: Verdict | undefined;
}

/** For the series or releases that the user names. */
export function stated(releases: readonly string[], origin: string): Verdict | undefined {
  const evidence = allOf(releases.map(ofRelease));
  return evidence && { ...evidence, origin };
}

/** What a source carries of its versions. */
export type Built = Pick<Source, 'scala' | 'rejectsUsingArguments'>;

export interface ReadFile {
  /** Absolute. */
  readonly file: string;
  readonly text: string;
}

const forSource = memoized((verdict: Verdict): Built => {
  const { versions, known, origin } = verdict;
  return { scala: { versions, known, origin }, rejectsUsingArguments: rejectsUsingArguments(verdict) };
});

/** Works out which Scala versions build a file. A wrong answer causes false errors and broken fixes, so doubt wins. */
export class VersionDetector {
  private readonly byFolder = new Map<string, Verdict>();
  private readonly builds = new Map<string, readonly Build[]>();
  private readonly surroundings = new Map<string, string[]>();

  private siblings: ReadonlyMap<string, readonly ReadFile[]> | undefined;

  /** `project` gives the Scala files whose directives may hold for the files beside them. */
  constructor(
    private readonly settings: DetectionSettings,
    private readonly project: () => readonly ReadFile[] = () => [],
    private readonly traces?: Traces,
  ) {}

  versionsOf(file: string, text: string): Built {
    const { demanded, configured } = this.settings;
    const generated = this.traces?.generatedFor(file);
    if (generated) return forSource({ ...generated, known: true });
    const directive = demanded ? undefined : versionsOfDirective(text);
    if (directive) return forSource({ ...directive, origin: 'a `//> using scala` directive' });
    const folder = path.dirname(file);
    // A script is run by a tool of its own, whatever the build around it uses.
    const isLoneScript = file.endsWith('.sc') && !this.isScalaCliProject(folder);
    if (isLoneScript) return forSource(demanded ?? configured ?? UNKNOWN_VERSION);
    const verdict = this.versionsIn(folder);
    return forSource((verdict === UNKNOWN_VERSION && this.fromTraces(file, folder)) || verdict);
  }

  /** An import is of one version, and a build that is not understood may have more. So it counts only without a build. */
  private fromTraces(file: string, folder: string): Verdict | undefined {
    const holdsBuild = (each: string): boolean => this.buildsAt(each).length > 0 || this.hasBazelFile(each);
    if (!this.traces || this.foldersAround(folder).some(holdsBuild)) return undefined;
    const seen = this.traces.builtWith(file);
    return seen && { ...seen, known: seen.versions.length === 1 };
  }

  private versionsIn(folder: string): Verdict {
    return getOrCreate(this.byFolder, folder, () => {
      const isPackage = PACKAGE_FOLDER.test(folder) && !this.hasBuildFile(folder);
      return isPackage ? this.versionsIn(path.dirname(folder)) : this.detect(folder);
    });
  }

  private detect(folder: string): Verdict {
    const { disk } = this.settings;
    const folders = this.foldersAround(folder);
    const buildIndex = folders.findIndex((each) => this.hasBuildFile(each));
    const belowBuild = buildIndex < 0 ? folders : folders.slice(0, buildIndex);
    const top = belowBuild.at(-1);
    if (buildIndex > 0 && top && path.basename(top) === 'project' && isSbtBuild(path.dirname(top), disk)) {
      return { ...versionsOfSbtItself(top, disk), origin: 'the version of sbt, which compiles `project`' };
    }
    const ofBuild =
      this.fromUser(folder, folders) ??
      (buildIndex < 0 ? this.fromSiblings(folder, folders) : this.fromBuilds(folder, folders));
    const versioned = belowBuild.find((each) => versionsOfFolder(path.basename(each)) && this.isOwnFolder(each));
    return versioned === undefined ? ofBuild : narrowed(ofBuild, path.basename(versioned));
  }

  /** The user names series, as a rule. For a cross build with Scala 3 it also matters which releases the build takes. */
  private fromUser(folder: string, folders: readonly string[]): Verdict | undefined {
    const named = this.settings.demanded ?? this.settings.configured;
    if (!named || named.versions.length === 1 || !named.versions.includes('3')) return named;
    return { ...named, releases: [...(named.releases ?? []), ...(this.fromBuilds(folder, folders).releases ?? [])] };
  }

  /** The nearest build that names a version. A `build.sbt` without a `project` folder may only add to an outer one. */
  private fromBuilds(folder: string, folders: readonly string[]): Verdict {
    const { cwd, disk } = this.settings;
    let nearer: Verdict | undefined;
    for (const home of folders) {
      const builds = this.buildsAt(home);
      if (builds.length === 0) continue;
      // An sbt build for the manual has no say in the modules of the Mill build beside it.
      const owners =
        builds.length > 1 ? builds.filter((build) => build.owns?.(relativePath(home, folder)) ?? true) : [];
      const statements = (owners.some((build) => build.owns) ? owners : builds).flatMap((build) => {
        const evidence = build.versionsIn(relativePath(home, folder));
        return evidence ? { ...evidence, origin: relativePath(cwd, path.join(home, build.file)) } : [];
      });
      const evidence = oneOf(statements);
      const here = evidence && { ...evidence, origin: statements.map(({ origin }) => origin).join(' and ') };
      if (nearer) return here && isPartOf(nearer, here) ? { ...here, known: false, origin: nearer.origin } : nearer;
      const isSbt = builds.some(({ file }) => file.endsWith('.sbt'));
      if (isSbt && !disk.list(home).includes('project')) nearer = here;
      // A Maven or Gradle module has already asked the builds that it inherits from.
      else if (here || isSbt || builds.some(({ file }) => /^pom|gradle/.test(file))) return here ?? UNKNOWN_VERSION;
    }
    return nearer ?? UNKNOWN_VERSION;
  }

  /** Scala CLI compiles a folder as one project, so a directive in one of its files holds for all. */
  private fromSiblings(folder: string, folders: readonly string[]): Verdict {
    const ofBuild = this.fromBuilds(folder, folders);
    if (ofBuild !== UNKNOWN_VERSION || folders.some((each) => this.hasBazelFile(each))) return ofBuild;
    this.siblings ??= groupBy(this.project(), ({ file }) => path.dirname(file));
    const siblings = this.siblings.get(folder)?.filter(({ file }) => file.endsWith('.scala')) ?? [];
    const evidence = oneOf(siblings.flatMap(({ text }) => versionsOfDirective(text) ?? []));
    return evidence ? { ...evidence, origin: 'a `//> using scala` directive in the same folder' } : UNKNOWN_VERSION;
  }

  /** Up to the repository's root, since a module's root is not where its parent build is. */
  private foldersAround(folder: string): string[] {
    return getOrCreate(this.surroundings, folder, () => {
      const parent = path.dirname(folder);
      const isTop = parent === folder || this.settings.disk.list(folder).includes('.git');
      return isTop ? [folder] : [folder, ...this.foldersAround(parent)];
    });
  }

  /** A checkout may itself lie in a folder called `scala-3`. */
  private isOwnFolder(folder: string): boolean {
    const isInSources = path.basename(path.dirname(path.dirname(folder))) === 'src';
    return isInSources || isWithin(this.settings.root, path.dirname(folder));
  }

  private hasBuildFile(folder: string): boolean {
    const { disk } = this.settings;
    return disk.list(folder).some((name) => (name.endsWith('.sbt') ? isSbtBuild(folder, disk) : BUILD_FILES.has(name)));
  }

  /** Bazel's builds are not read, but they show that the files are no loose scripts. */
  private hasBazelFile(folder: string): boolean {
    return this.settings.disk.list(folder).some((name) => BAZEL_FILE.test(name));
  }

  private isScalaCliProject(folder: string): boolean {
    return this.foldersAround(folder).some((each) => this.buildsAt(each).some(({ file }) => file === 'project.scala'));
  }

  /** Without those that an outer build of the same tool has read as its modules. */
  private buildsAt(folder: string): readonly Build[] {
    return getOrCreate(this.builds, folder, () => {
      const own = buildsIn(folder, this.settings.disk);
      const including = (own.length === 0 ? [] : this.foldersAround(folder).slice(1)).flatMap((home) =>
        this.buildsAt(home).filter((build) => build.includes?.(relativePath(home, folder))),
      );
      return own.filter((build) => !including.some((outer) => outer.constructor === build.constructor));
    });
  }
}

function isPartOf(inner: Evidence, outer: Evidence): boolean {
  return inner.versions.length < outer.versions.length && inner.versions.every((each) => outer.versions.includes(each));
}

function narrowed(ofBuild: Verdict, folderName: string): Verdict {
  const allowed = versionsOfFolder(folderName) ?? ofBuild.versions;
  const shared = ofBuild.versions.filter((version) => allowed.includes(version));
  const versions = shared.length > 0 ? shared : allowed;
  const isSure = shared.length > 0 && ofBuild.known && !isAmbiguousFolder(folderName);
  return { ...ofBuild, versions, known: versions.length === 1 || isSure, origin: `the folder ${folderName}` };
}
