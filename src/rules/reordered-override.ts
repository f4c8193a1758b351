import { type Finding, locate, locateMethod } from '../model/finding';
import { type Method, isAbstract, isWritten } from '../model/method';
import { type Definition, isCompiled, nameSpan } from '../model/outline';
import { enumerate, quoteClass, quoteMethod } from '../model/wording';
import {
  type Alternative,
  type Group,
  type Overridden,
  type View,
  alternativesOf,
  conflict,
  hasUnseenSignature,
  haveSameNames,
  methodsOf,
  misplacedNames,
  namesOf,
  orderLike,
  parentsOf,
  reorderingSuspects,
  soundParentsOf,
  typesAllow,
} from '../semantics';
import { type Rule, acrossVersions, labelMethod } from './rule';
import { meetIn } from './support/meeting';
import { describeMisdirectedCall } from './support/misdirected-call';

/** A finding's methods are the override, then the parent whose order it departs from. */
export const reorderedOverride: Rule = {
  id: 'reordered-override',
  level: 'warning',
  forms: ['rename', 'reorder'],
  manual: {
    summary: "An override that has one of its parent's parameter names at another position.",
    details: `Overriding goes by position, and so do default arguments. A named argument is bound when the call is compiled, by the static type of the receiver. If an override moves a name, one call on one object gives different answers through different types, and no compiler warns of it.

The rule matches an override to its parent by types, in every parameter list, with or without the \`override\` keyword. The parent may be Scala or Java, in the project or on its classpath, if the class file has its names. A name that the parent does not have is no finding. In a chain of overrides, the one that departs from the root is reported, and the subclasses that follow it are fixed along with it.

Where the types differ, \`rename\` is the only fix. Otherwise the source does not tell an accident from a purpose, so the report shows both results: \`--form reorder\` repairs an accident, and \`--form rename\` keeps what the code does.`,
    example: {
      scala: '2.13',
      rule: 'reordered-override',
      form: 'reorder',
      before: `trait Canvas {
  def resize(width: Int, height: Int): String
}

class Screen extends Canvas {
  def resize(height: Int, width: Int): String = s"$width x $height"
}
`,
      after: `trait Canvas {
  def resize(width: Int, height: Int): String
}

class Screen extends Canvas {
  def resize(width: Int, height: Int): String = s"$width x $height"
}
`,
    },
  },
  find(project, file) {
    const departuresIn = (view: View, { owner, name }: Group): Finding[] =>
      alternativesOf(view, owner, name).flatMap((alternative) => departureIn(view, owner, alternative) ?? []);
    const groups = reorderingSuspects(project, file);
    if (groups.length === 0) return [];
    return acrossVersions(project, file, (view) => groups.flatMap((group) => departuresIn(view, group)));
  },
};

function departureIn(view: View, owner: Definition, alternative: Alternative): Finding | undefined {
  if (alternative.overridden.length === 0) return undefined;
  // An inherited method can come to implement that of a trait which its own class has never heard of.
  const method =
    alternative.method.owner === owner
      ? alternative.method
      : (methodsOf(alternative).find((each) => !isAbstract(each)) ?? alternative.method);
  if (method.origin !== 'def' || isCompiled(method.definition.file)) return undefined;
  const names = namesOf(method);
  const parents = parentsOf(view, method, owner);
  const isDepartedFrom = ({ method: parent }: Overridden): boolean =>
    conflict(names, namesOf(parent)) &&
    meetIn(view, owner, method, parent) &&
    !parents.some(
      ({ method: between }) =>
        haveSameNames(method, between) && parentsOf(view, between).some((above) => above.method === parent),
    );
  const hasOwnFinding =
    method.owner !== owner && parentsOf(view, method).some((above) => conflict(names, namesOf(above.method)));
  const departed = hasOwnFinding ? [] : soundParentsOf(view, method, owner).filter(isDepartedFrom);
  // The project's own parent comes first, so that the finding is the same with and without a classpath.
  const parent = departed.findLast((each) => !isCompiled(each.method.definition.file)) ?? departed.at(-1);
  return parent && report(view, owner, method, parent);
}

function report(view: View, owner: Definition, method: Method, { method: parent, certain }: Overridden): Finding {
  const [names, parentNames] = [namesOf(method), namesOf(parent)];
  const misplaced = misplacedNames(names, parentNames);
  const isInherited = method.owner !== owner;
  const mayReorder = typesAllow(view, method, orderLike(names, parentNames));
  const at = isInherited ? locate(owner.file, nameSpan(owner)) : locateMethod(method);
  const moved = enumerate(misplaced.map((name) => `\`${name}\``));
  const position = misplaced.length > 1 ? 'other positions' : 'another position';
  const parentOrder = `the parent has (${parentNames.filter(Boolean).join(', ')})`;
  return {
    rule: 'reordered-override',
    level: 'warning',
    version: view.version,
    owner,
    name: method.name,
    methods: [method, parent],
    at,
    message: `${quoteMethod(method)} has ${moved} at ${position} than ${quoteMethod(parent)} of ${quoteClass(parent.owner)}, which it overrides`,
    labels: [
      ...(isCompiled(parent.definition.file) ? [] : [labelMethod(parent, parentOrder)]),
      labelMethod(method, `the override has (${names.filter(Boolean).join(', ')})`),
      ...(isInherited ? [{ ...at, message: 'inherits both' }] : []),
    ],
    notes: [describeMisdirectedCall(method, parent)],
    guesses: certain ? [] : [`that it overrides ${quoteMethod(parent)}, whose types could not all be compared`],
    needsLibraries: !certain && [method, parent].some((each) => hasUnseenSignature(view, each)),
    advice: mayReorder
      ? "if it is an accident, put the parameters in the parent's order; if not, give each position the parent's name"
      : "give each position the parent's name",
    unfixable: isWritten(method) ? undefined : `${quoteMethod(method)} is written in Java`,
    needsChoice: mayReorder,
    notAutomatic: ['reorder'],
  };
}
