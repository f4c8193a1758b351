// Scala 2 makes the companion that it generates for a case class a function.
import type { Definition } from '../../model/outline';
import { tokensNamed } from '../../syntax/bodies/mentions';
import { Token } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import type { View } from '../project';

/** Whether the project may use the generated companion of a case class as a function: `Size.tupled`, `map(Size)`. */
export function isUsedAsFunction({ project }: View, { name }: Definition): boolean {
  return project.names.filesWith(name).some((file) => {
    const tokens = tokensOf(file);
    return tokensNamed(tokens, name).some((at) => {
      if (tokens.kind(at + 1) === Token.Dot)
        return /^(?:tupled|curried|andThen|compose|toString)$/.test(tokens.name(at + 2));
      let first = at;
      while (tokens.kind(first - 1) === Token.Dot) first -= 2;
      const isLast = [Token.CloseParen, Token.CloseBrace, Token.Comma].includes(tokens.kind(at + 1));
      const starts = [Token.OpenParen, Token.OpenBrace, Token.Comma, Token.Equals, Token.Identifier];
      return starts.includes(tokens.kind(first - 1)) && (isLast || tokens.startsLine(at + 1));
    });
  });
}
