// Turns the arguments of the public functions into those of the engine. Callers may be untyped, so all is checked.
import { basename, parse, resolve } from 'node:path';
import { Classpaths } from './workspace/classpath/classpaths';
import { LeftFiles } from './workspace/classpath/left-files';
import { statedClasspath, statedModules } from './workspace/classpath/stated';
import { checkFormOfRules, choose, chooseVersion } from './workspace/settings/choices';
import { SCALAFMT_FILE, maxColumnsBelow } from './workspace/settings/scalafmt';
import { inOrder, rejectsUsingArguments } from './workspace/versions/version-set';
import { BYTE_ORDER_MARK } from './fix/write/encoding';
import { ScalaOverloadsError } from './model/error';
import { FORM_IDS, RULE_IDS, type FormId, type RuleId } from './model/ids';
import type { RunOptions } from './model/options';
import type { ClasspathReport, FileChange } from './model/report';
import { UNKNOWN_VERSION, type ScalaVersion, type Source } from './model/source';

/** The text of each file, by a path of your choice. They are read as one project; `.java` files only for context. */
export type Files = Readonly<Record<string, string>>;

type Entries = string | readonly string[];

export interface Options {
  /** Several for cross-built code. Without it, only what every version rejects is an error. */
  readonly scala?: ScalaVersion | readonly ScalaVersion[];
  /** Only these rules; also the consent to rewrite what they find in code that compiles. */
  readonly rules?: readonly RuleId[];
  /** Only this form. Default: `auto`, the first that fits. */
  readonly form?: FormId | 'auto';
  /** Only these methods: `shop.Store.evict`, `evict`, `Store.*`. */
  readonly methods?: readonly string[];
  /** Files that are read to resolve names, and are neither reported nor rewritten. */
  readonly context?: Files;
  /** The libraries, as for `--classpath`; for cross-built code, those of each version. None is found by itself. */
  readonly classpath?: Entries | Readonly<Partial<Record<ScalaVersion, Entries>>>;
}

const OPTION_KEYS = ['scala', 'rules', 'form', 'methods', 'context', 'classpath'];

/** A `Map`, an array or a promise has no entries of its own, and would pass for an empty project. */
const isRecord = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]';

/** Hands the sources to `work`, and adds to its result what became of the classpath. */
export function withSources<Result>(
  files: Files,
  options: Options,
  work: (sources: Source[], options: RunOptions) => Result,
): Result & ClasspathReport {
  const classpaths = new Classpaths();
  const sources = toSources(files, options, classpaths);
  return { ...work(sources, toRunOptions(options)), ...classpaths.report(sources) };
}

function toSources(files: Files, options: Options, classpaths: Classpaths): Source[] {
  if (!isRecord(options)) throw new ScalaOverloadsError("pass the options as an object: { scala: '3' }");
  const versions = inOrder([options.scala ?? []].flat().map(chooseVersion));
  const scala = versions.length > 0 ? { versions, known: true, origin: 'the option `scala`' } : UNKNOWN_VERSION;
  const releases = [options.scala ?? []].flat().map(String);
  const cwd = process.cwd();
  const stated = statedClasspath(options.classpath, 'the option `classpath`', cwd);
  const modules = stated ? statedModules(stated, () => scala.versions, new LeftFiles(cwd, classpaths.notify)) : [];
  const classpathOn = classpaths.of(modules, scala);
  const built = { scala, classpathOn, rejectsUsingArguments: rejectsUsingArguments({ ...scala, releases }) };
  if (!isRecord(files) || !isRecord(options.context ?? {})) {
    throw new ScalaOverloadsError("pass the sources as an object from path to text: { 'Store.scala': text }");
  }
  const texts = Object.entries({ ...options.context, ...files });
  const formats = new Map<string, string>();
  const maxColumnOf = maxColumnsBelow(parse(cwd).root, (file) => formats.get(file));
  return texts.flatMap(([path, text]): Source | [] => {
    if (typeof text !== 'string') throw new ScalaOverloadsError(`${path}: the text must be a string`);
    if (basename(path) === SCALAFMT_FILE) {
      formats.set(resolve(path), text);
      return [];
    }
    const maxColumn = (): number | undefined => maxColumnOf(resolve(path));
    const selected = Object.hasOwn(files, path) && !path.endsWith('.java');
    return { path, projectPath: path, text: text.slice(markOf(text).length), ...built, selected, maxColumn };
  });
}

function toRunOptions(options: Options): RunOptions {
  Object.keys(options).forEach((key) => choose('option', key, OPTION_KEYS));
  const chosen = choose('form', options.form ?? 'auto', ['auto', ...FORM_IDS]);
  const form = chosen === 'auto' ? undefined : chosen;
  const rules = [options.rules ?? []].flat().map((rule) => choose('rule', rule, RULE_IDS));
  const methods = [options.methods ?? []].flat();
  if (methods.some((method) => typeof method !== 'string'))
    throw new ScalaOverloadsError("pass each of the methods as a string: 'Store.evict'");
  checkFormOfRules(form, rules, methods);
  return {
    form,
    rules: rules.length > 0 ? rules : undefined,
    methods: methods.length > 0 ? methods : undefined,
  };
}

export function withChanges(files: Files, changes: readonly FileChange[]): Record<string, string> {
  const rewritten = changes.map(({ file, after }): [string, string] => [file, markOf(files[file] ?? '') + after]);
  return { ...files, ...Object.fromEntries(rewritten) };
}

function markOf(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
}
