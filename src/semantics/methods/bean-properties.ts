// `@BeanProperty` gives a value a getter for Java, and a variable a setter too.
import { NONE } from '../../model/collections';
import type { Snippet } from '../../model/header';
import { type Definition, Modifier, type SourceFile, has } from '../../model/outline';
import type { Span } from '../../model/source';
import { capitalized } from '../../model/wording';
import { headerOf } from '../../syntax/headers';
import { Token } from '../../syntax/tokens';
import { tokenize } from '../../syntax/tokens/lexer';

export interface BeanProperty {
  readonly getter: string;
  readonly setter: string | undefined;
  readonly type: Snippet | undefined;
  readonly modifiers: number;
  readonly span: Span;
}

const MARK = 'BeanProperty';

/** The start of the getter's name, if some modifiers have the annotation. */
function getterPrefixIn({ text }: SourceFile, modifiers: string): string | undefined {
  // A file that never names the package `scala.beans` means an annotation of its own.
  if (!modifiers.includes(MARK) || !text.includes('beans')) return undefined;
  const tokens = tokenize(modifiers);
  const names = Array.from({ length: tokens.count }, (_, at) =>
    tokens.kind(at) === Token.Identifier ? tokens.name(at) : '',
  );
  return names.includes(MARK) ? 'get' : names.includes(`Boolean${MARK}`) ? 'is' : undefined;
}

function propertyOf(
  file: SourceFile,
  name: string,
  annotations: string,
  isVariable: boolean,
  rest: Omit<BeanProperty, 'getter' | 'setter'>,
): BeanProperty[] {
  const prefix = getterPrefixIn(file, annotations);
  if (!prefix) return [];
  return [{ ...rest, getter: prefix + capitalized(name), setter: isVariable ? `set${capitalized(name)}` : undefined }];
}

/** The one that a value or a variable is, or those among the parameters of a class. */
export function beanPropertiesOf(definition: Definition): readonly BeanProperty[] {
  const { kind, name, modifiers, file, start, keywordStart, nameStart, headerEnd } = definition;
  if (kind === 'val' || kind === 'var') {
    if (!has(definition, Modifier.Annotated) || !file.text.slice(start, keywordStart).includes(MARK)) return NONE;
    const rest = { type: headerOf(definition).result, modifiers, span: { start: nameStart, end: headerEnd } };
    return propertyOf(file, name, file.text.slice(start, keywordStart), kind === 'var', rest);
  }
  if (kind !== 'class' || !file.text.slice(nameStart, headerEnd).includes(MARK)) return NONE;
  return headerOf(definition).lists.flatMap(({ parameters }, index) =>
    parameters
      .filter((each) => has(each, Modifier.Val | Modifier.Var) || (index === 0 && has(definition, Modifier.Case)))
      .flatMap((each) =>
        propertyOf(file, each.name, file.text.slice(each.start, each.nameSpan.start), has(each, Modifier.Var), {
          type: each.type,
          modifiers: each.modifiers,
          span: each,
        }),
      ),
  );
}
