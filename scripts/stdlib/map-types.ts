// Visits every type of a declaration.
import type {
  Bounds,
  Declaration,
  LibraryType,
  MethodDeclaration,
  TemplateDeclaration,
  TypeParameter,
} from '../../src/libraries/declarations';
import { isTemplate } from './layer';

export type Change = (type: LibraryType) => LibraryType;

/** Changes the types that one is directly made of. */
export function mapParts(type: LibraryType, change: Change): LibraryType {
  switch (type.kind) {
    case 'projection':
      return { ...type, prefix: change(type.prefix) };
    case 'applied':
      return { ...type, base: change(type.base), args: type.args.map(change) };
    case 'wildcard':
      return mapBounds(type, change);
    case 'intersection':
    case 'union':
      return { ...type, parts: type.parts.map(change) };
    case 'lambda':
      return { ...type, parameters: mapParameters(type.parameters, change), body: change(type.body) };
    case 'byName':
      return { ...type, type: change(type.type) };
    default:
      return type;
  }
}

/** Puts arguments in the place of type parameters. */
export function substitution(parameters: readonly TypeParameter[], args: readonly LibraryType[]): Change {
  const substitute: Change = (type) =>
    type.kind === 'parameter'
      ? (args[parameters.findIndex(({ name }) => name === type.name)] ?? type)
      : mapParts(type, substitute);
  return substitute;
}

/** Changes the types that a declaration writes, without those of its members. */
export function mapHeader(declaration: Declaration, change: Change): Declaration {
  if (isTemplate(declaration)) return mapTemplate(declaration, change);
  if (declaration.kind === 'def') return mapMethod(declaration, change);
  if (declaration.kind !== 'type') return { ...declaration, type: change(declaration.type) };
  const { typeParameters, alias } = declaration;
  return {
    ...mapBounds(declaration, change),
    typeParameters: mapParameters(typeParameters, change),
    alias: alias && change(alias),
  };
}

function mapTemplate(template: TemplateDeclaration, change: Change): TemplateDeclaration {
  const { typeParameters, primary, parents, self } = template;
  return {
    ...template,
    typeParameters: mapParameters(typeParameters, change),
    primary: primary && mapMethod(primary, change),
    parents: parents.map(change),
    self: self && change(self),
  };
}

function mapMethod(method: MethodDeclaration, change: Change): MethodDeclaration {
  const extension = method.extension && mapClauses(method.extension, change);
  return { ...method, ...mapClauses(method, change), extension, result: change(method.result) };
}

type Clauses = Pick<MethodDeclaration, 'typeParameters' | 'lists'>;

function mapClauses({ typeParameters, lists }: Clauses, change: Change): Clauses {
  return {
    typeParameters: mapParameters(typeParameters, change),
    lists: lists.map((list) => ({
      ...list,
      parameters: list.parameters.map((parameter) => ({ ...parameter, type: change(parameter.type) })),
    })),
  };
}

function mapParameters(parameters: readonly TypeParameter[], change: Change): TypeParameter[] {
  return parameters.map((each) => ({ ...mapBounds(each, change), parameters: mapParameters(each.parameters, change) }));
}

function mapBounds<Bounded extends Bounds>(bounded: Bounded, change: Change): Bounded {
  const { lower, upper } = bounded;
  return { ...bounded, lower: lower && change(lower), upper: upper && change(upper) };
}
