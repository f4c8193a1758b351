import fs from 'node:fs';
import yargs, { type Argv, type Options } from 'yargs';
import { version } from '../../package.json';
import { ScalaOverloadsError } from '../model/error';
import { FORM_IDS, RULE_IDS, type FormId, type RuleId } from '../model/ids';
import { isScalaFile } from '../workspace/files/layout';
import { checkFormOfRules, choose, chooseRelease } from '../workspace/settings/choices';

const FORMATS = ['text', 'json', 'sarif', 'github'] as const;

export interface RunArguments {
  readonly command: 'check' | 'diff' | 'fix';
  readonly paths: readonly string[];
  /** Series or full releases. */
  readonly scala: readonly string[];
  /** `false` for `--no-classpath`. */
  readonly classpath: readonly string[] | false | undefined;
  readonly rules: readonly RuleId[];
  readonly form: FormId | undefined;
  readonly methods: readonly string[];
  readonly format: (typeof FORMATS)[number];
  readonly color: boolean | undefined;
  readonly config: string | undefined;
  readonly exclude: readonly string[];
  readonly since: string | undefined;
  /** `false` for `--no-baseline`. */
  readonly baseline: string | false | undefined;
  readonly updateBaseline: boolean;
  readonly stat: boolean;
  readonly interactive: boolean;
  readonly verify: string | undefined;
  readonly keepOnFailure: boolean;
  readonly keepPassing: boolean;
}

export type Arguments =
  | RunArguments
  | { readonly command: 'explain'; readonly ids: readonly string[]; readonly color: boolean | undefined }
  | { readonly command: 'server' }
  | { readonly command: 'help'; readonly text: string };

const text = (describe: string): Options => ({ type: 'string', requiresArg: true, describe });
const flag = (describe: string): Options => ({ type: 'boolean', describe });

const COLOR = flag('Colour even when not on a terminal; --no-color for none');
const SHARED_OPTIONS = {
  scala: text('2.12, 2.13 or 3; repeat it for cross-built code. Default: detected for each file'),
  classpath: text('The libraries, joined as for java, or @file; --no-classpath for none. Default: what a build left'),
  rule: text('Only this rule; repeatable. Also the consent to rewrite code that compiles'),
  form: text('Only this way of rewriting. Default: auto, the first that fits'),
  method: text('Only the overloads of this method: Store.evict, evict, Store.*; repeatable'),
  format: text('text, json, sarif or github. Default: text'),
  since: text('Only what the files changed since this git ref touch'),
  exclude: text('Leave out files that match this .gitignore pattern; repeatable'),
  config: text('The configuration. Default: the nearest scala-overloads.json'),
  baseline: text('The file of accepted findings; --no-baseline to report those too'),
  color: COLOR,
};

const COMMANDS = {
  check: {
    usage: 'check [paths..]',
    purpose: 'Report problems',
    options: { ...SHARED_OPTIONS, 'update-baseline': flag('Accept the present findings: write them to the baseline') },
  },
  diff: {
    usage: 'diff [paths..]',
    purpose: 'Print what fix would write, as a patch',
    options: { ...SHARED_OPTIONS, stat: flag('Print the number of changed lines for each file instead') },
  },
  fix: {
    usage: 'fix [paths..]',
    purpose: 'Rewrite the files',
    options: {
      ...SHARED_OPTIONS,
      interactive: { ...flag('Ask about each fix'), alias: 'i' },
      verify: text('Run this command afterwards, and put every file back if it fails'),
      'keep-on-failure': flag('Keep the fixes even if the --verify command fails'),
      'keep-passing': flag('If the --verify command fails, take back only the fixes to blame'),
    },
  },
  explain: { usage: 'explain [id]', purpose: 'Describe a rule or a form, or list them all', options: { color: COLOR } },
  server: {
    usage: 'server --stdio',
    purpose: 'Run as a language server, for an editor',
    options: { stdio: flag('Talk to the editor over standard input and output') },
  },
};
type Command = keyof typeof COMMANDS;
const COMMAND_NAMES = Object.keys(COMMANDS) as Command[];

