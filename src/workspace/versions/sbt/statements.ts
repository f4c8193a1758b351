// The places where an sbt build says something about versions, and whom each of them reaches.
import { addTo, getOrCreate } from '../../../model/collections';
import { startOfLine } from '../../../model/lines';
import { isTemplate, parentsOf, resultOf, type BuildCode, type Definition } from '../code/definitions';
import { callOf, type Call } from '../code/evaluate';
import {
  argumentFor,
  argumentListsAt,
  codeOf,
  expressionAt,
  pathTo,
  textOf,
  type BuildFile,
  type Snippet,
} from '../code/snippets';

export type Platform = 'jvm' | 'js' | 'native';

/** `row` is a row of a `projectMatrix`, and `sources` adds sources from outside the module's folder. */
export type Key = 'scalaVersion' | 'crossScalaVersions' | 'row' | 'sources';

export interface Statement {
  readonly key: Key;
  readonly at: Snippet;
  /** What stands before the key: `ThisBuild`, a module, a task. */
  readonly scope?: string;
  readonly operator?: string;
  readonly platform?: Platform;
  readonly value: Snippet | undefined;
  /** For `sources`: the value, and those of the `val`s that it names. */
  readonly path?: readonly Snippet[];
}

/** How a statement comes to apply. */
export interface Route {
  readonly call?: Call;
  readonly isConditional?: boolean;
  readonly isBuildWide?: boolean;
  readonly platform?: Platform;
}

export interface Setting extends Route {
  readonly statement: Statement;
}

/** What the calls around a statement or a mention say of it. */
interface Step extends Route {
  readonly disables: boolean;
}

interface Mention {
  readonly at: Snippet;
  readonly target: Definition;
}

const SETTING =
  /\b(scalaVersion|crossScalaVersions|unmanagedSourceDirectories|unmanagedSources|scalaSource|sourceDirectory)\b(?:\s+in\s+(\w+|\([^)]*\))|\.in\(([^)]*)\))?\)?(?:\s*\.withRank\([^)]*\)\)?)?\s*(:=|\+\+?=|--?=|~=)/g;
