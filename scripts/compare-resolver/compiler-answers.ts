// What a compiler makes of each call of a program, read from the errors of its typer.
import type { ScalaVersion } from '../../src/model/source';
import type { compileAndRun } from '../compilers';
import { withOptions } from '../compilers/options';
import type { PlacedCall, Program } from './program';
import { RESULTS_BELOW } from './vocabulary';

export type Compile = typeof compileAndRun;

export type CompilerAnswer =
  /** The number of the alternative. An expected type hides which of those that have it was chosen. */
  | { readonly kind: 'chosen'; readonly among: readonly number[] }
  /** The call was resolved, and then its result did not fit its place. */
  | { readonly kind: 'misplaced'; readonly among: readonly number[] }
  /** `excused` is for a reason that the resolver does not look for. */
  | { readonly kind: 'rejected' | 'excused'; readonly message: string };

const SCALA_2_OPTIONS = ['-Ystop-after:typer', '-nowarn', '-Xmaxerrs', '1000000'];
const OPTIONS: Record<ScalaVersion, readonly string[]> = {
  '2.12': SCALA_2_OPTIONS,
  '2.13': SCALA_2_OPTIONS,
  // The search for imports to suggest would take most of the time.
  '3': ['-Ystop-after:typer', '-nowarn', '-color:never', '-Ximport-suggestion-timeout', '0'],
};

/** An implicit argument or a list of arguments that is missing, or one too many; a pattern that cannot match. */
const EXCUSES =
  /could not find implicit|ambiguous implicit|No given instance|Ambiguous given|missing argument list for method f|does not take (?:more )?parameters|constructor cannot be instantiated|cannot be compared|scrutinee is incompatible|pattern type is incompatible/;

const MISPLACED_RESULT = /(?:found +: |Found: +)(?:.* => )?R(\d)\s|R(\d) does not take parameters/;

function errorsByLine(output: string): Map<number, string> {
  const errors = new Map<number, string>();
  for (const message of output.split(/^(?=.*Calls\.scala:\d+)/m)) {
    const line = Number(/Calls\.scala:(\d+)/.exec(message)?.[1]);
    errors.set(line, (errors.get(line) ?? '') + message);
  }
  return errors;
}

function answerTo(call: PlacedCall, errors: ReadonlyMap<number, string>): CompilerAnswer {
  const faulty = errors.get(call.lineOfDeclarations);
  if (faulty) return { kind: 'excused', message: faulty };
  const message = errors.get(call.line);
  if (message) {
    const [, mismatched, applied] = MISPLACED_RESULT.exec(message) ?? [];
    const number = mismatched ?? applied;
    if (number) return { kind: 'misplaced', among: [Number(number)] };
    return { kind: EXCUSES.test(message) ? 'excused' : 'rejected', message };
  }
  if (call.expected) return { kind: 'chosen', among: RESULTS_BELOW[call.expected] };
  const number = /\bR(\d)\b/.exec(errors.get(call.line + 1) ?? '')?.[1];
  return number ? { kind: 'chosen', among: [Number(number)] } : { kind: 'excused', message: 'Its type is not shown' };
}

/** Scala 2 rejects a `_*` for a parameter that is not repeated only after its typer. */
function withSpliceChecked({ text, set }: PlacedCall, answer: CompilerAnswer): CompilerAnswer {
  if (answer.kind !== 'chosen' || !text.includes('_*')) return answer;
  const declarations = answer.among.flatMap((number) => set.declarations[number - 1] ?? []);
  const repeated = declarations.filter((each) => each.includes('*'));
  if (repeated.length === declarations.length) return answer;
  return { kind: repeated.length > 0 ? 'excused' : 'rejected', message: 'The parameter is not repeated' };
}

export async function compilerAnswers(
  compile: Compile,
  version: ScalaVersion,
  { text, calls }: Program,
): Promise<CompilerAnswer[]> {
  const { output } = await compile(version, withOptions({ 'Calls.scala': text }, OPTIONS[version]));
  const errors = errorsByLine(output);
  if (output.includes('The compiler crashed') || !calls.some(({ line }) => errors.has(line + 1)))
    throw new Error(`Scala ${version} did not type the calls:\n${output.slice(-2000)}`);
  return calls.map((call) => withSpliceChecked(call, answerTo(call, errors)));
}
