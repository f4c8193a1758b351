// Writes sets of overloads as one file, in which the line of an error tells which call it is about.
import type { DrawnCall, OverloadSet } from './draw';
import { PRELUDE } from './vocabulary';

export interface PlacedCall extends DrawnCall {
  readonly set: OverloadSet;
  readonly offset: number;
  /** From 1. The next line has a mismatch, whose message shows the type of the call. */
  readonly line: number;
  readonly lineOfDeclarations: number;
}

export interface Program {
  readonly text: string;
  readonly calls: readonly PlacedCall[];
}

export function programOf(sets: readonly OverloadSet[]): Program {
  const calls: PlacedCall[] = [];
  let text = PRELUDE;
  let line = PRELUDE.split('\n').length;
  const write = (code: string): void => {
    text += `${code}\n`;
    line++;
  };
  for (const [index, set] of sets.entries()) {
    const lineOfDeclarations = line;
    const [inherited, own] = [set.declarations.slice(0, set.inherited), set.declarations.slice(set.inherited)];
    write(
      `class Parent${index} { ${inherited.join('; ')} }; object Set${index} extends Parent${index} { ${own.join('; ')}`,
    );
    for (const [number, call] of set.calls.entries()) {
      const start = `  def call${number}: Int = { val result${call.expected ? `: ${call.expected}` : ''} = `;
      calls.push({ ...call, set, offset: text.length + start.length, line, lineOfDeclarations });
      write(start + call.text);
      write('    result }');
    }
    write('}');
  }
  return { text, calls };
}
