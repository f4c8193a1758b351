// Which Scala versions build the sources in each folder of an sbt build.
import path from 'node:path';
import { addTo, getOrCreate, groupBy, memoized } from '../../../model/collections';
import { holds, type Build } from '../build';
import { codeOf, textOf, type Snippet } from '../code/snippets';
import { asEvidence, NOT_UNDERSTOOD, unsure, type Value } from '../code/values';
import type { Disk } from '../disk';
import { allOf, NO_EVIDENCE, oneOf, type Evidence } from '../version-set';
import { enablesForeignPlugin, takesForeignRows, takesForeignSettings } from './published-plugins';
import type { Keys } from './keys';
import { BuildSettings, type Project } from './settings';
import type { Platform, Setting, Statement } from './statements';

const PLATFORMS: readonly Platform[] = ['jvm', 'js', 'native'];
/** Where a module keeps its own sources, from its folder. The first group names platforms, and so does the second. */
const OWN_SOURCES =
  /^(?:shared\/|\.?((?:jvm|js|native)(?:[-_](?:jvm|js|native))*)\/)?(?:$|(?:src(?:\/[^/]+\/scala(jvm|js|native))?|app|test)\b)/;
const IS_SBT_PLUGIN = /\bSbtPlugin\b|\bsbtPlugin\s*:=\s*true/;
/** Each test of a plugin is a build of its own. */
const SCRIPTED_TEST = /(?:^|\/)src\/sbt-test\//;
const ROOT_FOLDER = '';

/** sbt compiles its own `project` folder, and its plugins, with the Scala that it was built with itself. */
export function versionsOfSbtItself(projectFolder: string, disk: Disk): Evidence {
  const properties = disk.read(path.join(projectFolder, 'build.properties')) ?? '';
  const major = /^\s*sbt\.version\s*[=:]\s*(\d+)/m.exec(properties)?.[1];
  if (major === undefined) return { versions: ['2.12', '3'], known: false };
  return { versions: [Number(major) < 2 ? '2.12' : '3'], known: true };
}

export class SbtBuild implements Build {
  readonly file: string;
  private readonly sbt: Evidence;
  private readonly settings: BuildSettings;
  private readonly projects: readonly Project[];
  private readonly byFolder: ReadonlyMap<string | undefined, readonly Project[]>;
  private readonly borrowers = new Map<string, Project[]>();
  private readonly answers = new Map<Keys, Evidence>();

  constructor(home: string, disk: Disk) {
    this.sbt = versionsOfSbtItself(path.join(home, 'project'), disk);
    this.settings = new BuildSettings(home, disk, this.sbt.versions[0] === '3');
    const { scripts, projects } = this.settings;
    this.file = (scripts.find(({ name }) => name === 'build.sbt') ?? scripts[0])?.name ?? 'build.sbt';
    this.projects = projects;
    this.byFolder = groupBy(projects, ({ folder }) => folder);
    for (const project of projects) {
      for (const word of borrowedBy(this.settings.of(project))) addTo(this.borrowers, word, project);
    }
  }

  includes(folder: string): boolean {
    return this.byFolder.has(folder);
  }

  owns(folder: string): boolean {
    return this.placeOf(folder).platforms !== undefined;
  }

