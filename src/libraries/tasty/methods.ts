// Reads methods and constructors, and takes an extension method apart again.
import { type MethodDeclaration, type ParameterList, type TypeParameter, packageMember } from '../declarations';
import { definitionAt, has, targetNameOf, termModifiers, type Definition } from './definition';
import { keyOf } from './scope';
import { Tag } from './tags';
import type { Tree } from './trees';
import { declaredParameter, typeParameters } from './type-parameters';
import type { TypeReader } from './types';

type Clause = ParameterList | { readonly keyword: 'types'; readonly parameters: readonly TypeParameter[] };
type Signature = Pick<MethodDeclaration, 'typeParameters' | 'lists'>;

export const CONSTRUCTOR = '<init>';

export function readMethod(outer: TypeReader, definition: Definition): MethodDeclaration {
  const { trees } = outer;
  const isConstructor = definition.name.text === CONSTRUCTOR;
  const withTag = (wanted: number): Tree[] => definition.parameters.filter(({ tag }) => tag === wanted);
  const bind = (tree: Tree): { key: string; name: string } => ({
    key: keyOf(tree.start),
    name: trees.nameOf(tree).text,
  });
  const ownTypes = withTag(Tag.TypeParameter).map(bind);
  const scope = isConstructor ? outer.scope.withCopies(ownTypes) : outer.scope.withTypes(ownTypes);
  const reader = outer.inside(scope.withValues(withTag(Tag.Parameter).map(bind)));
  const clauses = splitIntoClauses(definition.parameters)
    .filter(([first]) => !isConstructor || first?.tag !== Tag.TypeParameter)
    .map((clause) => readClause(reader, clause));
  const name = isConstructor ? 'this' : definition.name.text;
  return {
    kind: 'def',
    name,
    ...termModifiers(outer, definition, !definition.hasBody && !isConstructor),
    ...(has(definition, Tag.Extension) ? splitExtension(name, clauses) : signatureOf(clauses)),
    result: isConstructor ? packageMember('scala', 'Unit') : reader.type(definition.type),
    targetName: targetNameOf(outer, definition),
  };
}

/** A clause ends at a mark, and where type parameters and value parameters meet. */
function splitIntoClauses(parameters: readonly Tree[]): Tree[][] {
  const clauses: Tree[][] = [];
  parameters.forEach((tree, index) => {
    if (tree.tag === Tag.EmptyClause) clauses.push([]);
    else if (tree.tag === Tag.SplitClause) return;
    else if (tree.tag === parameters[index - 1]?.tag) clauses.at(-1)?.push(tree);
    else clauses.push([tree]);
  });
  return clauses;
}

function readClause(reader: TypeReader, clause: readonly Tree[]): Clause {
  if (clause[0]?.tag === Tag.TypeParameter) {
    const declared = clause.map((tree) => declaredParameter(reader.trees, tree));
    return { keyword: 'types', parameters: typeParameters(reader, declared) };
  }
  const definitions = clause.map((tree) => definitionAt(reader.trees, tree));
  const [first] = definitions;
  return {
    keyword: first && has(first, Tag.Given) ? 'using' : first && has(first, Tag.Implicit) ? 'implicit' : '',
    parameters: definitions.map((definition) => ({
      name: definition.name.text,
      ...reader.parameterType(definition.type),
      hasDefault: has(definition, Tag.HasDefault),
    })),
  };
}

/** Type clauses that stand between lists move to the front, which changes neither erasure nor inference. */
function signatureOf(clauses: readonly Clause[]): Signature {
  return {
    typeParameters: clauses.flatMap((clause) => (clause.keyword === 'types' ? clause.parameters : [])),
    lists: clauses.filter((clause) => clause.keyword !== 'types'),
  };
}

/** TASTy does not mark the `def` among the clauses. Where it has several places, all give the same method. */
function splitExtension(name: string, clauses: readonly Clause[]): Signature & { extension?: Signature } {
  const first = clauses.findIndex(({ keyword }) => keyword === '' || keyword === 'implicit');
  const [leading, next] = [clauses[first], clauses[first + 1]];
  if (leading?.parameters.length !== 1) return signatureOf(clauses);
  if (name.endsWith(':') && next?.keyword === '' && next.parameters.length === 1) {
    // The compiler has moved the method's type parameters and its first list before the receiver.
    const own = first > 1 && clauses[first - 1]?.keyword === 'types' ? first - 1 : first;
    const extension = signatureOf([...clauses.slice(0, own), next]);
    return { extension, ...signatureOf([...clauses.slice(own, first + 1), ...clauses.slice(first + 2)]) };
  }
  let afterUsing = first + 1;
  while (clauses[afterUsing]?.keyword === 'using') afterUsing++;
  const own = clauses[afterUsing]?.keyword === 'types' ? afterUsing : first + 1;
  return { extension: signatureOf(clauses.slice(0, own)), ...signatureOf(clauses.slice(own)) };
}
