import { findingsIn } from '../fix/check';
import type { RunOptions } from '../model/options';
import { statedClasspath } from '../workspace/classpath/stated';
import { type Surveyed, detectionFor, loadConfigured } from '../workspace/configured';
import { skimAhead } from '../semantics';
import { discover } from '../workspace/files/discover';
import type { LoadedProject } from '../workspace/files/load';
import { resolveScope } from '../workspace/files/scope';
import { changesSince } from '../workspace/git/changes';
import { earlierReader, earlierSources } from '../workspace/git/earlier-project';
import { type Config, loadConfig } from '../workspace/settings/config';
import type { RunArguments } from './arguments';
import { FindingFilter } from './filter';
import type { Terminal } from './terminal';
import { tuneForLargeRun, tuneForStep } from './tuning';

/** What `check`, `diff` and `fix` have in common, up to the point where sources are read. */
export interface Run extends Surveyed {
  readonly args: RunArguments;
  readonly terminal: Terminal;
  /** The paths of the command line, absolute. */
  readonly targets: readonly string[];
  readonly filter: FindingFilter;
  readonly options: RunOptions;
}

export function prepareRun(args: RunArguments, terminal: Terminal): Run {
  const cwd = process.cwd();
  const scope = resolveScope(args.paths.length > 0 ? args.paths : ['.'], cwd);
  const config = loadConfig(args.config, scope);
  const changes = args.since === undefined ? undefined : changesSince(args.since, scope.folder);
  const filter = new FindingFilter(args, config, changes);
  const options: RunOptions = {
    rules: args.rules.length > 0 ? args.rules : undefined,
    methods: args.methods.length > 0 ? args.methods : undefined,
    form: args.form,
    preferredForm: config.preferredForm,
    levels: levelsInForce(config, args),
    keep: filter.keep,
    listsRepeats: args.updateBaseline,
    onProgress: (step, done, total) => {
      tuneForStep(step, done);
      terminal.progress(step, done, total);
    },
  };
  const targets = scope.targets.map((target) => target.path);
  return { args, terminal, cwd, root: scope.root, targets, config, discovery: discover(scope), filter, options };
}

const MANY_FILES = 100;

export function readProject(run: Run): LoadedProject {
  const { args, cwd, discovery, filter, options } = run;
  if (discovery.files.length > MANY_FILES) tuneForLargeRun();
  const project = loadConfigured(run, {
    isWriting: args.command === 'fix',
    scala: args.scala,
    exclude: args.exclude,
    classpath: statedClasspath(args.classpath, '--classpath', cwd),
    onProgress: options.onProgress,
    onSource: skimAhead,
  });
  const { changes } = filter;
  if (changes) {
    filter.compareWith(() => {
      const sources = earlierSources(project, changes, detectionFor(run, args.scala, earlierReader(changes)));
      return findingsIn(sources, { ...options, keep: undefined });
    });
  }
  return project;
}

/** A rule that is named on the command line runs even if the configuration switches it off. */
function levelsInForce({ levels }: Config, { rules }: RunArguments): RunOptions['levels'] {
  const entries = Object.entries(levels ?? {});
  return Object.fromEntries(entries.filter(([id, level]) => level !== 'off' || !rules.some((rule) => rule === id)));
}
