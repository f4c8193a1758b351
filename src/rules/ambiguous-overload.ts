import type { Finding } from '../model/finding';
import { type Method, explicitLists, writtenType } from '../model/method';
import { UNKNOWN } from '../model/types';
import { type Group, type Shape, type View, ambiguitySuspects, functionParts, keyOfTypes } from '../semantics';
import { type Rule, acrossVersions } from './rule';
import { type Ambiguity, type AmbiguityKind, ambiguitiesIn } from './support/ambiguities';
import { describeInherited, describeMeeting, describeOverloads } from './support/meeting';

export const ambiguousOverload: Rule = {
  id: 'ambiguous-overload',
  level: 'warning',
  forms: ['magnet', 'typeclass'],
  manual: {
    summary: 'Overloads that compile, but that an ordinary call cannot choose between.',
    details: `The compiler accepts the definitions and rejects their calls as ambiguous, often in someone else's code. There are five kinds:

- The same first list, on Scala 2, which chooses by that list alone. Scala 3 looks at later explicit lists too.
- A difference in implicit lists or context bounds alone. No version looks at those.
- A parameterless method or a value that is a function, beside a method with that function's parameters. A \`Seq\` is a function of \`Int\`, and a \`Map\` or a \`Set\` of its keys.
- A function whose result is \`Any\` or a type parameter, beside a trait with one abstract method that takes the same. A lambda fits both.
- \`f(x)\` beside \`f(x, xs*)\` on Scala 2.12, where a tuple fits the type of \`x\`: \`Any\`, \`AnyRef\`, \`Product\` or an unbounded type parameter.

A magnet or a typeclass mends the first kind. For the others the report says what to do by hand.

Twins that access modifiers or explicit type arguments keep apart are taken as deliberate, and so is one in a subclass, which wins the tie.`,
    example: {
      scala: '2.13',
      rule: 'ambiguous-overload',
      form: 'magnet',
      before: `object Prefs {
  def put(key: String)(value: Int): String = key + "=" + value
  def put(key: String)(value: Boolean): String = if (value) key else "no-" + key
}
`,
      after: `import scala.language.implicitConversions

object Prefs {
  /** Call it as \`put(key: String)(value: Int)\` or \`put(key: String)(value: Boolean)\`. */
  def put(key: String)(value: PutMagnet): String = value(key)

  private def putInt(key: String)(value: Int): String = key + "=" + value
  private def putBoolean(key: String)(value: Boolean): String = if (value) key else "no-" + key

  sealed trait PutMagnet {
    def apply(key: String): String
  }

  object PutMagnet {
    implicit def fromInt(value: Int): PutMagnet = new PutMagnet {
      def apply(key: String): String = putInt(key)(value)
    }

    implicit def fromBoolean(value: Boolean): PutMagnet = new PutMagnet {
      def apply(key: String): String = putBoolean(key)(value)
    }
  }
}
`,
    },
  },
  find(project, file) {
    const suspects = ambiguitySuspects(project, file);
    if (suspects.length === 0) return [];
    return acrossVersions(project, file, (view) =>
      suspects.flatMap((group) => ambiguitiesIn(view, group).map((ambiguity) => report(view, group, ambiguity))),
    );
  },
};

interface Wording {
  /** Follows "2 overloads of `f`". */
  readonly fault: string;
  readonly why: string;
  readonly advice: string;
  readonly unfixable?: string;
  label(method: Method): string;
}

const firstTypes = (method: Method): string =>
  `\`(${(explicitLists(method)[0]?.parameters ?? []).map(writtenType).join(', ')})\``;

const WORDING: Readonly<Record<AmbiguityKind, Wording>> = {
  firstList: {
    fault: 'have the same first parameter list',
    why: 'Scala 2 chooses an overload by the first list alone',
    advice: 'rename one of them, or move the parameters that differ into the first list',
    label: (method) => `starts with ${firstTypes(method)}`,
  },
  implicitLists: {
    fault: 'differ in their implicit parameters alone',
    why: 'an overload is chosen before implicits are looked for',
    advice: 'rename one of them',
    unfixable: 'the arguments of a call do not show which one it means',
    label: (method) =>
      explicitLists(method).length > 0 ? `takes ${firstTypes(method)}` : 'takes no explicit argument',
  },
  function: {
    fault: 'take the same arguments, one of them through the function that it returns',
    why: 'a call with arguments is ambiguous, and the bare name always means the one without parameters',
    advice: 'rename one of them',
    unfixable: 'the arguments of a call do not show which one it means',
    label: (method) =>
      method.lists.length === 0 ? 'is a function of the same parameters' : `takes ${firstTypes(method)}`,
  },
  listener: {
    fault: 'both take a lambda, and neither is more specific',
    why: 'a function outranks a trait with one method only if its result fits that method',
    advice: 'rename one of them, or give the function the result type of that method',
    unfixable: 'a lambda does not show which one it means',
    label: (method) => `takes ${firstTypes(method)}`,
  },
  varargs: {
    fault: 'both take a single argument, and neither is more specific',
    why: 'on Scala 2.12 several arguments fit the single parameter as a tuple',
    advice:
      'give the one with the repeated parameter two fixed ones, as in `(first, second, rest*)`, or delete the other',
    unfixable: 'a call with one argument fits both',
    label: (method) => `takes ${firstTypes(method)}`,
  },
};

/** A merged method tells its alternatives apart by the arguments of later lists, so each needs some of its own. */
function whyNotMergeable({ shapes }: Ambiguity): string | undefined {
  if (shapes.some(({ lists }) => lists.length < 2)) return 'one of them has no second list to tell it by';
  const signatures = new Set(shapes.map(({ lists }) => lists.map(keyOfTypes).join()));
  return signatures.size < shapes.length ? 'some of them differ in their implicit parameters alone' : undefined;
}

const NEEDLESS_FUNCTION = ', or delete the function if it only calls the method, which converts to one by itself';

/** A `Seq` or a `Map` is a function too, but holds data. */
function onlyLifts({ method, result }: Shape): boolean {
  return method.lists.length === 0 && functionParts(result() ?? UNKNOWN) !== undefined;
}

function report(view: View, { owner, name }: Group, ambiguity: Ambiguity): Finding {
  const { fault, why, advice, unfixable, label } = WORDING[ambiguity.kind];
  const methods = ambiguity.shapes.map(({ method }) => method);
  return {
    rule: 'ambiguous-overload',
    level: 'warning',
    ...describeMeeting(view, owner, methods, label),
    message: `${methods.length} ${describeOverloads(owner, name)} ${fault}`,
    notes: [...describeInherited(methods), why],
    guesses: [],
    advice: ambiguity.shapes.some(onlyLifts) ? `${advice}${NEEDLESS_FUNCTION}` : advice,
    unfixable: unfixable ?? whyNotMergeable(ambiguity),
  };
}
