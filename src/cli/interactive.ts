import { on } from 'node:events';
import { emitKeypressEvents, type Key } from 'node:readline';
import { checkSources } from '../fix/check';
import { groupBy } from '../model/collections';
import { ScalaOverloadsError } from '../model/error';
import type { FormId } from '../model/ids';
import type { FileChange, ReportedFinding, ReportedFix } from '../model/report';
import { CodeFrames } from '../report/code-frame';
import { withEdits } from '../report/fix-preview';
import { isShown } from '../report/report';
import { reviewPatch } from '../report/review';
import { describeFinding } from '../report/text';
import type { LoadedProject } from '../workspace/files/load';
import { withCaveats } from './absent';
import type { Run } from './run';
import type { Terminal } from './terminal';

type Answer = 'accept' | 'skip' | 'another form' | 'quit';
const ANSWERS: Readonly<Record<string, Answer>> = { y: 'accept', n: 'skip', f: 'another form', q: 'quit' };

/** Shows one fix at a time, and returns the form that the user accepted for each finding, by fingerprint. */
export async function askForChoices(run: Run, project: LoadedProject): Promise<Map<string, FormId>> {
  const { args, options, terminal } = run;
  if (!process.stdin.isTTY) throw new ScalaOverloadsError('--interactive needs a terminal; `diff` shows all fixes');
  const result = checkSources(project.sources, { ...options, everyForm: true });
  const findings = withCaveats(run, { ...result, applied: [] }).findings.filter(
    (finding) => finding.fixes.length > 0 && isShown(finding, { namedRules: args.rules }),
  );
  const sources = new Map(project.sources.map((source) => [source.path, source]));
  const textOf = (file: string): string => sources.get(file)?.text ?? '';
  const frames = new CodeFrames(textOf, terminal.errColors);
  const choices = new Map<string, FormId>();

  await withKeyboard(async (nextKey) => {
    for (const [index, finding] of findings.entries()) {
      for (const fix of cycle(finding.fixes)) {
        const description = describeFinding({ ...finding, fixes: [fix] }, frames, terminal.errColors).join('\n');
        terminal.err(`\n${description}\n\n${reviewPatch(changesOf(fix, textOf), terminal.errColors)}\n`);
        const answer = await ask(terminal, `(${index + 1}/${findings.length})`, finding, fix, nextKey);
        if (answer === 'quit') return;
        if (answer === 'accept') choices.set(finding.fingerprint, fix.form);
        if (answer !== 'another form') break;
      }
    }
  });
  return choices;
}

async function ask(
  terminal: Terminal,
  position: string,
  { fixes }: ReportedFinding,
  fix: ReportedFix,
  nextKey: () => Promise<string>,
): Promise<Answer> {
  const others = fixes.filter((other) => other !== fix).map(({ form }) => form);
  const keys = [
    'y accept',
    'n skip',
    ...(others.length > 0 ? [`f another form (${others.join(', ')})`] : []),
    'q quit',
  ];
  if (fix.consent.length > 0) terminal.tell('This code may compile as it is.');
  terminal.err(terminal.errColors.bold(`${position} Apply ${fix.form}? [${keys.join(', ')}] `));
  for (;;) {
    const answer = ANSWERS[await nextKey()];
    if (answer === undefined || (answer === 'another form' && others.length === 0)) continue;
    terminal.tell(answer);
    return answer;
  }
}

/** Keys count as they are pressed, without Enter. */
async function withKeyboard(work: (nextKey: () => Promise<string>) => Promise<void>): Promise<void> {
  const { stdin } = process;
  emitKeypressEvents(stdin);
  stdin.setRawMode(true);
  const presses = on(stdin, 'keypress', { close: ['end'] });
  try {
    await work(async () => {
      const [, key] = ((await presses.next()).value ?? []) as [unknown?, Key?];
      if (!key || (key.ctrl && (key.name === 'c' || key.name === 'd'))) {
        throw new ScalaOverloadsError('interrupted. No file was changed');
      }
      return key.ctrl || key.meta ? '' : (key.name ?? '');
    });
  } finally {
    await presses.return?.();
    stdin.setRawMode(false).pause();
  }
}

function* cycle<Item>(items: readonly Item[]): Generator<Item> {
  for (;;) yield* items;
}

function changesOf({ edits }: ReportedFix, textOf: (file: string) => string): FileChange[] {
  return [...groupBy(edits, ({ file }) => file)].map(([file, inFile]) => ({
    file,
    before: textOf(file),
    after: withEdits(textOf(file), inFile),
  }));
}
