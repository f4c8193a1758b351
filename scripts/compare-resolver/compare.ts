// Holds what the resolver says of drawn calls against what a compiler says.
import type { Call } from '../../src/model/call';
import type { Method } from '../../src/model/method';
import type { ScalaVersion } from '../../src/model/source';
import { type Resolution, callAt, positionOf, resolveCall } from '../../src/semantics';
import { projectOf } from '../compare-calls/compare';
import { type Compile, type CompilerAnswer, compilerAnswers } from './compiler-answers';
import type { OverloadSet } from './draw';
import { type PlacedCall, programOf } from './program';
import { RESULTS_BELOW } from './vocabulary';

/** `open` is an answer that is unknown or has a doubt, and does not rule out the compiler's. */
export const STATUSES = ['right', 'open', 'excused', 'wrong'] as const;
type Status = (typeof STATUSES)[number];

export interface Comparison {
  readonly call: PlacedCall;
  readonly ours: string;
  readonly theirs: CompilerAnswer;
  readonly status: Status;
}

const SETS_AT_ONCE = 200;

const numberOf = ({ result }: Method): number => Number(result?.text.slice(1));

function statusOf({ expected }: PlacedCall, ours: Resolution, theirs: CompilerAnswer): Status {
  if (theirs.kind === 'excused') return 'excused';
  const isChosen = (method: Method): boolean => 'among' in theirs && theirs.among.includes(numberOf(method));
  const isRejected = theirs.kind !== 'chosen';
  if (ours.kind === 'unknown') return isRejected || ours.methods.some(isChosen) ? 'open' : 'wrong';
  if (ours.kind !== 'resolved') return isRejected ? 'right' : 'wrong';
  if (isChosen(ours.method) && !ours.doubt) return 'right';
  // The resolver does not say whether a result fits its place. Where none does, the error may be about any alternative.
  if (isRejected && expected && !RESULTS_BELOW[expected].includes(numberOf(ours.method))) return 'excused';
  return ours.doubt && (isRejected || isChosen(ours.method)) ? 'open' : 'wrong';
}

function lacksImplicit(resolution: Resolution, call: Call): boolean {
  const searches =
    resolution.kind === 'resolved' ? resolution.application.findImplicits(positionOf(call)).values() : [];
  return [...searches].some(({ kind }) => kind === 'none' || kind === 'ambiguous');
}

function describeResolution(resolution: Resolution): string {
  if (resolution.kind !== 'resolved') return `${resolution.kind} among ${resolution.methods.map(numberOf).join(', ')}`;
  return `${numberOf(resolution.method)}${resolution.doubt ? ', with a doubt' : ''}`;
}

export async function compareResolver(
  compile: Compile,
  version: ScalaVersion,
  sets: readonly OverloadSet[],
): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (let start = 0; start < sets.length; start += SETS_AT_ONCE) {
    const program = programOf(sets.slice(start, start + SETS_AT_ONCE));
    const answers = await compilerAnswers(compile, version, program);
    const project = projectOf(version, { 'Calls.scala': program.text });
    const [view, [file]] = [project.view(version), project.files];
    for (const [index, call] of program.calls.entries()) {
      const [parsed, theirs] = [file && callAt(view, file, call.offset), answers[index]];
      if (!parsed || !theirs) throw new Error(`No call is seen in ${call.text}`);
      const ours = resolveCall(view, parsed);
      // For want of an implicit, Scala 2 tries again without the expected type, and may report another alternative.
      const isExcused = theirs.kind === 'misplaced' && lacksImplicit(ours, parsed);
      const status = isExcused ? 'excused' : statusOf(call, ours, theirs);
      comparisons.push({ call, ours: describeResolution(ours), theirs, status });
    }
  }
  return comparisons;
}

/** The first line of an error that is neither its place nor the code. */
function reasonIn(message: string): string {
  const lines = message.split('\n').filter((line) => !/^-- |def call\d|^[\s|^]*$/.test(line));
  return lines[0]?.replace(/^.*error: |^\s*\|\s*/, '') ?? '';
}

export function describeComparison({ call, ours, theirs }: Comparison): string {
  const { declarations, inherited } = call.set;
  return [
    `${call.text}${call.expected ? `: ${call.expected}` : ''}`,
    ...declarations.map(
      (text, index) => `  ${text.replace(/ = \?\?\?$/, '')}${index < inherited ? ', inherited' : ''}`,
    ),
    `  we: ${ours}; the compiler: ${'among' in theirs ? theirs.among.join(' or ') : reasonIn(theirs.message)}`,
  ].join('\n');
}
