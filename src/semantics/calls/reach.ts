// By which ways other than the written ones a method can be called.
import { type Method } from '../../model/method';
import {
  type Definition,
  type SourceFile,
  Modifier,
  definitionAt,
  has,
  isObject,
  isPrivate,
  isTemplate,
  isTopLevelScope,
  outwardsFrom,
  qualifiedName,
} from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { nameAt } from '../../syntax/bodies/code';
import { tokensNamed } from '../../syntax/bodies/mentions';
import { Token } from '../../syntax/tokens';
import { descendantsOf } from '../methods/families';
import { perView } from '../project';

import { filesWith } from './files';

/** Whether a value of another type can come to have this template's methods. */
export const isConversionTarget = perView((view, owner: Definition): boolean => {
  const isConversion = (scope: Definition): boolean =>
    scope.kind === 'given' || scope.kind === 'instance' || (scope.kind === 'def' && has(scope, Modifier.Implicit));
  // A conversion that takes the class, and says that it gives another, does not give it.
  const mayGiveAt = (file: SourceFile, offset: number): boolean => {
    const scope = definitionAt(file, offset);
    const header = scope.kind === 'def' && isConversion(scope) ? headerOf(scope) : undefined;
    const isTaken = header?.result && header.typeParameters.length === 0 && offset < header.listsEnd;
    return isConversion(scope) && !isTaken;
  };
  return [owner, ...descendantsOf(view, owner)].some(
    (template) =>
      has(template, Modifier.Implicit) ||
      [...outwardsFrom(template)].some(isConversion) ||
      (template.name !== '' &&
        filesWith(view, template.name)
          .filter(({ text }) => text.includes('implicit') || text.includes('given'))
          .some((file) =>
            tokensNamed(tokensOf(file), template.name).some((token) => mayGiveAt(file, tokensOf(file).start(token))),
          )),
  );
});

/** Nothing outside its file can call a private method, or name the local class that has one. */
export function isConfined(method: Method): boolean {
  return (
    isPrivate(method) ||
    (method.owner.kind !== 'anonymous' && [...outwardsFrom(method.owner)].some(({ kind }) => kind === 'block'))
  );
}

const SELECTS = [Token.Dot, Token.OpenParen, Token.OpenBracket, Token.OpenBrace];
const BEFORE_TYPE_OR_NAME = [
  Token.Colon,
  Token.New,
  Token.Extends,
  Token.With,
  Token.Class,
  Token.Trait,
  Token.Object,
  Token.Enum,
  Token.EndWord,
  Token.OpenBracket,
];

/** Whether a token uses an object as a value, which may then turn up under any name. */
function isValueUse(file: SourceFile, token: number): boolean {
  const tokens = tokensOf(file);
  if (tokens.kind(token + 1) === Token.Dot) return tokens.kind(token + 2) === Token.Type;
  if (SELECTS.includes(tokens.kind(token + 1)) || BEFORE_TYPE_OR_NAME.includes(tokens.kind(token - 1))) return false;
  const around = definitionAt(file, tokens.start(token));
  if (around.kind === 'import') return [Token.Arrow, Token.As].includes(tokens.kind(token + 1));
  if (around.kind === 'export') return true;
  const mayBeInCode =
    tokens.start(token) > around.headerEnd ||
    around.parent === undefined ||
    has(around, Modifier.Defaults) ||
    isTemplate(around);
  if (!mayBeInCode || tokens.kind(token) === Token.This) return mayBeInCode;
  // A companion's name is mostly that of its class, in a type. Of a path in a pattern, only the first name is listed.
  let first = token;
  while (tokens.kind(first - 1) === Token.Dot) first -= 2;
  return [token, first].some((each) => nameAt(file, tokens.start(each)) !== undefined);
}

/** Whether every call of this scope's methods spells its name or imports from it, so that a call on an unknown value is not one. */
export const isReachedByNameOnly = perView((view, owner: Definition): boolean => {
  if (isTopLevelScope(owner)) return true;
  const isStatic = [...outwardsFrom(owner)].every((scope) => isObject(scope) || isTopLevelScope(scope));
  const top = [...outwardsFrom(owner)].findLast(isObject);
  const twins =
    top?.parent && view.project.packages.get(qualifiedName(top.parent))?.terms.get(top.name)?.filter(isObject);
  if (!isStatic || has(owner, Modifier.Implicit) || owner.self || (twins?.length ?? 1) > 1) return false;
  const asThis = tokensNamed(tokensOf(owner.file), 'this', owner).some((token) => isValueUse(owner.file, token));
  return (
    !asThis &&
    !filesWith(view, owner.name).some((file) =>
      tokensNamed(tokensOf(file), owner.name).some((token) => isValueUse(file, token)),
    )
  );
});
