import type { Parameter, TypeParameter } from '../../model/header';
import { type Definition, type SourceFile, definitionAt } from '../../model/outline';
import type { Type } from '../../model/types';

/** What a name refers to. `site` is the type through which a member of a template was reached. */
export type Binding =
  | { readonly kind: 'package'; readonly name: string }
  | { readonly kind: 'definition'; readonly definition: Definition; readonly site: Type | undefined }
  | {
      readonly kind: 'parameter';
      readonly parameter: Parameter;
      readonly owner: Definition;
      readonly site: Type | undefined;
    }
  | { readonly kind: 'typeParameter'; readonly parameter: TypeParameter; readonly owner: Definition }
  | { readonly kind: 'this'; readonly template: Definition }
  /** Nothing declares it. The name is qualified as far as imports tell. */
  | { readonly kind: 'library'; readonly name: string }
  /** Equally near files declare it, such as those of two platforms. */
  | { readonly kind: 'tie'; readonly name: string; readonly candidates: readonly Definition[] };

/** A place in a file: the innermost definition around it, and the offset, which decides what imports apply. */
export interface Position {
  readonly scope: Definition;
  readonly offset: number;
}

/** The position of a definition's signature. There a template's parameters are in scope, and its members are not. */
export function inHeaderOf(scope: Definition): Position {
  return { scope, offset: scope.nameStart };
}

export function positionAt(file: SourceFile, offset: number): Position {
  return { scope: definitionAt(file, offset), offset };
}
