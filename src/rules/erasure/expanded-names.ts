// Scala 2 renames some private methods to `Owner$$name` in the class file, which ends a clash with their namesakes.
import type { Call } from '../../model/call';
import { CONSTRUCTOR, type Method } from '../../model/method';
import {
  type Definition,
  Modifier,
  definitionAt,
  enclosingTemplate,
  has,
  isObject,
  isPrivate,
  isTemplate,
  outwardsFrom,
} from '../../model/outline';
import type { Answer } from '../../model/types';
import {
  type View,
  callsOf,
  companionClassOf,
  companionObjectOf,
  isValueClass,
  mayBeInHiddenClass,
  perView,
  qualifierOfAccess,
  targetsOf,
  tokensNamed,
  tokensOf,
} from '../../semantics';

/** Methods that the compiler may call where no call names them. */
const CALLED_UNNAMED = /^(?:unapply(?:Seq)?|update|map|flatMap|foreach|withFilter|unary_.)$|_=$/;

/** Whether the code of a use is compiled into another class than the method's, or may be copied to one. */
function leavesClass(view: View, { owner }: Method, call: Call): Answer {
  const scope = definitionAt(owner.file, call.start);
  const template = enclosingTemplate(scope);
  if (template && call.start < template.headerEnd) return 'maybe';
  if (template !== owner) return 'yes';
  const tokens = tokensOf(owner.file);
  const mayBeCopied = [...outwardsFrom(scope)].some(({ start, headerEnd }) =>
    ['inline', 'specialized'].some((name) =>
      tokensNamed(tokens, name, { start, end: headerEnd }).some((at) => ['@', '.'].includes(tokens.spelling(at - 1))),
    ),
  );
  return mayBeCopied || mayBeInHiddenClass(view, call) ? 'maybe' : 'no';
}

const isUsedFromOutside = perView((view, method: Method): Answer => {
  const { owner, origin, name } = method;
  const companion = isObject(owner) ? companionClassOf(owner) : companionObjectOf(owner);
  const hasNeighbours =
    companion !== undefined ||
    owner.file.templates.some((each) => each !== owner && owner.start <= each.start && each.end <= owner.end);
  const { certain, possible } = callsOf(view, [method], ({ file }) => file === owner.file);
  const answers = [...certain, ...possible].map((call): Answer => {
    const targets = certain.includes(call) ? targetsOf(view, call) : undefined;
    if (targets?.includes(method) === false) return 'no';
    const leaves = leavesClass(view, method, call);
    return leaves === 'yes' && targets?.length !== 1 ? 'maybe' : leaves;
  });
  // The methods of a value class move to its companion.
  if (answers.includes('yes'))
    return isValueClass(view, isObject(owner) ? (companion ?? owner) : owner) ? 'maybe' : 'yes';
  const mayBeUnnamed = origin !== 'def' || has(method, Modifier.Implicit) || CALLED_UNNAMED.test(name);
  return answers.includes('maybe') || (hasNeighbours && mayBeUnnamed) ? 'maybe' : 'no';
});

/** The classes whose names the method's may start with. Nothing stands for the plain name. */
function prefixesOf(view: View, method: Method): (Definition | undefined)[] {
  const { owner, definition } = method;
  if (!has(method, Modifier.Private) || method.name === CONSTRUCTOR || definition.file.language !== 'scala')
    return [undefined];
  if (isPrivate(method))
    return { yes: [owner], no: [undefined], maybe: [owner, undefined] }[isUsedFromOutside(view, method)];
  const qualifier = qualifierOfAccess(method);
  const within = [...outwardsFrom(owner)].find(({ name }) => name === qualifier);
  return [within && isTemplate(within) && !isObject(within) ? within : undefined];
}

/** Whether two methods of one name have one name in the class file too. */
export function keepOneName(view: View, one: Method, other: Method): Answer {
  if (view.version === '3') return 'yes';
  const [these, those] = [prefixesOf(view, one), prefixesOf(view, other)];
  if (!these.some((prefix) => those.includes(prefix))) return 'no';
  return these.length === 1 && those.length === 1 ? 'yes' : 'maybe';
}
