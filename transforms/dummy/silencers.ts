// Scala 2.12 reports a witness that nothing uses, and every version a `@nowarn` that has nothing to suppress.
import { type Call, isInside } from '../../src/model/call';
import { textOf, unwrapped } from '../../src/model/expression';
import { CONSTRUCTOR, type Method, isAbstract, isMacro } from '../../src/model/method';
import { outwardsFrom } from '../../src/model/outline';
import { type View, annotationsNamed, callsOf, codeOf, inHeaderOf, isDeprecated, targetsOf } from '../../src/semantics';
import { type Imported, importStandard } from '../support/imports';

/** The overloads to which a body may hand its witnesses on. */
export interface Takers {
  readonly methods: readonly Method[];
  /** How many witnesses a call takes from its scope if it means the target. */
  readonly countAt: (call: Call, target: Method) => number;
}

/** The filters of a `@nowarn` that take in the warning on an unused parameter. */
const COVERS_UNUSED = /^$|cat=unused(?:-params)?"|never used/;

/** Whether 2.12 is silent on all of a method's parameters. */
function isSpared(method: Method): boolean {
  const { definition } = method;
  const { body } = codeOf(definition);
  return (
    isAbstract(method) ||
    isMacro(method) ||
    method.name === CONSTRUCTOR ||
    (body && textOf(unwrapped(body)) === '???') ||
    isDeprecated(definition) ||
    [...outwardsFrom(definition)]
      .flatMap((scope) => annotationsNamed(scope, 'nowarn'))
      .some(({ argument }) => COVERS_UNUSED.test(argument))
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
