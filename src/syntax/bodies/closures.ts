// A function literal that stands for a partial function, or for an abstract class, is compiled to a class of its own.
import type { Mention } from '../../model/mention';
import { type SourceFile, definitionAt, enclosingTemplate } from '../../model/outline';
import { Token, isArrow, isOpening } from '../tokens';
import { tokensOf } from '../tokens/file-tokens';

/** Words after which brackets hold the cases of a statement, or a plain function. */
const TAKES_NO_CLASS = new Set(
  'match catch map flatMap foreach filter filterNot exists forall find count fold sortBy groupBy'.split(' '),
);

function isFunctionValue({ text }: SourceFile, { eta, lists }: Mention): boolean {
  return (
    eta !== undefined ||
    lists.length === 0 ||
    lists.some(({ args }) => args.some(({ value }) => text[value.start] === '_'))
  );
}

/** Whether a use may end up in a class that the source does not show. It errs towards yes. */
export function mayBeInHiddenClass(file: SourceFile, mention: Mention): boolean {
  const tokens = tokensOf(file);
  const template = enclosingTemplate(definitionAt(file, mention.start)) ?? file.root;
  const member = template.children.findLast(({ start }) => start <= mention.start);
  const limit = !member ? template.bodyStart : member.end > mention.start ? member.headerEnd : member.end;
  let isFunction = isFunctionValue(file, mention);
  for (let at = tokens.indexAt(mention.start) - 1; at >= 0 && tokens.start(at) >= limit; at = tokens.before(at)) {
    const kind = tokens.kind(at);
    if (isArrow(kind) || kind === Token.Underscore) isFunction = true;
    else if (isFunction && isOpening(kind)) {
      if (!TAKES_NO_CLASS.has(tokens.spelling(at - 1))) return true;
      isFunction = false;
    }
  }
  return isFunction;
}
