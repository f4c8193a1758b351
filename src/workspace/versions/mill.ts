// In a Mill build each object is a module, in the folder of its name.
import path from 'node:path';
import { holds, innermost, type Build } from './build';
import { BuildCode, hasParameter, parentsOf, resultOf, type Definition } from './code/definitions';
import { evaluate, type Overrides, type ToolValues } from './code/evaluate';
import { argumentListsAt, codeOf, inside, part, textOf, type Snippet } from './code/snippets';
import { asEvidence, either, NOT_UNDERSTOOD, type Value } from './code/values';
import type { Disk } from './disk';
import { mayChooseVersion } from './plugins';
import { allOf, NO_EVIDENCE, oneOf, oneOfReleases, type Evidence } from './version-set';

const PACKAGE_FILES = ['package.mill', 'package.mill.scala', 'package.sc'];
const HELPER_FILE = /\.mill(?:\.scala)?$/;
const CROSSES_SCALA = /\bCross(?:Scala|Sbt|SbtPlatform)Module\b|\bCrossModuleBase\b/;
const IS_TEST = /Tests$/;
const COMPILES_NO_SCALA = /(?:^|\.)(?:Module|RootModule|Cross|Cross\.Module\d?|JavaModule|RunModule|PublishModule)$/;
const OF_MILL =
  /^(?:mill\.[\w.]+|(?:Cross)?(?:Scala|Sbt|Maven|Unidoc)?(?:Platform)?(?:Scala)?Module(?:Base)?|Cross\w*|\w*Module\.\w+)$/;
const LOADS_PLUGINS = /\$ivy\.|\$meta\b|^\/\/\|\s*mvnDeps/m;
const SHARES_WITH_PLATFORMS = /Platform(?:Scala)?Module\b/;
const FOLDER_MEMBERS = ['moduleDir', 'millSourcePath'];
const OWN_FOLDER = /^super\.(?:moduleDir|millSourcePath)(?:\(\))?((?:\s*\/\s*(?:os\.up|"[\w./-]+"))*)$/;
const REACHES_OUT =
  /os\.up|"\.\.|[wW]orkspace|os\.pwd|\b(?!super|this)\w+(?:\([^)]*\))?\.(?:sources|moduleDir|millSourcePath)\b/;
