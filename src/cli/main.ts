import { causeOf, errorCode } from '../fix/write/system-error';
import { ScalaOverloadsError } from '../model/error';
import { printable } from '../report/style';
import { parseArguments } from './arguments';
import { EXIT, type ExitStatus } from './output';
import { prepareRun } from './run';
import { Terminal } from './terminal';

/** Each command is loaded when it is asked for, so that none pays for the others' libraries. */
async function main(argv: readonly string[]): Promise<ExitStatus> {
  const args = parseArguments(argv);
  if (args.command === 'help') {
    process.stdout.write(`${args.text}\n`);
    return EXIT.ok;
  }
  if (args.command === 'server') return (await import('./commands/server')).server();
  const terminal = new Terminal(args.color);
  try {
    switch (args.command) {
      case 'explain':
        (await import('./commands/explain')).explain(args.ids, terminal);
        return EXIT.ok;
      case 'check':
        return await (await import('./commands/check')).check(prepareRun(args, terminal));
      case 'diff':
        return (await import('./commands/diff')).diff(prepareRun(args, terminal));
      case 'fix':
        return await (await import('./commands/fix')).fix(prepareRun(args, terminal));
    }
  } finally {
    terminal.clearProgress();
  }
}

function fail(message: string): void {
  process.exitCode = EXIT.failure;
  process.stderr.write(`scala-overloads: ${printable(message)}\n`);
}

function describe(error: unknown): string {
  const { message, stack, syscall } = error as NodeJS.ErrnoException;
  if (error instanceof ScalaOverloadsError || syscall !== undefined) return message;
  if (process.env.SCALA_OVERLOADS_DEBUG) return stack ?? message;
  return `internal error: ${message}. Set SCALA_OVERLOADS_DEBUG=1 to see where`;
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure of the run.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') fail(`cannot write the output: ${causeOf(error)}`);
});
process.stderr.on('error', () => {});

/** Left to itself, Node frees the heap page by page and waits for V8's compiler, which takes longer than many a rule. */
function exitOnceWritten(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

main(process.argv.slice(2))
  .then(
    (status) => (process.exitCode ??= status),
    (error: unknown) => fail(describe(error)),
  )
  .finally(() => setImmediate(exitOnceWritten));
