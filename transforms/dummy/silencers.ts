// Scala 2.12 reports a witness that nothing uses, and every version a `@nowarn` that has nothing to suppress.
import { type Call, isInside } from '../../src/model/call';
import { CONSTRUCTOR, type Method, isAbstract, isMacro } from '../../src/model/method';
import { type Definition, Modifier, has, outwardsFrom } from '../../src/model/outline';
import { type View, callsOf, headerOf, inHeaderOf, targetsOf } from '../../src/semantics';
import { type Imported, importStandard } from '../support/imports';

/** The overloads to which a body may hand its witnesses on. */
export interface Takers {
  readonly methods: readonly Method[];
  /** How many witnesses a call takes from its scope if it means the target. */
  readonly countAt: (call: Call, target: Method) => number;
}

const annotationsOn = (definition: Definition): string[] =>
  (has(definition, Modifier.Annotated) ? headerOf(definition).annotations : []).map(({ start, end }) =>
    definition.file.text.slice(start, end),
  );

/** Whether 2.12 is silent on all of a method's parameters. */
function isSpared(method: Method): boolean {
  const { definition } = method;
  return (
    isAbstract(method) ||
    isMacro(method) ||
    method.name === CONSTRUCTOR ||
    /^[={(\s]*\?\?\?[)}\s]*$/.test(definition.file.text.slice(definition.bodyStart, definition.bodyEnd)) ||
    annotationsOn(definition).some((text) => /^@?(?:[\w.]+\.)?deprecated\b/.test(text)) ||
    [...outwardsFrom(definition)]
      .flatMap(annotationsOn)
      .some((text) => /\bnowarn(?:\(\))?$|\bnowarn\(.*(?:cat=unused(?:-params)?"|never used)/s.test(text))
  );
}

/** The annotation for a method's first witness, second witness and so on, if that needs one. */
export function silencerFor(view: View, method: Method, witness: number, takers: Takers): Imported | undefined {
  const { versions } = method.definition.file.scala;
  if (!versions.includes('2.12') || isSpared(method)) return undefined;
  const possible = callsOf(view, takers.methods, (call) => isInside(call, method))
    .certain.map((call) => targetsOf(view, call).map((target) => takers.countAt(call, target) > witness))
    .filter((takes) => takes.includes(true));
  if (possible.some((takes) => !takes.includes(false))) return undefined;
  if (versions.length === 1) return importStandard(view, inHeaderOf(method.definition), 'scala.annotation.nowarn');
  // The later versions have nothing to suppress here, so they would object to `@nowarn`.
  return possible.length === 0 ? { spelling: 'deprecated("unused", "")', edits: [] } : undefined;
}