  versionsIn(folder: string): Evidence | undefined {
    if (!this.settings.namesVersions || SCRIPTED_TEST.test(folder)) return undefined;
    const { home, owners, platforms } = this.placeOf(folder);
    const words = [path.posix.basename(home), ...owners.flatMap(({ definition }) => definition?.name ?? [])];
    // A folder such as `shared` only looks like a module's own, unless that is a cross project.
    const [first = ''] = folder.slice(home.length).replace(/^\//, '').split('/');
    if (first !== 'src' && !owners.some(({ isCross }) => isCross)) words.push(first);
    const borrowers = words.flatMap((word) => this.borrowers.get(word) ?? []).filter((each) => !owners.includes(each));
    return allOf([
      (platforms ? oneOf(owners.map((project) => this.versionsOf(project, platforms))) : this.versionsOfAny(home)) ??
        NO_EVIDENCE,
      ...borrowers.map((project) => ({ ...this.versionsOf(project, PLATFORMS), known: false })),
    ]);
  }

  /** The innermost modules around a folder. There are platforms only if it is where they keep their own sources. */
  private placeOf(folder: string): { home: string; owners: readonly Project[]; platforms: Platform[] | undefined } {
    let home = folder;
    while (!this.byFolder.has(home)) home = home.slice(0, Math.max(0, home.lastIndexOf('/')));
    const owners = this.byFolder.get(home) ?? [];
    const layout = OWN_SOURCES.exec(folder.slice(home.length).replace(/^\//, '')) ?? undefined;
    const named = (layout?.[1] ?? layout?.[2])?.split(/[-_]/);
    return { home, owners, platforms: layout && PLATFORMS.filter((platform) => named?.includes(platform) ?? true) };
  }

  /** For sources that lie where no module keeps its own: any module near them, or not placed at all, may take them. */
  private versionsOfAny(around: string): Evidence | undefined {
    const near = this.projects.filter(({ folder }) => folder === undefined || holds(around, folder));
    // A root that is not declared and has no version only aggregates.
    const isIdle = (project: Project): boolean =>
      !project.definition && !this.settings.keysOf(project, 'jvm').get('scalaVersion');
    const lostRows = asEvidence(this.settings.keysFrom(this.settings.unplaced, undefined).get('row') ?? []);
    const answers = near.filter((project) => !isIdle(project)).map((project) => this.versionsOf(project, PLATFORMS));
    return oneOf([...answers, ...(lostRows ? [lostRows] : [])]) ?? NO_EVIDENCE;
  }

  private versionsOf(project: Project, platforms: readonly Platform[]): Evidence {
    const all = [...new Set(platforms.map((platform) => this.settings.keysOf(project, platform)))];
    const built = project.isMatrix ? all.filter((keys) => keys.get('row')?.length) : all;
    if (built.length === 0 && platforms !== PLATFORMS) return this.versionsOf(project, PLATFORMS);
    return allOf(built.map((keys) => getOrCreate(this.answers, keys, () => this.answer(project, keys)))) ?? NO_EVIDENCE;
  }

  private answer(project: Project, keys: Keys): Evidence {
    const stated =
      asEvidence(project.isMatrix ? this.rowsOf(project, keys) : this.releasesOf(project, keys)) ?? NO_EVIDENCE;
    const isSbtPlugin = project.chain.some(({ snippet }) => IS_SBT_PLUGIN.test(codeOf(snippet)));
    const hasOwn = project.isMatrix || keys.sets('scalaVersion') || keys.sets('crossScalaVersions');
    return isSbtPlugin && !hasOwn ? (oneOf([stated, this.sbt]) ?? stated) : stated;
  }

  private rowsOf(project: Project, keys: Keys): readonly Value[] {
    const overriding = keys.sets('scalaVersion') ? (keys.get('scalaVersion') ?? []) : [];
    const foreign = takesForeignRows(this.settings.code, project.chain) ? NOT_UNDERSTOOD : [];
    return [...(keys.get('row') ?? []), ...unsure(overriding), ...foreign];
  }

  private releasesOf(project: Project, keys: Keys): readonly Value[] {
    const main = keys.get('scalaVersion');
    const cross = keys.get('crossScalaVersions');
    const { code } = this.settings;
    const isUnstated = !cross && !keys.sets('scalaVersion');
    if (isUnstated && (takesForeignSettings(code, project.chain) || enablesForeignPlugin(code, project.chain)))
      return NOT_UNDERSTOOD;
    if (!cross?.some(({ isSure }) => isSure) && !main && !keys.sets('crossScalaVersions')) {
      return this.settings.thisBuild.sets('crossScalaVersions') ? (cross ?? []) : NOT_UNDERSTOOD;
    }
    // A module that pins its own version is cross-built all the same, but seldom on purpose.
    const isPinned = keys.sets('scalaVersion') && !keys.sets('crossScalaVersions');
    return [...(isPinned ? unsure(cross ?? []) : (cross ?? [])), ...unsure(main ?? [])];
  }
}

/** The words by which a project names sources outside its own folder: other projects, and parts of paths. */
function borrowedBy(settings: readonly Setting[]): Set<string> {
  return new Set(settings.flatMap(({ statement }) => (statement.key === 'sources' ? wordsIn(statement) : [])));
}

const wordsIn = memoized(({ path: parts = [] }: Statement): string[] => parts.flatMap(wordsOf));

function wordsOf(value: Snippet): string[] {
  const segments = [...textOf(value).matchAll(/"([^"]*)"/g)].flatMap(([, text = '']) => text.split('/'));
  const isFromRoot = segments[0] === 'src' && /ThisBuild|LocalRootProject|\bfile\(/.test(codeOf(value));
  return [...codeOf(value).split(/[^\w-]+/), ...segments].filter(Boolean).concat(isFromRoot ? ROOT_FOLDER : []);
}
