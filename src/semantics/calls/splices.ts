// A Scala 3 macro is an `inline` method whose body is a splice of one call.
import type { Call } from '../../model/call';
import { Modifier, has } from '../../model/outline';
import { tokensOf } from '../../syntax/tokens/file-tokens';

export function implementsMacro({ head, file, start }: Call): boolean {
  const tokens = tokensOf(file);
  const first = tokens.indexAt(head.owner.bodyStart);
  return has(head.owner, Modifier.Inline) && tokens.spelling(first) === '$' && tokens.start(first + 2) === start;
}
