// A published plugin's settings cannot be read here, and may set versions of their own.
import { hasParameter, PATH, resultOf, type BuildCode } from '../code/definitions';
import { inside, lastStatementOf, outlineOf, part, split, type Snippet } from '../code/snippets';
import type { Expression } from '../code/evaluate';
import { mayChooseVersion } from '../plugins';

const TAKES_SETTINGS = /\.(?:settings|configure|configureCross|jvmSettings|jsSettings|nativeSettings)\s*\(/g;
const IS_SETTING = /:=|\+=|-=|~=|=>|^_/;
const NAME = new RegExp(`^${PATH}`);
const LIST = /^(?:(?:Seq|List|Vector|Def\.settings)(?:\[ *\])?\s*)?[({] *[)}]/;
/** What sbt itself offers, and names that say what else their settings are for. */
const HARMLESS =
  /^(?:Nil|if|Seq|List|Defaults|in[A-Z]\w*|add[A-Z]\w*)\b|publish|release|assembly|docker|mima|header|doc|site|fmt|format|scalafix|test|coverage|revolver|buildinfo|osgi|proto/i;
const OF_SBT = /\b(?:Sbt|Jvm|Ivy|Core|Semanticdb)Plugin$/;
const OF_MATRIX =
  /^(?:in|settings|dependsOn|aggregate|configs|configure|(?:en|dis)ablePlugins|defaultAxes|withId|\w+Platform|customRow|\w+Variations)$/;

/** Whether the module takes a group of settings that the build does not define. */
export function takesForeignSettings(code: BuildCode, chain: readonly Expression[]): boolean {
  const pending = chain.flatMap(({ snippet }) => settingsGivenIn(snippet));
  const followed = new Set<unknown>();
  for (const item of pending) {
    const outline = outlineOf(item);
    if (IS_SETTING.test(outline)) continue;
    const parts = split(item, /\+\+|:\+|\+:/g);
    const path = NAME.exec(outline)?.[0];
    if (parts.length > 1) pending.push(...parts);
    else if (LIST.test(outline)) {
      pending.push(...split(inside(item.file, item.start + outline.search(/[({]/)), /,/g).map(lastStatementOf));
    } else if (path !== undefined) {
      const definitions = code.resolve(path, part(item, 0, path.length));
      const isForeign = definitions.length === 0 && !HARMLESS.test(path) && !isParameter(code, path, item);
      if (isForeign) return true;
      for (const definition of definitions.filter((each) => !followed.has(each))) {
        followed.add(definition);
        const result = resultOf(definition);
        if (result) pending.push(result, ...settingsGivenIn(result));
      }
    }
  }
  return false;
}

/** Whether the module enables a plugin that the build does not define, and that may choose its version. */
export function enablesForeignPlugin(code: BuildCode, chain: readonly Expression[]): boolean {
  return chain.some(({ snippet }) =>
    [...outlineOf(snippet).matchAll(/\.enablePlugins\s*\(/g)]
      .flatMap(({ 0: head, index }) => split(inside(snippet.file, snippet.start + index + head.length - 1), /,/g))
      .some((plugin) => {
        const path = NAME.exec(outlineOf(plugin))?.[0] ?? '';
        const isPlugin = /(?:^|\.)[A-Z]\w*$/.test(path) && !OF_SBT.test(path);
        return isPlugin && mayChooseVersion(path) && code.resolve(path.replace(/^.*\./, ''), plugin).length === 0;
      }),
  );
}

/** Whether a matrix is given to a method that neither sbt nor the build defines, and that may add rows. */
export function takesForeignRows(code: BuildCode, chain: readonly Expression[]): boolean {
  return chain.some(({ snippet }) =>
    [...outlineOf(snippet).matchAll(/(?:[)\s]|Matrix)\.(\w+)/g)].some(
      ([, method = '']) => !OF_MATRIX.test(method) && code.extensionsNamed(method).length === 0,
    ),
  );
}

function settingsGivenIn(chain: Snippet): Snippet[] {
  return [...outlineOf(chain).matchAll(TAKES_SETTINGS)].flatMap(({ 0: head, index }) =>
    split(inside(chain.file, chain.start + index + head.length - 1), /,/g),
  );
}

function isParameter(code: BuildCode, path: string, at: Snippet): boolean {
  const [name = ''] = path.split('.');
  let scope = code.around(at);
  while (scope && !hasParameter(scope, name)) scope = scope.parent;
  return scope !== undefined;
}
