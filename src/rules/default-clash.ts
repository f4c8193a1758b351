import type { Finding } from '../model/finding';
import { CONSTRUCTOR, type Method, jvmArity } from '../model/method';
import { Modifier, has, isCompiled } from '../model/outline';
import { enumerate, quoteClass } from '../model/wording';
import {
  type Alternative,
  type Group,
  type View,
  alternativesOf,
  defaultClashSuspects,
  defaultSources,
} from '../semantics';
import { type Rule, acrossVersions } from './rule';
import { describeInherited, describeMeeting, describeOverloads, firstMeetIn } from './support/meeting';

export const defaultClash: Rule = {
  id: 'default-clash',
  level: 'error',
  forms: ['forwarders', 'magnet', 'typeclass'],
  manual: {
    summary: 'More than one overload of a name has default arguments.',
    details: `The compiler keeps a default in a method that it names after the overload and the parameter's position, such as \`pad$default$2\`. So only one alternative of a name may have defaults, in whatever list and of whatever type.

Alternatives are all that the compiler sees: inherited and mixed-in members, constructors, extension methods, top-level methods, a case class's \`apply\`, and on Scala 3 its \`copy\`. An override has the defaults of the method that it overrides. A parent's private method does not count.`,
    example: {
      scala: '2.13',
      rule: 'default-clash',
      form: 'forwarders',
      before: `object Pad {
  def pad(text: String, width: Int = 8): String = text.padTo(width, ' ')
  def pad(number: Int, width: Int = 3): String = pad(number.toString, width)
}
`,
      after: `object Pad {
  def pad(text: String, width: Int = 8): String = text.padTo(width, ' ')
  def pad(number: Int): String = pad(number, width = 3)
  def pad(number: Int, width: Int): String = pad(number.toString, width)
}
`,
    },
  },
  find(project, file) {
    const suspects = defaultClashSuspects(project, file);
    if (suspects.length === 0) return [];
    return acrossVersions(project, file, (view) => suspects.flatMap((group) => clashIn(view, group) ?? []));
  },
};

/** An `override` whose parent was not found may override an inherited namesake in a way that the source does not show. */
function mayOverrideAnother({ method, overridden }: Alternative, others: readonly Alternative[]): boolean {
  return (
    has(method, Modifier.Override) &&
    overridden.length === 0 &&
    others.some((other) => other.method.owner !== method.owner && jvmArity(other.method) === jvmArity(method))
  );
}

function clashIn(view: View, { owner, name }: Group): Finding | undefined {
  const defaulted = alternativesOf(view, owner, name).filter((each) => defaultSources(each).length > 0);
  const rivals = defaulted.filter((each) => !mayOverrideAnother(each, defaulted));
  if (rivals.every(({ method }) => isCompiled(method.definition.file))) return undefined;
  if (!firstMeetIn(view, owner, rivals.map(defaultSources))) return undefined;
  const sources = new Map(rivals.map((each) => [each.method, defaultSources(each)]));
  return {
    rule: 'default-clash',
    level: 'error',
    ...describeMeeting(view, owner, [...sources.keys()], (method) =>
      describeDefaults(method, sources.get(method)?.[0]),
    ),
    message: `${rivals.length} ${describeOverloads(owner, name)} have default arguments`,
    notes: [...describeInherited([...sources.keys()]), 'only one alternative of a name may have defaults'],
    guesses: [],
    advice:
      name === CONSTRUCTOR
        ? 'keep the defaults on one constructor, and turn the others into factory methods with names of their own'
        : 'keep the defaults on one of them, and rename the others or write their shorter forms as overloads',
  };
}

function describeDefaults(method: Method, source: Method = method): string {
  if (source !== method) return `has the defaults of the method that it overrides in ${quoteClass(source.owner)}`;
  if (method.origin === 'copy') return 'has a generated `copy`, with a default for each field';
  const names = method.parameters.filter((parameter) => parameter.default).map(({ name }) => `\`${name}\``);
  const defaults = `${names.length > 1 ? 'defaults' : 'a default'} for ${enumerate(names)}`;
  return method.origin === 'apply' ? `has a generated \`apply\`, with ${defaults}` : `has ${defaults}`;
}
