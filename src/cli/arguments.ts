import yargs, { type Argv, type Options } from 'yargs';
import { version } from '../../package.json';
import { ScalaOverloadsError } from '../model/error';
import { FORM_IDS, RULE_IDS, type FormId, type RuleId } from '../model/ids';
import type { ScalaVersion } from '../model/source';
import { choose, chooseVersion } from './choices';
import { inOrder } from './versions/version-set';

const COMMANDS = ['check', 'diff', 'fix', 'explain'] as const;
const FORMATS = ['text', 'json', 'sarif', 'github'] as const;

export interface RunArguments {
  readonly command: 'check' | 'diff' | 'fix';
  readonly paths: readonly string[];
  readonly scala: readonly ScalaVersion[];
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
}

export type Arguments =
  | RunArguments
  | { readonly command: 'explain'; readonly id: string | undefined; readonly color: boolean | undefined }
  | { readonly command: 'help'; readonly text: string };

const text = (describe: string): Options => ({ type: 'string', requiresArg: true, describe });
const flag = (describe: string): Options => ({ type: 'boolean', describe });

const COLOR = flag('Colour even when not on a terminal; --no-color for none');
const SHARED_OPTIONS = {
  scala: text('2.12, 2.13 or 3; repeat it for cross-built code. Default: detected for each file'),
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

export function parseArguments(argv: readonly string[]): Arguments {
  let help = '';
  const parsed = createParser().parseSync([...argv], {}, (error, _, output) => {
    if (error) throw usageError(error.message);
    help = output;
  });
  if (help !== '') return { command: 'help', text: help };
  if (parsed._.length === 0) throw usageError('name a command: check, diff, fix or explain');

  const command = choose('command', parsed._[0], COMMANDS);
  const all = (name: string): string[] => [parsed[name] ?? []].flat().map(String);
  const list = (name: string): string[] => all(name).flatMap((value) => value.split(','));
  const single = (name: string): string | undefined => {
    const [value, ...others] = new Set(all(name));
    if (others.length > 0) throw usageError(`--${name} can be given only once`);
    if (value?.trim() === '') throw usageError(`--${name} needs a value`);
    return value;
  };
  const color = parsed.color as boolean | undefined;
  if (command === 'explain') return { command, id: single('id'), color };

  const form = choose('form', single('form') ?? 'auto', ['auto', ...FORM_IDS]);
  return checked({
    command,
    paths: [...all('paths'), ...all('--')],
    scala: inOrder(list('scala').map(chooseVersion)),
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
  });
}

function createParser(): Argv {
  const withPaths = (options: Record<string, Options>) => (command: Argv) =>
    command
      .positional('paths', { type: 'string', describe: 'Files and folders. Default: the working folder' })
      .options({ ...SHARED_OPTIONS, ...options })
      .strict();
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
    .usage('Finds conflicting Scala overloads and reordered overrides, and rewrites them.\n\n$0 <command> [options]')
    .command(
      'check [paths..]',
      'Report problems',
      withPaths({ 'update-baseline': flag('Accept the present findings: write them to the baseline') }),
    )
    .command(
      'diff [paths..]',
      'Print what fix would write, as a patch for git apply',
      withPaths({ stat: flag('Print the number of changed lines for each file instead') }),
    )
    .command(
      'fix [paths..]',
      'Rewrite the files',
      withPaths({
        interactive: { ...flag('Ask about each fix'), alias: 'i' },
        verify: text('Run this command afterwards, and put every file back if it fails'),
        'keep-on-failure': flag('Keep the fixes even if the --verify command fails'),
      }),
    )
    .command('explain [id]', 'Describe a rule or a form, with an example', (command) =>
      command.positional('id', { type: 'string', describe: 'Default: list them all' }).option('color', COLOR).strict(),
    )
    .epilogue('Exit status: 0 if all is well, 1 if errors or warnings are found or left, 2 if the run failed.')
    .version(version)
    .alias('help', 'h')
    .exitProcess(false);
}

function checked(args: RunArguments): RunArguments {
  const { command, format } = args;
  if (args.keepOnFailure && args.verify === undefined) throw usageError('--keep-on-failure needs --verify');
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
