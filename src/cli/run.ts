import { findingsIn } from '../fix/check';
import type { RunOptions } from '../model/options';
import { statedClasspath } from '../workspace/classpath/stated';
import { type Discovery, discover } from '../workspace/files/discover';
import { type LoadedProject, loadProject } from '../workspace/files/load';
import { readOptional, relativePath } from '../workspace/files/paths';
import { resolveScope } from '../workspace/files/scope';
import { changesSince } from '../workspace/git/changes';
import { earlierReader, earlierSources } from '../workspace/git/earlier-project';
import { type Config, loadConfig } from '../workspace/settings/config';
import { stated, type DetectionSettings } from '../workspace/versions/detect';
import { cachedDisk, type Disk } from '../workspace/versions/disk';
import type { RunArguments } from './arguments';
import { FindingFilter, excluder } from './filter';
import type { Terminal } from './terminal';
import { tuneForLargeRun, tuneForStep } from './tuning';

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
      tuneForStep(step);
      terminal.progress(step, done, total);
    },
  };
  const targets = scope.targets.map((target) => target.path);
  return { args, terminal, cwd, root: scope.root, targets, config, discovery: discover(scope), filter, options };
}

const MANY_FILES = 100;

export function readProject(run: Run): LoadedProject {
  const { args, terminal, cwd, config, discovery, filter, options } = run;
  if (discovery.files.length > MANY_FILES) tuneForLargeRun();
  const project = loadProject(discovery, {
    isWriting: args.command === 'fix',
    isExcluded: excluder(args, config, cwd),
    detection: detectionFor(run, readOptional),
    classpath: statedClasspath(args.classpath, '--classpath', cwd) ?? config.classpath,
    onProgress: terminal.progress,
  });
  const { changes } = filter;
  if (changes) {
    filter.compareWith(() => {
      const sources = earlierSources(project, changes, detectionFor(run, earlierReader(changes)));
      return findingsIn(sources, { ...options, keep: undefined });
    });
  }
  return project;
}

function detectionFor({ args, cwd, root, config, discovery }: Run, read: Disk['read']): DetectionSettings {
  return {
    cwd,
    root,
    disk: cachedDisk(discovery.listings, read),
    demanded: stated(args.scala, '--scala'),
    configured: stated(config.scala, relativePath(cwd, config.file ?? cwd)),
  };
}

/** A rule that is named on the command line runs even if the configuration switches it off. */
function levelsInForce({ levels }: Config, { rules }: RunArguments): RunOptions['levels'] {
  const entries = Object.entries(levels ?? {});
  return Object.fromEntries(entries.filter(([id, level]) => level !== 'off' || !rules.some((rule) => rule === id)));
}
