// Ties one use of a name to methods, by what is written: an object's name, `this`, `super`, `new`, an import, a typed value.
import type { Mention } from '../../model/mention';
import { CONSTRUCTOR } from '../../model/method';
import { type Definition, type SourceFile, enclosingTemplate, outwardsFrom } from '../../model/outline';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { parseExpression } from '../../syntax/trees/expressions';
import { unknownWildcardAt } from '../names/scopes';
import { thisTypeOf, widened } from '../names/terms';
import { type View } from '../project';
import { mayBeOwnClass } from '../prefilter/type-names';
import { classesOf } from '../types/hierarchy';
import { resolveType } from '../types/resolve-type';
import {
  type Callee,
  applyOf,
  calleeOfReference,
  constructorsOf,
  memberOfReference,
  referenceToName,
  referenceToReceiver,
  typeOfReference,
} from './callees';
import { calleeByImplicitClass } from './implicit-classes';
import { positionAt } from './inference';

/** `converted` is a call on a value that has no such member, so that only a conversion or an extension can take it. */
export type Tie = Callee | 'unknown' | 'converted' | 'other';

export function tie(view: View, file: SourceFile, mention: Mention): Tie {
  const name = tokensOf(file).name(tokensOf(file).indexAt(mention.name.start));
  const position = positionAt(file, mention.name.start);
  if (name === CONSTRUCTOR) return tieThis(view, position.scope);
  if (mention.role === 'creation') {
    const path = file.text.slice((mention.receiver ?? mention.name).start, mention.name.end);
    const [created] = classesOf(view, resolveType(view, path, position));
    return created ? constructorsOf(view, created) : 'unknown';
  }
  if (!mention.receiver) {
    const reference = referenceToName(view, file, name, mention.name.start);
    if (!reference) return unknownWildcardAt(view, position) ? 'unknown' : 'other';
    return 'binding' in reference && reference.binding.kind === 'tie'
      ? 'unknown'
      : (calleeOfReference(view, reference) ?? 'other');
  }
  const owner = referenceToReceiver(view, file, parseExpression(file.text, mention.receiver));
  const binding = memberOfReference(view, file, owner, name);
  if (binding) return binding.kind === 'tie' ? 'unknown' : (calleeOfReference(view, { binding }) ?? 'other');
  const type = typeOfReference(view, owner);
  const bare = type && widened(type);
  const isForeign =
    owner && 'binding' in owner && (owner.binding.kind === 'package' || owner.binding.kind === 'library');
  if (bare?.kind === 'library') return mayBeOwnClass(view.project, bare.name) ? 'unknown' : 'converted';
  const wrapped = bare && calleeByImplicitClass(view, bare, name, position);
  if (wrapped) return wrapped;
  return isForeign || (bare && classesOf(view, bare).length > 0) ? 'converted' : 'unknown';
}

/** `this(x)` calls a constructor in a constructor, and `apply` anywhere else. */
function tieThis(view: View, scope: Definition): Tie {
  const template = enclosingTemplate(scope);
  if (!template) return 'unknown';
  const isInConstructor = [...outwardsFrom(scope)].some(
    ({ name, parent }) => name === CONSTRUCTOR && parent === template,
  );
  return isInConstructor ? constructorsOf(view, template) : applyOf(view, thisTypeOf(template));
}
