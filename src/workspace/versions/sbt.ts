import path from 'node:path';
import { startOfLine } from '../../model/lines';
import { innermost, type Build } from './build';
import { BuildCode, contains, expressionAt, isTemplate, textOf, type Definition, type Snippet } from './build-code';
import { evaluate } from './evaluate';
import { inOrder, oneOf, type Evidence } from './version-set';

const SETTING = /\b(scalaVersion|crossScalaVersions)\b(?:\s+in\s+(\w+)|\.in\((\w+)\))?\s*(:=|\+\+?=|--?=|~=)/g;
const BUILD_SCOPE = /^(?:ThisBuild|Global)\b/;
const IN_THIS_BUILD = /\binThisBuild(?=\s*[({])/g;
const PROJECT_START = /^[^=]*=[\s({]*(?:project\b|projectMatrix\b|crossProject\b|(?:Cross)?Project\s*\()/;
const HELPER_CALL = /^[^=]*=\s*([\w.]+)\(\s*"([^"]+)"(?:\s*,\s*"([^"]+)")?/;
const ROOT_SOURCES = /^(?:$|(?:src|app|test)(?:\/|$))/;
const MAKES_PROJECT = /\b(?:Cross)?Project\s*(?:\(|=)|\bcrossProject\s*\(/;
/** `scalaVersion.value` as a cross version adds nothing to what `scalaVersion` says. */
const OWN_VERSION = /^\s*(?:(?:Seq|List)\(\s*)?\(?(?:\w+\s*\/\s*)?scalaVersion\)?\.value[\s)]*$/;

interface Setting extends Snippet {
  readonly key: string;
  /** Absent for `crossScalaVersions := Nil` and the like, which switch cross-building off. */
  readonly value: Evidence | undefined;
  readonly isBuildWide: boolean;
}

interface Module {
  readonly folder: string;
  readonly settings: readonly Setting[];
}

/** `texts` are the `.sbt` files and `project/*.scala`, by their path from the build's folder. */
export function sbtBuild(texts: ReadonlyMap<string, string>): Build {
  const code = new BuildCode(texts);
  const settings = readSettings(code);
  const buildWide = settings.filter((setting) => setting.isBuildWide);
  const local = settings.filter((setting) => !setting.isBuildWide);
  const modules = local.length === 0 ? [] : readModules(code, local);
  // Settings of plugins, and of modules that we did not recognise, may apply anywhere.
  const unplaced = local.filter((setting) => !modules.some((module) => module.settings.includes(setting)));
  const bare = unplaced.filter(
    (setting) => setting.file.name.endsWith('.sbt') && !code.definitions.some((each) => contains(each, setting)),
  );
  const answers = new Map<readonly Setting[], Evidence | undefined>();
  const answer = (own: readonly Setting[], possible: readonly Setting[]): Evidence | undefined => {
    if (!answers.has(own)) answers.set(own, combine(own, buildWide, possible));
    return answers.get(own);
  };
  const rootSettings = [...bare, ...modules.flatMap((module) => (module.folder === '' ? module.settings : []))];
  const none: readonly Setting[] = [];
  return {
    file: 'build.sbt',
    versionsIn(folder) {
      const around = innermost(modules, folder).filter((module) => module.folder !== '');
      if (around.length > 0) return oneOf(around.flatMap((module) => answer(module.settings, unplaced) ?? []));
      return ROOT_SOURCES.test(folder) ? answer(rootSettings, unplaced) : answer(none, local);
    },
  };
}

/** A module's own settings beat the rest. Settings that only possibly apply leave the answer open if they differ. */
function combine(
  own: readonly Setting[],
  buildWide: readonly Setting[],
  possible: readonly Setting[],
): Evidence | undefined {
  const withKey = (key: string, settings: readonly Setting[]): Setting[] => settings.filter((each) => each.key === key);
  const valueOf = (settings: readonly Setting[]): Evidence | undefined =>
    oneOf(settings.flatMap((setting) => setting.value ?? []));
  const inForce = (key: string): Setting[] => {
    const ownSettings = withKey(key, own);
    return ownSettings.length > 0 ? ownSettings : withKey(key, [...buildWide, ...possible]);
  };
  const main = valueOf(inForce('scalaVersion'));
  const crossSettings = inForce('crossScalaVersions');
  const cross = valueOf(crossSettings);
  if (!cross) return main;

  const hasOwnCross = withKey('crossScalaVersions', own).length > 0;
  const hasOwnMain = withKey('scalaVersion', own).length > 0;
  const mainIsAmongCross = main?.versions.every((version) => cross.versions.includes(version)) ?? true;
  if (hasOwnMain && !hasOwnCross && !mainIsAmongCross) return main;
  const versions = inOrder([...cross.versions, ...(main?.versions ?? [])]);
  if (versions.length === 1) return { versions, known: cross.known || main?.known === true };
  const surelyApplies = hasOwnCross || (!hasOwnMain && crossSettings.some((setting) => setting.isBuildWide));
  const isPlain = cross.known && mainIsAmongCross && crossSettings.every((setting) => setting.value);
  return { versions, known: isPlain && surelyApplies };
}

function readSettings(code: BuildCode): Setting[] {
  return code.files.flatMap((file) => {
    const blocks = [...file.code.matchAll(IN_THIS_BUILD)].map(({ index }) => expressionAt(file, index));
    return [...file.code.matchAll(SETTING)].map((match): Setting => {
      const [head, key = '', infix, call, operator] = match;
      const prefix = /(\w+)\s*\/\s*$/.exec(file.code.slice(startOfLine(file.code, match.index), match.index))?.[1];
      const expression = expressionAt(file, match.index + head.length);
      const value = OWN_VERSION.test(textOf(expression)) ? undefined : evaluate(code, expression);
      return {
        ...expression,
        key,
        value: value && operator !== ':=' ? { ...value, known: false } : value,
        isBuildWide:
          BUILD_SCOPE.test(prefix ?? infix ?? call ?? '') || blocks.some((block) => contains(block, expression)),
      };
    });
  });
}

function readModules(code: BuildCode, settings: readonly Setting[]): Module[] {
  const folders = new Map(code.definitions.map((definition) => [definition, moduleFolder(code, definition)]));
  const isShared = (definition: Definition): boolean =>
    isTemplate(definition) ? isOptionalPlugin(definition) : folders.get(definition) === undefined;
  const dependents = new Map(settings.map((setting) => [setting, code.dependents(setting, isShared)]));
  return [...folders].flatMap(([definition, folder]) =>
    folder === undefined ? [] : { folder, settings: settings.filter((each) => dependents.get(each)?.has(definition)) },
  );
}

/** A plugin whose settings apply to the modules that name it, and to no others. */
function isOptionalPlugin(definition: Definition): boolean {
  const text = textOf(definition);
  return /^\s*extends\s+(?:sbt\.)?AutoPlugin\b/.test(text) && !text.includes('allRequirements');
}

/** The folder of `val core = project.in(file("core"))`, or of `val core = module("core")` with a helper. */
function moduleFolder(code: BuildCode, definition: Definition): string | undefined {
  if (definition.keyword !== 'val') return undefined;
  const text = textOf(definition);
  if (PROJECT_START.test(text)) {
    const stated = /(?:\bin|,|\bbase\s*=)\s*\(?\s*file\(\s*"([^"]*)"/.exec(text)?.[1];
    return normalised(stated ?? definition.name.replaceAll('`', ''));
  }
  const [, helper, first, second] = HELPER_CALL.exec(text) ?? [];
  if (helper === undefined || first === undefined) return undefined;
  const makesProject = code.resolve(helper, definition).some((each) => MAKES_PROJECT.test(textOf(each)));
  return makesProject ? normalised(second ?? first) : undefined;
}

function normalised(folder: string): string {
  return path.posix.relative('/', `/${folder}`);
}
