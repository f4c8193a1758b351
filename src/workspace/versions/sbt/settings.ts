// Which settings each project of an sbt build takes, in the order in which sbt applies them.
import path from 'node:path';
import { getOrCreate } from '../../../model/collections';
import { BuildCode, PATH, resultOf, type Definition } from '../code/definitions';
import { codeOf, type BuildFile } from '../code/snippets';
import type { Disk } from '../disk';
import { Keys } from './keys';
import { readModules, type Module } from './modules';
import { isBuildScope, Statements, type Platform, type Setting } from './statements';

const HEAD = new RegExp(`^${PATH}`);
const ALWAYS_THERE = /^[\w.]*(?:JvmPlugin|CorePlugin|IvyPlugin|empty)$/;
/** `Compile`, `Test` and `pluginCrossBuild`, as opposed to what may name a project. */
const CONFIGURATION_OR_TASK = /^[A-Z]|Build$/;

/** The root project needs no declaration. */
export type Project = Omit<Module, 'definition'> & { readonly definition?: Definition };

export function isSbtScript(name: string): boolean {
  return name.endsWith('.sbt') && !name.startsWith('.');
}

export class BuildSettings {
  readonly code = new BuildCode();
  readonly scripts: readonly BuildFile[];
  readonly projects: readonly Project[];
  readonly namesVersions: boolean;
  readonly thisBuild: Keys;
  /** Settings that no project was seen to take. They may apply anywhere. */
  readonly unplaced: readonly Setting[];
  private readonly statements: Statements;
  private readonly byProject: ReadonlyMap<Project, readonly Setting[]>;
  private readonly keys = new Map<Project, Map<Platform, Keys>>();

  /** In sbt 2 the settings at the top of a script are common to all projects. In sbt 1 they are the root's. */
  constructor(home: string, disk: Disk, isSbt2: boolean) {
    const read = (folder: string, isWanted: (name: string) => boolean): BuildFile[] =>
      disk
        .list(path.join(home, folder))
        .filter(isWanted)
        .sort()
        .map((name) => this.code.add(path.posix.join(folder, name), disk.read(path.join(home, folder, name)) ?? ''));
    this.scripts = read('', isSbtScript);
    for (const folder of ['project', 'project/src/main/scala']) read(folder, (name) => name.endsWith('.scala'));
    const modules = readModules(this.code);
    const hasRoot = modules.some(({ folder }) => folder === '');
    this.projects = hasRoot ? modules : [...modules, { folder: '', isMatrix: false, chain: [] }];
    const folders = new Set(modules.flatMap(({ folder }) => folder || []));
    const ownScripts = new Map([...folders].map((folder) => [folder, read(folder, isSbtScript)]));
    const declarations = new Set(modules.map(({ definition }) => definition));
    const statements = (this.statements = new Statements(this.code, declarations));
    this.namesVersions = statements.all.some(({ key }) => key !== 'sources');

    const bare = this.scripts.flatMap((script) => statements.of(script));
    const derived = this.derivedProjects(declarations);
    const triggered = this.triggeredPlugins();
    const taken = this.projects.map((project): [Project, Setting[]] => {
      const { definition, folder } = project;
      const disabled = triggered.length > 0 ? disabledPluginsOf(project) : [];
      const settings = [
        ...triggered.flatMap(({ name, settings }) => (disabled.includes(name) ? [] : settings)),
        ...(isSbt2 ? bare : []),
        ...(definition ? statements.of(definition) : []),
        ...derived.flatMap(({ base, settings }) => (base === project ? settings : [])),
        ...(folder === '' && !isSbt2 ? bare : []),
        ...(ownScripts.get(folder ?? '') ?? []).flatMap((script) => statements.of(script)),
      ];
      return [project, settings];
    });
    const reached = new Map(taken.flatMap(([, settings]) => settings.map((setting) => [setting.statement, setting])));
    const all = statements.all.map(
      (statement): Setting =>
        reached.get(statement) ?? { statement, isConditional: true, isBuildWide: isBuildScope(statement.scope) },
    );
    this.thisBuild = this.keysFrom(withDoubtfulOrder(all.filter(({ isBuildWide }) => isBuildWide)), undefined);
    const local = all.filter(({ isBuildWide }) => !isBuildWide);
    this.unplaced = local.filter(({ statement }) => !reached.has(statement));
    const scoped = local.filter(({ statement }) => statement.scope !== undefined);
    this.byProject = new Map(taken.map(([project, settings]) => [project, this.inScope(project, settings, scoped)]));
  }

