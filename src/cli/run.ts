import type { RunOptions } from '../model/options';
import type { ScalaVersion, VersionSet } from '../model/source';
import type { RunArguments } from './arguments';
import { type Config, loadConfig } from '../workspace/settings/config';
import { type Discovery, discover } from '../workspace/files/discover';
import { type LoadedProject, loadProject } from '../workspace/files/load';
import { relativePath } from '../workspace/files/paths';
import { resolveScope } from '../workspace/files/scope';
import { FindingFilter, excluder } from './filter';
import type { Terminal } from './terminal';
import { tuneForLargeRun } from './tuning';
import { VersionDetector } from '../workspace/versions/detect';

/** What `check`, `diff` and `fix` have in common, up to the point where sources are read. */
export interface Run {
  readonly args: RunArguments;
  readonly terminal: Terminal;
  readonly cwd: string;
  readonly root: string;
  /** The paths of the command line, absolute. */
  readonly targets: readonly string[];
  readonly config: Config;
  readonly discovery: Discovery;
  readonly filter: FindingFilter;
  readonly options: RunOptions;
}

export async function prepareRun(args: RunArguments, terminal: Terminal): Promise<Run> {
  const cwd = process.cwd();
  const scope = resolveScope(args.paths.length > 0 ? args.paths : ['.'], cwd);
  const config = loadConfig(args.config, scope);
  const changed =
    args.since === undefined
      ? undefined
      : (await import('../workspace/git/changes')).changedSince(args.since, scope.folder);
  const filter = new FindingFilter(args, config, changed);
  const options: RunOptions = {
    rules: args.rules.length > 0 ? args.rules : undefined,
    methods: args.methods.length > 0 ? args.methods : undefined,
    form: args.form,
    preferredForm: config.preferredForm,
    levels: levelsInForce(config, args),
    keep: filter.keep,
    onProgress: terminal.progress,
  };
  const targets = scope.targets.map((target) => target.path);
  return { args, terminal, cwd, root: scope.root, targets, config, discovery: discover(scope), filter, options };
}

const MANY_FILES = 100;

export function readProject({ args, terminal, cwd, root, config, discovery }: Run): LoadedProject {
  const stated = (versions: readonly ScalaVersion[], origin: string): VersionSet | undefined =>
    versions.length > 0 ? { versions, known: true, origin } : undefined;
  if (discovery.files.length > MANY_FILES) tuneForLargeRun();
  const detector = new VersionDetector({
    cwd,
    root,
    listings: discovery.listings,
    demanded: stated(args.scala, '--scala'),
    configured: stated(config.scala, relativePath(cwd, config.file ?? cwd)),
  });
  return loadProject(discovery, {
    cwd,
    root,
    isExcluded: excluder(args, config, cwd),
    versionsOf: (file, text) => detector.versionsOf(file, text),
    onProgress: terminal.progress,
  });
}

/** A rule that is named on the command line runs even if the configuration switches it off. */
function levelsInForce({ levels }: Config, { rules }: RunArguments): RunOptions['levels'] {
  const entries = Object.entries(levels ?? {});
  return Object.fromEntries(entries.filter(([id, level]) => level !== 'off' || !rules.some((rule) => rule === id)));
}