const VERSION_OF_OTHER = /^([\w.`]+?)(?:\.this)?(?:\([^)]*\))?\.scalaVersion(?:\(\))?$/;
const YAML_VERSION = /^\s*scalaVersion:\s*["']?([^\s"'#]+)/gm;
const MAX_DEPTH = 12;

interface Module {
  readonly definition: Definition;
  readonly folder: string;
  /** Its name, if it shares its folder with the modules of other platforms. */
  readonly platform: string | undefined;
  /** Absent for one that only groups others. */
  readonly versions: Evidence | undefined;
  /** Where else it may take sources from: its words for them. */
  readonly borrows: string;
}

/** What a module hands to those inside it. */
interface Outer {
  readonly folder: string;
  readonly platform?: string;
  readonly releases?: readonly Value[];
  readonly crossValues?: readonly Value[];
  readonly depth: number;
}

export function versionsOfMillYaml(text: string): Evidence | undefined {
  return oneOfReleases([...text.matchAll(YAML_VERSION)].map(([, release = '']) => release));
}

export class MillBuild implements Build {
  private readonly code = new BuildCode();
  private readonly modules: Module[] = [];
  private readonly visited = new Set<string>();

  constructor(
    readonly file: string,
    private readonly home: string,
    private readonly disk: Disk,
  ) {
    const imported = [...(disk.read(path.join(home, file)) ?? '').matchAll(/\$file\.([\w.]+)/g)];
    for (const [, name = ''] of imported) this.add(`${name.replace(/\._?$/, '').replaceAll('.', '/')}.sc`);
    for (const name of disk.list(path.join(home, 'mill-build', 'src'))) this.add(`mill-build/src/${name}`);
    this.readFolder('', file);
  }

  includes(folder: string): boolean {
    return this.packageFileIn(folder) !== undefined;
  }

  owns(folder: string): boolean {
    return this.placeOf(folder).isOwn;
  }

  versionsIn(folder: string): Evidence | undefined {
    const { home, around, isOwn } = this.placeOf(folder);
    const compiling = this.modules.filter(({ versions }) => versions);
    if (compiling.length === 0) return undefined;
    const versionsOf = (modules: readonly Module[]): Evidence[] => modules.flatMap(({ versions }) => versions ?? []);
    const words = [path.posix.basename(home), folder.split('/')[0]];
    const borrowers = compiling.filter(({ borrows }) =>
      borrows.split(/[^\w-]+/).some((word) => word && words.includes(word)),
    );
    // Sources that are nobody's own may be taken by any module near them.
    if (!isOwn)
      return oneOf(versionsOf([...borrowers, ...compiling.filter((each) => holds(home, each.folder))])) ?? NO_EVIDENCE;
    const named = /(?:^|\/)src-([^/]+)/.exec(folder.slice(home.length))?.[1]?.split('-');
    const ofPlatform = around.filter(({ platform }) => platform === undefined || named?.includes(platform));
    const owners = ofPlatform.some(({ platform }) => platform !== undefined) ? ofPlatform : around;
    return allOf([...versionsOf(owners), ...versionsOf(borrowers).map((each) => ({ ...each, known: false }))]);
  }

  /** The innermost modules around a folder, once the `package.mill` files on the way to it are read. */
  private placeOf(folder: string): { home: string; around: Module[]; isOwn: boolean } {
    const segments = folder === '' ? [] : folder.split('/');
    for (let length = 1; length <= segments.length; length++) {
      const each = segments.slice(0, length).join('/');
      const main = this.packageFileIn(each);
      if (main) this.readFolder(each, main);
    }
    const around = innermost(this.modules, folder);
    const home = around[0]?.folder ?? '';
    const isInSources = /^(?:$|src)/.test(folder.slice(home.length).replace(/^\//, ''));
    return { home, around, isOwn: isInSources && around.some(({ versions }) => versions) };
  }

  private packageFileIn(folder: string): string | undefined {
    const names = this.disk.list(path.join(this.home, folder));
    return PACKAGE_FILES.find((name) => names.includes(name));
  }

  private add(name: string): readonly Definition[] {
    return this.code.definitionsIn(this.code.add(name, this.disk.read(path.join(this.home, name)) ?? ''));
  }

  private readFolder(folder: string, main: string): void {
    if (this.visited.has(folder)) return;
    this.visited.add(folder);
    const helpers = this.disk
      .list(path.join(this.home, folder))
      .filter((name) => name !== main && HELPER_FILE.test(name));
    for (const name of helpers) this.add(path.posix.join(folder, name));
    for (const definition of this.add(path.posix.join(folder, main))) {
      if (definition.keyword === 'object' && !definition.parent) this.addModule(definition, { folder, depth: 0 });
    }
  }

  private addModule(definition: Definition, outer: Outer): void {
    const parents = parentsOf(definition);
    if (parents.length === 0 || outer.depth > MAX_DEPTH) return;
    const cross = parents.find(({ path }) => /^(?:mill\.)?Cross$/.test(path));
    const crossValues = cross ? this.crossValuesAt(definition, cross.end) : outer.crossValues;
    const crossed = cross && part(inside(definition.file, cross.end));
    const templates = this.withAncestors(crossed ? this.traitsNamed(codeOf(crossed), crossed) : [definition]);
    const ofMill = this.outsideParentsOf(templates);
    const releases = this.releasesOf(templates, ofMill, { ...outer, crossValues });

    const isRoot =
      definition.name === 'package' || (!definition.parent && ofMill.some((name) => /RootModule$/.test(name)));
    const named = isRoot ? outer.folder : path.posix.join(outer.folder, definition.name);
    const isShared = ofMill.some((name) => SHARES_WITH_PLATFORMS.test(name));
    const usual = isShared ? outer.folder : named;
    const platform = isShared ? definition.name : outer.platform;
    const [moved] = FOLDER_MEMBERS.flatMap((name) => this.resultsOf(templates, name));
    const steps = moved && OWN_FOLDER.exec(textOf(moved))?.[1]?.replaceAll('os.up', '..').replace(/[\s"]/g, '');
    const folder = path.posix.relative('/', `/${usual}${steps ?? ''}`);
    const elsewhere = [...this.resultsOf(templates, 'sources'), ...(moved && steps === undefined ? [moved] : [])];
    const borrows = elsewhere
      .map(textOf)
      .filter((text) => REACHES_OUT.test(text))
      .join(' ');
    this.modules.push({
      definition,
      folder,
      platform,
      versions: releases && (asEvidence(releases) ?? NO_EVIDENCE),
      borrows,
    });

    const depth = outer.depth + 1;
    for (const member of templates.flatMap((template) => this.code.membersOf(template))) {
      if (member.keyword === 'object') this.addModule(member, { folder, platform, releases, crossValues, depth });
    }
    for (const member of cross ? this.code.membersOf(definition) : []) {
      if (member.keyword === 'object') this.addModule(member, { folder: named, depth });
    }
  }

  /** `ofMill` are the parents that the build does not define. */
  private releasesOf(
    templates: readonly Definition[],
    ofMill: readonly string[],
    outer: Outer,
  ): readonly Value[] | undefined {
    const stated = this.resultsOf(templates, 'scalaVersion').map((snippet) => this.valuesOf(snippet, templates, outer));
    if (stated.length > 0 && this.mayYieldToPlugin(templates, ofMill)) return NOT_UNDERSTOOD;
    if (ofMill.some((name) => CROSSES_SCALA.test(name))) stated.push(outer.crossValues ?? NOT_UNDERSTOOD);
    if (stated.length > 0) return either(...stated);
    if (ofMill.some((name) => IS_TEST.test(name))) return outer.releases;
    return templates.length > 0 && ofMill.every((name) => COMPILES_NO_SCALA.test(name)) ? undefined : NOT_UNDERSTOOD;
  }

  /** A plugin's trait may override a version, unless it lies above the template that states it. */
  private mayYieldToPlugin(templates: readonly Definition[], ofMill: readonly string[]): boolean {
    const stating = this.finalMembers(templates, 'scalaVersion').flatMap(({ parent }) => parent ?? []);
    const above = this.outsideParentsOf(this.withAncestors(stating));
    const isDoubtful = (name: string): boolean =>
      !above.includes(name) && !OF_MILL.test(name) && !COMPILES_NO_SCALA.test(name) && mayChooseVersion(name);
    return ofMill.some(isDoubtful) && this.loadsPlugins();
  }

  private loadsPlugins(): boolean {
    const hasMetaBuild = this.disk.list(path.join(this.home, 'mill-build')).some((name) => name.startsWith('build.'));
    return hasMetaBuild || this.code.files.some(({ text }) => LOADS_PLUGINS.test(text));
  }

  private valuesOf(expression: Snippet, templates: readonly Definition[], outer: Outer): readonly Value[] {
    const overrides: Overrides = ({ name, parent }) =>
      parent && templates.includes(parent) ? this.finalMembers(templates, name) : undefined;
    const toolValues: ToolValues = (snippet) => {
      const text = codeOf(snippet);
      if (/^cross(?:ScalaVersion|Value)$/.test(text)) return outer.crossValues ?? NOT_UNDERSTOOD;
      const other = VERSION_OF_OTHER.exec(text)?.[1];
      if (other === undefined) return undefined;
      if (other === 'outer' || text.includes('.this.')) return outer.releases ?? NOT_UNDERSTOOD;
      const [target] = this.code.resolve(other, snippet);
      const { known, releases } = this.modules.find(({ definition }) => definition === target)?.versions ?? NO_EVIDENCE;
      return known ? releases?.map((release) => ({ text: release, isSure: releases.length === 1 })) : undefined;
    };
    return evaluate(this.code, { snippet: expression }, toolValues, overrides);
  }

  private crossValuesAt({ file }: Definition, position: number): readonly Value[] {
    const [args = []] = argumentListsAt(file, position);
    return args.length === 0 ? NOT_UNDERSTOOD : args.flatMap(({ value }) => evaluate(this.code, { snippet: value }));
  }

  private resultsOf(templates: readonly Definition[], name: string): Snippet[] {
    return this.finalMembers(templates, name).flatMap((member) => resultOf(member) ?? []);
  }

  /** The members with that name and a right-hand side which no other of the templates overrides. */
  private finalMembers(templates: readonly Definition[], name: string): Definition[] {
    const found = templates.flatMap((template) => {
      const member = this.code.membersOf(template).find((each) => each.name === name);
      return member && (resultOf(member) || hasParameter(template, name)) ? { template, member } : [];
    });
    const overridden = found.flatMap(({ template }) => this.withAncestors([template]).slice(1));
    return found.filter(({ template }) => !overridden.includes(template)).map(({ member }) => member);
  }

  private outsideParentsOf(templates: readonly Definition[]): string[] {
    return templates.flatMap((template) =>
      parentsOf(template).flatMap(({ path }) => (this.traitsNamed(path, template).length === 0 ? path : [])),
    );
  }

  private withAncestors(templates: readonly Definition[]): Definition[] {
    const found = new Set(templates);
    for (const template of found) {
      for (const { path } of parentsOf(template)) this.traitsNamed(path, template).forEach((each) => found.add(each));
    }
    return [...found];
  }

  private traitsNamed(path: string, from: Snippet): Definition[] {
    return this.code.resolve(path, from).filter(({ keyword }) => keyword === 'trait' || keyword === 'class');
  }
}
