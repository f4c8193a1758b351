import { type Finding, locate } from '../model/finding';
import { type Method, hasDefaults } from '../model/method';
import { isCompiled } from '../model/outline';
import { enumerate, quoteMethod } from '../model/wording';
import { type View, deadDefaultSuspects, deadDefaultsOf, hasUnseenResult } from '../semantics';
import { type Rule, acrossVersions, labelMethod } from './rule';

/** The `methods` of a finding are the one with the defaults, then those that take its calls. */
export const deadDefault: Rule = {
  id: 'dead-default',
  level: 'warning',
  forms: ['drop-default'],
  manual: {
    summary: 'A default argument that is never used, because another overload takes every call that leaves it out.',
    details: `An overload that needs no default beats one that does. The default then promises a value that no call gets, and changing it changes nothing.

A default stays alive if the shorter overload has a narrower parameter, less access, another result type or other parameter names, or is only in a subclass; and if a conversion leads to the longer one's narrower parameter. A repeated parameter takes the call on Scala 2; on Scala 3 the default wins if its method is the more specific. The defaults of a case class are left alone, because its constructor, its \`apply\` and derived code share them.`,
    example: {
      scala: '2.13',
      rule: 'dead-default',
      form: 'drop-default',
      before: `object Greeter {
  def hello(name: String, mark: String = "!"): String = "Hello, " + name + mark
  def hello(name: String): String = hello(name, ".")
}
`,
      after: `object Greeter {
  def hello(name: String, mark: String): String = "Hello, " + name + mark
  def hello(name: String): String = hello(name, ".")
}
`,
    },
  },
  find(project, file) {
    const suspects = deadDefaultSuspects(project, file).flatMap(({ owner, methods }) =>
      methods.filter((method) => method.owner === owner && hasDefaults(method)),
    );
    if (suspects.length === 0) return [];
    return acrossVersions(project, file, (view) => suspects.flatMap((method) => report(view, method) ?? []));
  },
};

function report(view: View, method: Method): Finding | undefined {
  const { parameters, takers, guesses } = deadDefaultsOf(view, method);
  const places = parameters.map((parameter) => locate(method.definition.file, parameter));
  const [at] = places;
  if (!at) return undefined;
  const names = enumerate(parameters.map(({ name }) => `\`${name}\``));
  const subject = parameters.length > 1 ? `the defaults of ${names}` : `the default of ${names}`;
  return {
    rule: 'dead-default',
    level: 'warning',
    version: view.version,
    owner: method.owner,
    name: method.name,
    methods: [method, ...takers],
    at,
    message: `${subject} in ${quoteMethod(method)} ${parameters.length > 1 ? 'are' : 'is'} never used`,
    labels: [
      ...places.map((place) => ({ ...place, message: 'no call gets this default' })),
      ...takers
        .filter(({ definition }) => !isCompiled(definition.file))
        .map((taker) => labelMethod(taker, 'takes the calls that leave it out')),
    ],
    notes: ['an overload that needs no default beats one that does'],
    guesses,
    needsLibraries: guesses.length > 0 && [method, ...takers].some((each) => hasUnseenResult(view, each)),
    advice: `delete ${subject}, or else ${enumerate(takers.map(quoteMethod))}`,
  };
}
