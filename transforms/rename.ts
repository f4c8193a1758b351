import { isPrivate } from '../src/model/outline';
import { enumerate } from '../src/model/wording';
import { type ParameterNames, namesOf } from '../src/semantics';
import type { Form } from './form';
import { carriedAlong, chainOf, describeFollowers, methodsBelow } from './overrides/chain';
import { renameArguments } from './overrides/named-arguments';
import { renameParameters } from './overrides/rename-parameters';
import { renameInScaladoc } from './overrides/scaladoc';
import { freshName } from './support/names';
import { withinWidth } from './support/overflow';

export const rename: Form = {
  id: 'rename',
  manual: {
    summary: 'Gives each parameter of an override the name that the parent has at its position.',
    details: `Every call does what it did before, so this keeps a swap that was made on purpose. It is the only form where the types of the parameters differ.

The names change in the header, the body, interpolated strings, patterns, the Scaladoc and the named arguments of calls, and in the subclasses that use the same names. A local keeps its name unless it would capture a new one, or on Scala 2 hide an implicit parameter. A member or an imported name that it would hide is written with its owner, as in \`this.name\`. That can leave an import unused.

It declines where a named argument is passed to a receiver of unknown type, if that call could change, where a call takes its names from a refinement that the compiler infers for an anonymous class, where a class inside the body could inherit one of the new names, and where one of them is imported from a value or inside the body.`,
    example: {
      scala: '2.13',
      rule: 'reordered-override',
      form: 'rename',
      before: `trait Order {
  def precedes(first: Int, second: Int): Boolean
}

object Descending extends Order {
  def precedes(second: Int, first: Int): Boolean = first < second
}
`,
      after: `trait Order {
  def precedes(first: Int, second: Int): Boolean
}

object Descending extends Order {
  def precedes(first: Int, second: Int): Boolean = second < first
}
`,
    },
  },
  fix(finding, project) {
    const chain = chainOf(finding, project);
    const before = namesOf(chain.method);
    const after = namesLike(before, namesOf(chain.parent));
    const pairs = before.map((name, index) => [name, after[index] ?? name] as const);
    const renaming = new Map(pairs.filter(([from, to]) => from !== to));
    const changed = carriedAlong(chain, finding, after);
    const edits = changed.flatMap((method) => [
      ...renameParameters(project.mainViewOf(method.definition.file), method, renaming),
      ...renameInScaladoc(method.definition, renaming),
    ]);
    const isPublic = changed.some(({ owner }) => owner.kind !== 'anonymous' && !isPrivate(owner));
    const renamed = enumerate([...renaming].map(([from, to]) => `\`${from}\` to \`${to}\``));
    return withinWidth({
      summary: `renames ${renamed}${describeFollowers(changed)}; every call does what it did`,
      edits: [...edits, ...renameArguments(chain, changed, renaming)],
      notes: isPublic ? ['callers outside the project that name these arguments must follow'] : [],
      claims: methodsBelow(chain),
      claimsAreComplete: true,
    });
  },
};

/** Where the parent's parameter has no name, the override keeps its own, unless another position needs it. */
function namesLike(own: ParameterNames, parent: ParameterNames): ParameterNames {
  const isTaken = (name: string): boolean => parent.includes(name) || own.includes(name);
  return own.map((name, index) => name && (parent[index] || (parent.includes(name) ? freshName(name, isTaken) : name)));
}