  of(project: Project): readonly Setting[] {
    return this.byProject.get(project) ?? [];
  }

  keysOf(project: Project, platform: Platform): Keys {
    const settings = this.of(project);
    const byPlatform = getOrCreate(this.keys, project, () => new Map<Platform, Keys>());
    return getOrCreate(byPlatform, settings.some((setting) => setting.platform) ? platform : 'jvm', () => {
      const possible = this.unplaced.filter(({ statement }) => statement.key !== 'row');
      const own = settings.filter((setting) => (setting.platform ?? platform) === platform);
      return this.keysFrom([...possible, ...own], this.thisBuild);
    });
  }

  keysFrom(settings: readonly Setting[], inherited: Keys | undefined): Keys {
    return new Keys(this.code, settings, inherited, (name) => {
      const project = this.projectNamed(name);
      return project && this.keysOf(project, 'jvm');
    });
  }

  private projectNamed(path: string): Project | undefined {
    const [name] = path.replaceAll('`', '').split('.');
    return this.projects.find(({ definition }) => definition?.name === name);
  }

  /** A setting such as `core / scalaVersion` is for that project, wherever it stands. */
  private inScope(project: Project, taken: readonly Setting[], scoped: readonly Setting[]): Setting[] {
    const own = taken.filter(({ isBuildWide, statement }) => !isBuildWide && statement.scope === undefined);
    const addressed = scoped.flatMap((setting) => {
      const { scope = '', key } = setting.statement;
      const isOfTaker = key === 'sources' || CONFIGURATION_OR_TASK.test(scope);
      const target = isOfTaker ? undefined : this.projectNamed(scope);
      if (target)
        return target === project ? { ...setting, isConditional: setting.isConditional || scope.includes('.') } : [];
      const mayApply = !isOfTaker || taken.some(({ statement }) => statement === setting.statement);
      return mayApply ? { ...setting, isConditional: true } : [];
    });
    return [...own, ...addressed];
  }

  /** The build's plugins that enable themselves. One that requires another reaches only some projects. */
  private triggeredPlugins(): { name: string; settings: Setting[] }[] {
    return this.statements.plugins.flatMap((plugin) => {
      if (!codeOf(plugin).includes('allRequirements')) return [];
      const requirement = this.code.membersOf(plugin).find(({ name }) => name === 'requires');
      const required = requirement && resultOf(requirement);
      const reachesAll = required === undefined || ALWAYS_THERE.test(codeOf(required));
      const settings = this.statements
        .of(plugin)
        .map((setting) => (reachesAll || setting.isBuildWide ? setting : { ...setting, isConditional: true }));
      return { name: plugin.name, settings };
    });
  }

  /** `val coreJS = core.js.settings(...)` adds settings to one platform of `core`. */
  private derivedProjects(declarations: ReadonlySet<Definition>): { base: Project; settings: Setting[] }[] {
    return this.scripts
      .flatMap((script) => this.code.definitionsIn(script))
      .flatMap((definition) => {
        const settings = declarations.has(definition) ? [] : this.statements.of(definition, { isConditional: true });
        const result = settings.length > 0 ? resultOf(definition) : undefined;
        const base = result && this.projectNamed(HEAD.exec(codeOf(result))?.[0] ?? '');
        return base ? { base, settings } : [];
      });
  }
}

function disabledPluginsOf({ chain }: Project): string[] {
  return chain
    .flatMap(({ snippet }) => codeOf(snippet).match(/\bdisablePlugins\([^)]*/g) ?? [])
    .join()
    .split(/\W+/);
}

/** Build-wide settings come from many places, and only within one file is it plain which comes last. */
function withDoubtfulOrder(settings: readonly Setting[]): Setting[] {
  return settings.map((setting) => {
    const { key, at, operator } = setting.statement;
    const first = settings.find(({ statement }) => statement.key === key)?.statement;
    return operator === ':=' && first?.at.file !== at.file ? { ...setting, isConditional: true } : setting;
  });
}