export function parseArguments(argv: readonly string[]): Arguments {
  // Further on, `server` is more likely a folder or a method.
  const named = argv.find(
    (argument, index): argument is Command =>
      Object.hasOwn(COMMANDS, argument) && (argument !== 'server' || index === 0),
  );
  let help = '';
  const parsed = (named ? commandParser(named) : overviewParser()).parseSync(
    argv.map(unlikeAnOption),
    {},
    (error, _, output) => {
      if (error) throw usageError(error.message);
      help = output;
    },
  );
  if (help !== '') return { command: 'help', text: help };
  const [first, ...operands] = [...parsed._, ...[parsed['--'] ?? []].flat()].map(String);
  if (first === undefined) throw usageError('name a command: check, diff, fix, explain or server');

  const command = choose('command', first, COMMAND_NAMES);
  if (command === 'server') {
    if (named !== 'server' || parsed.stdio !== true) throw usageError('start the server with `server --stdio`');
    return { command };
  }
  const all = (name: string): string[] => [parsed[name] ?? []].flat().map(String);
  const list = (name: string): string[] => all(name).flatMap((value) => value.split(','));
  const single = (name: string): string | undefined => {
    const [value, ...others] = new Set(all(name));
    if (others.length > 0) throw usageError(`--${name} can be given only once`);
    if (value?.trim() === '') throw usageError(`--${name} needs a value`);
    return value;
  };
  const color = parsed.color as boolean | undefined;
  if (command === 'explain') return { command, ids: operands, color };

  const form = choose('form', single('form') ?? 'auto', ['auto', ...FORM_IDS]);
  return checked({
    command,
    paths: operands,
    scala: [...new Set(list('scala').map(chooseRelease))],
    classpath: classpathOf([parsed.classpath ?? []].flat()),
    rules: list('rule').map((rule) => choose('rule', rule, RULE_IDS)),
    form: form === 'auto' ? undefined : form,
    methods: all('method'),
    format: choose('format', single('format') ?? 'text', FORMATS),
    color,
    config: single('config'),
    exclude: all('exclude'),
    since: single('since'),
    baseline: parsed.baseline === false ? false : single('baseline'),
    updateBaseline: parsed['update-baseline'] === true,
    stat: parsed.stat === true,
    interactive: parsed.interactive === true,
    verify: single('verify'),
    keepOnFailure: parsed['keep-on-failure'] === true,
    keepPassing: parsed['keep-passing'] === true,
  });
}

function classpathOf(values: readonly unknown[]): RunArguments['classpath'] {
  if (values.length === 0) return undefined;
  if (values.every((value) => value === false)) return false;
  if (values.includes(false)) throw usageError('--classpath cannot go with --no-classpath');
  const texts = values.map(String);
  // A command that was to print the classpath has failed.
  if (texts.some((text) => /^@?\s*$/.test(text))) throw usageError('--classpath needs a value');
  return texts;
}

/** pre-commit and shell globs pass a file such as `-x.scala` as it is. */
function unlikeAnOption(argument: string): string {
  return argument.startsWith('-') && isScalaFile(argument) && fs.existsSync(argument) ? `./${argument}` : argument;
}

function overviewParser(): Argv {
  const purpose = 'Finds conflicting Scala overloads and reordered overrides, and rewrites them.';
  const parser = baseParser().usage(`${purpose}\n\n$0 <command> [options]`);
  for (const { usage, purpose } of Object.values(COMMANDS)) parser.command(usage, purpose);
  const groups = {
    'Options of check, diff and fix:': SHARED_OPTIONS,
    ...ownOptions('check'),
    ...ownOptions('diff'),
    ...ownOptions('fix'),
  };
  for (const [heading, options] of Object.entries(groups)) parser.options(options).group(Object.keys(options), heading);
  return parser;
}

function ownOptions(command: Command): Record<string, Record<string, Options>> {
  const own = Object.entries(COMMANDS[command].options).filter(([name]) => !(name in SHARED_OPTIONS));
  return { [`Options of ${command}:`]: Object.fromEntries(own) };
}

/** It is no `command` of yargs, which lays out its help text on every run: that takes as long as a small check. */
function commandParser(command: Command): Argv {
  const { usage, purpose, options } = COMMANDS[command];
  const defaultPath = usage.includes('paths') ? ' Paths default to the working folder.' : '';
  return baseParser()
    .usage(`$0 ${usage} [options]\n\n${purpose}.${defaultPath}`)
    .options(options as Record<string, Options>)
    .strictOptions(command !== 'server'); // Editors add options of their own, such as `--clientProcessId`.
}

function baseParser(): Argv {
  return yargs()
    .scriptName('scala-overloads')
    .detectLocale(false)
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'populate--': true,
    })
    .epilogue('Exit status: 0 if all is well, 1 if errors or warnings are found or left, 2 if the run failed.')
    .version(version)
    .alias('help', 'h')
    .exitProcess(false);
}

function checked(args: RunArguments): RunArguments {
  const { command, format } = args;
  checkFormOfRules(args.form, args.rules, args.methods);
  if (args.keepOnFailure && args.verify === undefined) throw usageError('--keep-on-failure needs --verify');
  if (args.keepPassing && args.verify === undefined) throw usageError('--keep-passing needs --verify');
  if (args.keepPassing && args.keepOnFailure) throw usageError('--keep-passing cannot go with --keep-on-failure');
  if (command === 'diff' && format !== 'text' && format !== 'json') {
    throw usageError(`\`diff\` prints a patch; \`check --format ${format}\` gives that report`);
  }
  if (args.stat && format !== 'text') throw usageError(`--stat cannot go with --format ${format}`);
  if (args.updateBaseline && (args.since !== undefined || args.methods.length > 0 || args.baseline === false)) {
    throw usageError('--update-baseline cannot go with --since, --method or --no-baseline');
  }
  return args;
}

function usageError(message: string): ScalaOverloadsError {
  return new ScalaOverloadsError(`${message}. See \`scala-overloads --help\``);
}
