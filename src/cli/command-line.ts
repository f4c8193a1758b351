import type { RunArguments } from './arguments';

const MAX_PATHS_SHOWN = 8;
const MAX_CLASSPATH_SHOWN = 200;

/** What to type to run `command` on the same selection, with `extra` arguments. A `--form` in those wins. */
export function commandLine(args: RunArguments, command: string, extra: readonly string[]): string {
  const added = extra.flatMap((argument) => (argument.startsWith('--') ? argument.split(' ') : argument));
  const option = (name: string, values: readonly (string | false | undefined)[]): string[] =>
    values.flatMap((value) => (value ? [`--${name}`, value] : []));
  const words = [
    ...option('scala', args.scala),
    ...option('rule', args.rules),
    ...option('method', args.methods),
    ...option('form', added.includes('--form') ? [] : [args.form]),
    ...option('since', [args.since]),
    ...option('exclude', args.exclude),
    ...option('config', [args.config]),
    ...(args.baseline === false ? ['--no-baseline'] : option('baseline', [args.baseline])),
    ...added,
  ];
  const paths = args.paths.map((path) => quoted(path.startsWith('-') ? `./${path}` : path));
  const shownPaths = paths.length > MAX_PATHS_SHOWN ? ['<the same paths>'] : paths;
  return ['scala-overloads', command, ...words.map(quoted), ...classpathWords(args), ...shownPaths].join(' ');
}

function classpathWords({ classpath = [] }: RunArguments): string[] {
  if (classpath === false) return ['--no-classpath'];
  if (classpath.join().length > MAX_CLASSPATH_SHOWN) return ['--classpath', '<the same classpath>'];
  return classpath.flatMap((text) => ['--classpath', quoted(text)]);
}

function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