const MAY_SET = /calaVersion|managedSource|scalaSource|sourceDirectory/;
const ROW = /\.(?:(jvm|js|native)Platform|customRow|(?:all|some)Variations)(?=\s*\()/g;
const REACHES_OUT = /getParentFile|\.\.|ThisBuild|LocalRootProject|LocalProject|\bfile\(|\(\s*[a-z`][^"/]*\/\s*\w/;
const NAMED_FOLDER = /(?:^|[(,])\s*((?:[A-Z]\w*\.)?[a-z]\w*)\s*(?=$|[,)]|\/\s*")/g;
const CONDITIONAL =
  /\b(?:if|inScope|else|match|case|Command|Option|when|map|flatMap|fold|getOrElse|taskDyn|settingDyn)\b/;
const FOR_PLATFORM = /\.(jvm|js|native)(?:Settings|Configure|EnablePlugins|Platform)\s*$/;
const FOR_SOME_PLATFORMS = /\.(?:platformsSettings|configurePlatforms?|customRow)\s*(?:\( *\)\s*)?$/;
const BUILD_MEMBER = /^(?:build|global)Settings$/;
/** Helpers that call each other have more routes than can be followed. */
const MAX_VISITS = 300;

/** Says whether a walk goes into a definition, and by which route. */
type Gate = (target: Definition, route: Route) => Route | undefined;

export class Statements {
  readonly all: readonly Statement[];
  /** The plugins of the build that lead to a statement. */
  readonly plugins: Definition[] = [];
  /** In each definition, and at the top of each file: its statements, and its mentions of what leads to one. */
  private readonly contents = new Map<Definition | BuildFile, (Statement | Mention)[]>();
  private readonly steps = new Map<Statement | Mention, Step>();

  /** To name one of `modules`, as `dependsOn` does, takes over none of its settings. */
  constructor(
    private readonly code: BuildCode,
    modules: ReadonlySet<Definition>,
  ) {
    this.all = code.files.flatMap((file) => [...settingsIn(code, file), ...rowsIn(file)]);
    // Few definitions lead to a version, so working back from the statements is far less work than reading each module.
    const leading = new Set<Definition>();
    const note = (item: Statement | Mention): void => {
      const owner = code.around(item.at);
      addTo(this.contents, owner ?? item.at.file, item);
      if (owner && !isTemplate(owner) && !modules.has(owner)) leading.add(owner);
      if (owner?.parent && isPlugin(owner.parent)) leading.add(owner.parent);
    };
    this.all.forEach(note);
    for (const target of leading) {
      if (isTemplate(target)) this.plugins.push(target);
      for (const at of code.mentionsOf(target))
        if (!isTemplate(target) || at.file.code[at.end] !== '.') note({ at, target });
    }
    for (const items of this.contents.values()) items.sort((a, b) => a.at.start - b.at.start);
  }

  /** The settings that a definition or the top of a file holds, in the order in which sbt applies them. */
  of(owner: Definition | BuildFile, route: Route = {}): Setting[] {
    let visits = 0;
    const exact = this.walk(owner, route, (_target, here) => (++visits > MAX_VISITS ? undefined : here));
    if (visits <= MAX_VISITS) return exact;
    // Each is then visited once and with unknown arguments, so any of its settings may apply, in any order.
    const seen = new Set<string>();
    const settings = this.walk(owner, route, ({ file, start }, { isBuildWide, platform }) => {
      const key = [file.name, start, isBuildWide, platform].join();
      return seen.has(key) || !seen.add(key) ? undefined : { isBuildWide, platform };
    });
    return settings.map((setting) => ({ ...setting, isConditional: true }));
  }

  private walk(owner: Definition | BuildFile, route: Route, gate: Gate): Setting[] {
    if ('keyword' in owner && isTemplate(owner)) return this.walkPlugin(owner, route, gate);
    const items = this.contents.get(owner) ?? [];
    const enablesPlugin = (item: Statement | Mention): boolean => 'target' in item && isTemplate(item.target);
    return [...items.filter(enablesPlugin), ...items.filter((item) => !enablesPlugin(item))].flatMap((item) => {
      const step = getOrCreate(this.steps, item, () =>
        stepOf(pathTo('keyword' in owner ? owner : statementAround(item.at), item.at.start)),
      );
      const here: Route = {
        call: route.call,
        platform: step.platform ?? route.platform,
        isBuildWide: route.isBuildWide || step.isBuildWide,
        isConditional: route.isConditional || step.isConditional,
      };
      if ('key' in item) {
        const isBuildWide = here.isBuildWide || isBuildScope(item.scope);
        // sbt-commandmatrix may skip any of the rows that it is given.
        const isConditional = here.isConditional || codeOf(item.at) === '.someVariations';
        return { ...here, isBuildWide, isConditional, platform: item.platform ?? here.platform, statement: item };
      }
      if (item.target === owner || step.disables) return [];
      const next = gate(item.target, { ...here, call: callOf(item.target, { snippet: item.at, call: route.call }) });
      return next ? this.walk(item.target, next, gate) : [];
    });
  }

  private walkPlugin(plugin: Definition, route: Route, gate: Gate): Setting[] {
    return ['requires', 'globalSettings', 'buildSettings', 'projectSettings'].flatMap((name) => {
      const member = this.code.membersOf(plugin).find((each) => each.name === name);
      const isBuildWide = route.isBuildWide || BUILD_MEMBER.test(name);
      return member ? this.walk(member, { ...route, isBuildWide }, gate) : [];
    });
  }
}

export function isBuildScope(scope: string | undefined): boolean {
  return scope === 'ThisBuild' || scope === 'Global';
}

function isPlugin(definition: Definition): boolean {
  return definition.keyword === 'object' && parentsOf(definition).some(({ path }) => path.endsWith('AutoPlugin'));
}

function stepOf(path: readonly string[]): Step {
  return {
    platform: path.map((item) => FOR_PLATFORM.exec(item)?.[1]).find(Boolean) as Platform | undefined,
    isBuildWide: path.some((item) => /\binThisBuild\s*$/.test(item)),
    isConditional: path.some((item) => CONDITIONAL.test(item) || FOR_SOME_PLATFORMS.test(item)),
    disables: path.some((item) => /\bdisablePlugins\s*$/.test(item)),
  };
}

function statementAround({ file, start }: Snippet): Snippet {
  let statement = expressionAt(file, 0);
  while (statement.end < start) statement = expressionAt(file, statement.end + 1);
  return statement;
}

function settingsIn(code: BuildCode, file: BuildFile): Statement[] {
  if (!MAY_SET.test(file.text)) return [];
  return [...file.code.matchAll(SETTING)].flatMap(({ 0: head, 1: name, 2: infix, 3: call, 4: operator, index }) => {
    const value = expressionAt(file, index + head.length);
    const key = name === 'scalaVersion' || name === 'crossScalaVersions' ? name : 'sources';
    const path = key === 'sources' ? withNamedValues(code, value) : undefined;
    if (path && !path.some((each) => REACHES_OUT.test(textOf(each)))) return [];
    const prefix = /([\w.`-]+|\))\s*\/\s*$/.exec(file.code.slice(startOfLine(file.code, index), index))?.[1];
    const scope = (prefix ?? infix ?? call)?.replaceAll('`', '');
    return { key, at: { file, start: index, end: value.end }, scope, operator, value, path };
  });
}

/** A folder is often given a name first. Keys, which are followed by `.value`, and scopes are not looked up. */
function withNamedValues(code: BuildCode, value: Snippet): Snippet[] {
  const found = new Set([value]);
  for (const snippet of found) {
    for (const [, name = ''] of codeOf(snippet).matchAll(NAMED_FOLDER)) {
      for (const definition of code.resolve(name, snippet)) {
        const result = definition.keyword === 'val' ? resultOf(definition) : undefined;
        if (result && /^(?:file|new File|[\w.]+\s*\/)/.test(codeOf(result))) found.add(result);
      }
    }
  }
  return [...found];
}

function rowsIn(file: BuildFile): Statement[] {
  if (!file.text.includes('Matrix')) return [];
  return [...file.code.matchAll(ROW)].flatMap(({ 0: head, 1: platform, index }) => {
    const at = { file, start: index, end: index + head.length };
    const [args = []] = argumentListsAt(file, at.end);
    const flag = argumentFor(args, 'autoScalaLibrary', 0);
    const isFlag = flag !== undefined && /^(?:true|false)$/.test(codeOf(flag));
    if (isFlag && codeOf(flag) === 'false') return [];
    const axes = args.map(({ value }) => /VirtualAxis\.(jvm|js|native)\b/.exec(codeOf(value))?.[1]).find(Boolean);
    const value = argumentFor(args, 'scalaVersions', isFlag ? 1 : 0);
    return { key: 'row', at, platform: (platform ?? axes) as Platform | undefined, value };
  });
}
