// npm run bench -- [folder] [--rounds N] [--only reading,start,libraries,growth,findings,fixing,typing]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { type Contender, race } from './measure';
import { type Files, copiesOf, generatedProject, readFiles, typicalFile, withClashes, writeFiles } from './projects';
import { sparkProject } from './spark';
import { benchTyping } from './typing';

const ROOT = path.join(__dirname, '..', '..');
const BIN = path.join(ROOT, 'bin', 'scala-overloads.js');
const TOOL = [process.execPath, BIN];
const AST_GREP_RULE =
  '{ id: final-object, language: scala, rule: { kind: object_definition, has: { kind: modifiers, regex: final } } }';
const CLASHES = 5000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' } },
});
const isChosen = (name: string): boolean => values.only?.split(',').includes(name) ?? true;
const [given] = positionals;
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'scala-overloads-bench-'));
const place = (name: string, files: Files): string => writeFiles(path.join(scratch, name), files);
const check = (title: string, folder: string): Contender => ({ title, folder, command: [...TOOL, 'check'] });

/** Each comparison lists its yardstick first. */
function comparisons(folder: string, files: Files): Record<string, () => Contender[] | Promise<Contender[]>> {
  return {
    reading: () => [
      {
        title: 'ast-grep, one rule',
        folder,
        command: [path.join(ROOT, 'node_modules', '.bin', 'ast-grep'), 'scan', '--inline-rules', AST_GREP_RULE],
      },
      check('check', folder),
      { title: 'check, one file of it', folder, command: [...TOOL, 'check', typicalFile(files)] },
      {
        title: 'tree-sitter, whole files',
        folder,
        command: [process.execPath, path.join(__dirname, 'parse-whole-files.mjs')],
      },
    ],
    start() {
      const single = place('single', withClashes(generatedProject(1), 1));
      return [
        { title: 'node -e 0', folder: single, command: [process.execPath, '-e', '0'] },
        { title: 'diff, one file', folder: single, command: [...TOOL, 'diff'] },
      ];
    },
    async libraries() {
      const spark = await sparkProject().catch((error: Error) => {
        console.error(`!!! SKIPPED "libraries", which needs Maven: ${error.message.split('\n')[0]}`);
      });
      if (!spark) return [];
      const folder = place('spark', spark);
      return [
        { title: 'one file, no classpath', folder, command: [...TOOL, 'check', '--no-classpath'] },
        { title: 'one file, Spark SQL', folder, command: [...TOOL, 'check', '--classpath', '@classpath.txt'] },
      ];
    },
    growth: () => [
      check('check, one copy', place('one', copiesOf(files, 1))),
      check('check, ten copies', place('ten', copiesOf(files, 10))),
    ],
    findings: () => [
      check('check, no clashes', place('plain', files)),
      check(`check, ${CLASHES} clashes`, place('many', withClashes(files, CLASHES))),
    ],
    fixing() {
      const clashing = withClashes(files, CLASHES);
      const prepare = (): string => place('clashing', clashing);
      return [
        { ...check(`check, ${CLASHES} clashes`, prepare()), prepare },
        { title: `fix, ${CLASHES} clashes`, folder: prepare(), command: [...TOOL, 'fix'] },
      ];
    },
  };
}

function print(contenders: readonly Contender[]): void {
  const figures = [...race(contenders, Number(values.rounds))];
  const yardstick = figures[0]?.[1];
  for (const [{ title }, { seconds, megabytes }] of figures) {
    const time = `${seconds.toFixed(3).padStart(8)} s ${(seconds / (yardstick?.seconds ?? NaN)).toFixed(2).padStart(6)}x`;
    const memory =
      megabytes === undefined
        ? ''
        : `${megabytes.toFixed(0).padStart(7)} MB ${(megabytes / (yardstick?.megabytes ?? NaN)).toFixed(2).padStart(6)}x`;
    console.log(title.padEnd(26) + time + memory);
  }
  console.log();
}

async function main(): Promise<void> {
  const folder =
    given === undefined ? place('generated', generatedProject(3000)) : path.resolve(process.env.INIT_CWD ?? '.', given);
  const files = readFiles(folder);
  const scala = [...files].filter(([name]) => name.endsWith('.scala'));
  const megabytes = scala.reduce((sum, [, text]) => sum + text.length, 0) / 1e6;
  console.log(
    `${scala.length} Scala files, ${megabytes.toFixed(1)} MB; ${os.availableParallelism()} cores; medians of ${values.rounds}\n`,
  );
  for (const [name, contenders] of Object.entries(comparisons(folder, files))) {
    if (isChosen(name)) print(await contenders());
  }
  if (isChosen('typing')) await benchTyping(BIN, folder, files, Number(values.rounds));
}

void main().finally(() => fs.rmSync(scratch, { recursive: true }));
