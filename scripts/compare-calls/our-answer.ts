// All that the comparison asks of our model of calls.
import { type Method, explicitLists } from '../../src/model/method';
import type { SourceFile } from '../../src/model/outline';
import { targetsOf } from '../../src/semantics/calls';
import { tie } from '../../src/semantics/calls/ties';
import type { View } from '../../src/semantics/project';
import { readMention } from '../../src/syntax/bodies/mentions';
import { isOpening } from '../../src/syntax/tokens';
import { tokensOf } from '../../src/syntax/tokens/file-tokens';

/** `named` is the parameterless method or the value that the source names, where the call is an `apply` of its result. */
export type OurAnswer =
  | { readonly kind: 'resolved'; readonly method: Method; readonly named?: Method | undefined }
  | { readonly kind: 'ambiguous' | 'inapplicable' }
  | {
      readonly kind: 'unknown';
      /** Those that may be meant. Empty if that is open too. */
      readonly methods: readonly Method[];
      readonly named?: Method | undefined;
      readonly cause: string;
    };

const UNTIED = {
  unknown: 'the type of the receiver is unknown',
  converted: 'the receiver needs a conversion or an extension',
  other: 'the name is not tied to a method',
};

const unknown = (cause: string, methods: readonly Method[] = []): OurAnswer => ({ kind: 'unknown', methods, cause });

/**
 * What we take a call to mean; nothing if we see no call there.
 *
 * @param offset The start of the name as written: the `C` of `new a.C(..)`, the `x` of `a.x(..)` where that means
 * `apply`, the `this` of `this(..)`. For the `apply` of another expression, as in `f(x)(y)`, the opening bracket.
 */
export function ourAnswer(view: View, file: SourceFile, offset: number): OurAnswer | undefined {
  const tokens = tokensOf(file);
  const token = tokens.indexAt(offset);
  const mention = isOpening(tokens.kind(token)) ? undefined : readMention(tokens, token);
  if (!mention) return undefined;
  const tied = tie(view, file, mention);
  if (typeof tied === 'string') return unknown(UNTIED[tied]);
  if (tied.methods.length === 0) return unknown('the name is tied to no alternative');
  // `tie` gives the `apply` of a value, even where nothing is applied.
  const isBare = mention.lists.length === 0 && !mention.typeArguments;
  if (isBare && tied.methods[0]?.name === 'apply' && tokens.name(token) !== 'apply')
    return unknown('a value is named without arguments');
  const targets = targetsOf(view, { file, mention, candidates: tied.methods, site: tied.site });
  const [method] = targets;
  if (!method) return { kind: 'inapplicable' };
  if (mention.lists.some(({ using }) => !using) && targets.every((target) => explicitLists(target).length === 0))
    return unknown('the arguments go to the result of a method');
  if (targets.length === 1) return { kind: 'resolved', method };
  return unknown(mention.lists.length > 0 ? 'the arguments leave several' : 'there are no arguments', targets);
}
