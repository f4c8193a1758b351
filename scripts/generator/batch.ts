// Compiles many programs at once, which is far quicker than one at a time, and tells their outcomes apart by folder.
import type { ScalaVersion } from '../../src';
import { addTo } from '../../src/model/collections';
import type { Outcome, Sources } from '../compilers';
import { supportFor } from './support';

export type Compile = (version: ScalaVersion, sources: Sources) => Promise<Outcome>;

interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export interface Behaviour {
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  readonly printed: readonly string[];
}

/** The first line of a diagnostic, in Scala 2's format or in Scala 3's. */
const HEADING = /^(?:-- .*?(?:Error|Warning): )?((\w+)\/\w+\.scala):(\d+):.*/;

function diagnosticsByFolder(output: string, severity: RegExp): Map<string, Diagnostic[]> {
  const diagnostics = new Map<string, Diagnostic[]>();
  for (const text of output.split(/^(?=-- |\S+\.scala:\d+: )/m)) {
    const [heading = '', file = '', folder, line] = HEADING.exec(text) ?? [];
    if (folder && severity.test(heading))
      addTo(diagnostics, folder, { file, line: Number(line), text: text.trimEnd() });
  }
  return diagnostics;
}

function linesByFolder(output: string): Map<string, string[]> {
  const sections = output.split(/^# /m).map((section) => section.trimEnd().split('\n'));
  return new Map(sections.map(([folder = '', ...lines]) => [folder, lines]));
}

/** Runs programs, each of which is given by the name of its package and folder. */
export async function runBatch(
  compile: Compile,
  version: ScalaVersion,
  programs: ReadonlyMap<string, Sources>,
): Promise<Map<string, Behaviour>> {
  const names = [...programs.keys()];
  if (names.length === 0) return new Map();
  const main = `object Main { def main(args: Array[String]): Unit = support.Trace.run("${names.join('", "')}") }\n`;
  const outcome = await compile(
    version,
    Object.assign({ 'Main.scala': main }, supportFor([version]), ...programs.values()),
  );
  if (outcome.status !== 'rejected') {
    const warnings = diagnosticsByFolder(outcome.warnings, /warning/i);
    const printed = linesByFolder(outcome.output);
    return new Map(
      names.map((name) => [name, { errors: [], warnings: warnings.get(name) ?? [], printed: printed.get(name) ?? [] }]),
    );
  }

  const errors = diagnosticsByFolder(outcome.output, /: error: |^-- .*Error: /);
  const rejected = names.filter((name) => errors.has(name) || names.length === 1);
  const behaviours = rejected.map((name): [string, Behaviour] => [
    name,
    { errors: errors.get(name) ?? [{ file: '', line: 0, text: outcome.output }], warnings: [], printed: [] },
  ]);
  // An error hides those of later phases, so the others go again. A crash names no file, and is found by halving.
  const rest = [...programs].filter(([name]) => !rejected.includes(name));
  const half = rejected.length > 0 ? rest.length : rest.length >> 1;
  for (const part of [rest.slice(0, half), rest.slice(half)])
    behaviours.push(...(await runBatch(compile, version, new Map(part))));
  return new Map(behaviours);
}
