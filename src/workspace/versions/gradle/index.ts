// The version of a Gradle project is that of the Scala library it depends on, or the one that its `scala` block names.
import path from 'node:path';
import { getOrCreate, memoized } from '../../../model/collections';
import { GRADLE_FILES } from '../../files/layout';
import { foldersUp, isWithin, relativePath } from '../../files/paths';
import type { Build } from '../build';
import type { Disk } from '../disk';
import { withLoans, type Loan } from '../borrowed-sources';
import { mayChooseVersion } from '../plugins';
import { NO_EVIDENCE, oneOf, oneOfReleases, type Evidence } from '../version-set';
import { assignmentsIn, Properties, type Assignment } from './properties';
import { isForSeveral, projectNamedAround, reachOf, type Addressee, type Reach } from './applicability';
import { readCatalogue, releasesIn, suffixesIn, type Catalogue } from './releases';
import { statementsOf, withoutComments, type Statement } from './script';
import { placesBorrowedBy } from './sources';

const SCRIPT = /\.gradle(?:\.kts)?$/;
const CONVENTION_FOLDERS = ['buildSrc', 'build-logic'].flatMap((build) =>
  ['groovy', 'kotlin'].map((language) => `${build}/src/main/${language}`),
);
const PUBLISHED_PLUGIN = /^(?:id\s*\(?|apply\s*\(?\s*plugin\s*[:=])\s*["'](\w[\w-]*\.[\w.-]+)["'](?!.*\bapply\W+false)/;
const MAY_NAME_RELEASE = /scala|libs\.|findLibrary/;
/** Plugins that add one of these compile it with the project's own Scala. */
const USUAL_SOURCE_SET = /^(?:main|jmh)$|test/i;

interface Script {
  readonly name: string;
  readonly text: string;
  readonly statements: readonly Statement[];
}

/** Every project reads the scripts above it. */
const scriptsOf = memoized((_disk: Disk) => new Map<string, Script>());
const assignmentsOf = memoized(({ text }: Script): Assignment[] => assignmentsIn(text));
const catalogueOf = memoized(({ text }: Script): Catalogue => readCatalogue(text));

const loansOf = memoized((disk: Disk): Loan[] => {
  const builds = disk.foldersWith(GRADLE_FILES).map((home) => new GradleBuild('', home, disk));
  return builds.flatMap((build) => build.loans(builds));
});

/** `home` is the folder of one build script. The settings, properties and conventions above it count too. */
export class GradleBuild implements Build {
  /** From `home` up to the root project. */
  private readonly folders: readonly string[];
  private readonly root: string;
  private readonly answers = new Map<string, { evidence: Evidence | undefined }>();

  constructor(
    readonly file: string,
    private readonly home: string,
    private readonly disk: Disk,
  ) {
    const above = foldersUp(home);
    const top = above.findIndex((folder) =>
      disk.list(folder).some((name) => /^(?:settings\.gradle|\.git$)/.test(name)),
    );
    this.folders = above.slice(0, top < 0 ? undefined : top + 1).filter((folder) => this.scriptsIn(folder).length > 0);
    this.root = this.folders.at(-1) ?? home;
  }

  versionsIn(folder: string): Evidence | undefined {
    const [sources = '', sourceSet] = /(?:^|\/)src(?:\/([^/]+).*)?$/.exec(folder) ?? [];
    const module = path.join(this.home, folder.slice(0, folder.length - sources.length));
    return withLoans(this.versionsOf(module, sourceSet), path.join(this.home, folder), loansOf(this.disk));
  }

  /** What the scripts in `home` have projects take from elsewhere. `all` are the builds of the repository. */
  loans(all: readonly GradleBuild[]): Loan[] {
    const helpers = this.home === this.root ? this.helperScripts() : [];
    const ofAny = (): Evidence | undefined =>
      oneOf(all.filter(({ home }) => isWithin(this.home, home)).flatMap((build) => build.versionsNamedHere() ?? []));
    return [...this.scriptsIn(this.home), ...helpers].flatMap((script) =>
      script.statements.flatMap((statement) => {
        const named = projectNamedAround(statement);
        const single = named === undefined ? this.home : path.join(this.root, named);
        const home = isForSeveral(statement) || helpers.includes(script) ? undefined : single;
        const build = all.find((each) => each.home === home) ?? this;
        const versions = home === undefined ? ofAny : (): Evidence | undefined => build.versionsOf(home, undefined);
        return placesBorrowedBy(statement, home, this.root).map((place) => ({ place, versions }));
      }),
    );
  }

  private versionsNamedHere(): Evidence | undefined {
    const scripts = [...this.scriptsIn(this.home), ...this.helperScripts()];
    return oneOfReleases(this.releasesAmong(statementsIn(scripts), this.propertiesOf(this.home)));
  }

  private versionsOf(module: string, sourceSet: string | undefined): Evidence | undefined {
    const key = `${module}\0${sourceSet}`;
    return getOrCreate(this.answers, key, () => ({ evidence: this.workOut(module, sourceSet) })).evidence;
  }

  private workOut(module: string, sourceSet: string | undefined): Evidence | undefined {
    const reached = this.statementsFor(module, sourceSet);
    const helpers = this.helperScripts();
    const properties = this.propertiesOf(module);
    const releases = (statements: readonly Statement[]): string[] => this.releasesAmong(statements, properties);
    const plugins = [...reached.yes, ...reached.maybe]
      .flatMap(({ text }) => PUBLISHED_PLUGIN.exec(text)?.[1] ?? [])
      .filter((id) => !helpers.some(({ name }) => name.replace(SCRIPT, '') === id));
    const isOfPlugin = sourceSet !== undefined && plugins.some((id) => id.split(/[.-]/).includes(sourceSet));
    if (isOfPlugin && !USUAL_SOURCE_SET.test(sourceSet)) return NO_EVIDENCE;
    const [stated, conditional, ofTools] = [releases(reached.yes), releases(reached.maybe), releases(reached.tool)];
    // A tool's library decides nothing. It still casts doubt, since a constraint can replace the project's own.
    if (stated.length > 0) return oneOfReleases([...stated, ...conditional, ...ofTools]);
    if (conditional.length > 0) return NO_EVIDENCE;

    // Nothing that is seen to apply names a library. What the build says elsewhere counts if there is one answer to give.
    const project: Addressee = { path: relativePath(this.root, module), isOwner: true, isBelow: true, sourceSet };
    const possible = releases(statementsIn(helpers).filter((statement) => reachOf(statement, project) === 'yes'));
    const ofOthers = releases(statementsIn([...this.folders.flatMap((folder) => this.scriptsIn(folder)), ...helpers]));
    const named = properties.namedReleases();
    if (possible.length + named.length === 0) return ofOthers.length > 0 ? NO_EVIDENCE : undefined;
    if (plugins.some(mayChooseVersion)) return NO_EVIDENCE;
    const suffixes = [...reached.yes, ...reached.maybe].flatMap((statement) => suffixesIn(statement, this.catalogue()));
    return oneOfReleases([...possible, ...named, ...ofOthers, ...suffixes]);
  }

  /** Those of the scripts from the project up to the root, and of the helper scripts that they name. */
  private statementsFor(module: string, sourceSet: string | undefined): Record<Reach, Statement[]> {
    const reached: Record<Reach, Statement[]> = { yes: [], maybe: [], tool: [], no: [] };
    const project = { path: relativePath(this.root, module), sourceSet };
    for (const folder of this.folders) {
      const addressee = { ...project, isOwner: folder === module, isBelow: folder !== module };
      for (const statement of statementsIn(this.scriptsIn(folder)))
        reached[reachOf(statement, addressee)].push(statement);
    }
    const names = (reach: Reach, { name }: Script): boolean => {
      const stem = name.replace(SCRIPT, '');
      return reached[reach].some(({ text }) => text.includes(stem));
    };
    const applied = this.helperScripts().map((script) => ({
      script,
      sure: names('yes', script),
      maybe: names('maybe', script),
    }));
    for (const { script, sure } of applied.filter(({ sure, maybe }) => sure || maybe)) {
      for (const statement of script.statements) {
        const reach = reachOf(statement, { ...project, isOwner: true, isBelow: module !== this.root });
        reached[reach === 'yes' && !sure ? 'maybe' : reach].push(statement);
      }
    }
    return reached;
  }

  private releasesAmong(statements: readonly Statement[], properties: Properties): string[] {
    const catalogue = this.catalogue();
    return statements.flatMap((each) =>
      MAY_NAME_RELEASE.test(each.text) ? releasesIn(each, properties, catalogue) : [],
    );
  }

  /** A project's own `gradle.properties` overrides the root's for some statements and not for others, so both count. */
  private propertiesOf(module: string): Properties {
    const given = foldersUp(module)
      .filter((folder) => isWithin(this.root, folder))
      .map((folder) => this.read(folder, 'gradle.properties'));
    const scripts = this.folders.flatMap((folder) => this.scriptsIn(folder));
    const assigning = [...scripts, ...this.helperScripts(), this.catalogueFile()];
    return new Properties(given.flatMap(assignmentsOf), assigning.flatMap(assignmentsOf));
  }

  private catalogue(): Catalogue {
    return catalogueOf(this.catalogueFile());
  }

  private catalogueFile(): Script {
    return this.read(this.root, 'gradle/libs.versions.toml');
  }

  /** Scripts that a project may apply. */
  private helperScripts(): Script[] {
    return ['', 'gradle', ...CONVENTION_FOLDERS]
      .map((folder) => path.join(this.root, folder))
      .flatMap((folder) =>
        this.disk
          .list(folder)
          .filter((name) => SCRIPT.test(name) && !GRADLE_FILES.includes(name))
          .map((name) => this.read(folder, name)),
      );
  }

  private scriptsIn(folder: string): Script[] {
    return this.disk.list(folder).flatMap((name) => (GRADLE_FILES.includes(name) ? this.read(folder, name) : []));
  }

  private read(folder: string, name: string): Script {
    return getOrCreate(scriptsOf(this.disk), path.join(folder, name), (file) => {
      const text = withoutComments(this.disk.read(file) ?? '');
      return { name, text, statements: SCRIPT.test(name) ? statementsOf(text) : [] };
    });
  }
}

function statementsIn(scripts: readonly Script[]): Statement[] {
  return scripts.flatMap(({ statements }) => statements);
}
