// Prints a library's declarations as one line of Scala, which is then skimmed and resolved like the project's own.
// `_` stands for a body or a default, and a member without one is abstract.
import type {
  Declaration,
  LibraryModifier,
  LibraryType,
  MethodDeclaration,
  ParameterList,
  TemplateDeclaration,
  TypeDeclaration,
  ValueParameter,
} from './declarations';
import { followedBy, isWritable, spelled } from './stubs/spelling';
import { TypePrinter } from './stubs/type-printer';

/** In the order in which they are written. */
const MODIFIERS: Record<Declaration['kind'], readonly LibraryModifier[]> = {
  class: ['private', 'protected', 'final', 'sealed', 'abstract', 'implicit', 'case'],
  trait: ['private', 'protected', 'sealed'],
  object: ['override', 'private', 'protected', 'implicit', 'case'],
  def: ['override', 'private', 'protected', 'final', 'implicit', 'transparent', 'inline'],
  val: ['override', 'private', 'protected', 'final', 'implicit', 'lazy', 'inline'],
  var: ['override', 'private', 'protected', 'final', 'implicit'],
  type: ['override', 'private', 'protected', 'final', 'opaque'],
};

export function stubText(declarations: readonly Declaration[]): string {
  return statements(declarations, new TypePrinter());
}

function statements(declarations: readonly Declaration[], types: TypePrinter): string {
  return declarations
    .filter(({ name }) => isWritable(name))
    .map((declaration) => statement(declaration, types.inside(declaration.name)))
    .join('; ');
}

function statement(declaration: Declaration, types: TypePrinter): string {
  switch (declaration.kind) {
    case 'def':
      return methodOrExtension(declaration, types);
    case 'val':
    case 'var':
      return `${followedBy(start(declaration), ':')} ${types.whole(declaration.type)}${body(declaration)}`;
    case 'type':
      return typeMember(declaration, types.with(declaration.typeParameters));
    default:
      return template(declaration, types);
  }
}

function modifiers({ modifiers: given, within }: Declaration, order: readonly LibraryModifier[]): string {
  const qualifier =
    within !== undefined && isWritable(within) ? `[${within === 'this' ? within : spelled(within)}]` : '';
  return order
    .filter((modifier) => given.includes(modifier))
    .map((modifier) => `${modifier}${modifier === 'private' || modifier === 'protected' ? qualifier : ''} `)
    .join('');
}

/** The modifiers, the keyword and the name. */
function start(declaration: Declaration): string {
  const name = isConstructor(declaration) ? 'this' : spelled(declaration.name);
  return `${modifiers(declaration, MODIFIERS[declaration.kind])}${declaration.kind} ${name}`;
}

const isConstructor = ({ kind, name }: Declaration): boolean => kind === 'def' && name === 'this';

function body({ modifiers: given }: Declaration): string {
  return given.includes('macro') && !given.includes('inline') ? ' = macro _' : given.includes('abstract') ? '' : ' = _';
}

function methodOrExtension(declaration: MethodDeclaration, types: TypePrinter): string {
  const { extension } = declaration;
  if (!extension) return method(declaration, types);
  const inner = types.with(extension.typeParameters);
  const clauses = inner.clause(extension.typeParameters) + parameterLists(extension.lists, inner);
  return `extension ${clauses} { ${method(declaration, inner)} }`;
}

function method(declaration: MethodDeclaration, outer: TypePrinter): string {
  const { typeParameters, lists, result, targetName } = declaration;
  const types = outer.with(typeParameters);
  const annotation = targetName === undefined ? '' : `@scala.annotation.targetName(${JSON.stringify(targetName)}) `;
  const header = annotation + start(declaration) + types.clause(typeParameters) + parameterLists(lists, types);
  if (isConstructor(declaration)) return `${header} = _`;
  return `${followedBy(header, ':')} ${types.whole(result)}${body(declaration)}`;
}

/** `firstPrefix` goes before the very first parameter. */
function parameterLists(lists: readonly ParameterList[], types: TypePrinter, firstPrefix: string = ''): string {
  return lists
    .map(({ keyword, parameters }, index) => {
      const written = parameters.map((each, position) => parameter(each, position, types)).join(', ');
      return `(${keyword && written ? `${keyword} ` : ''}${index === 0 && written ? firstPrefix : ''}${written})`;
    })
    .join('');
}

function parameter({ name, type, isRepeated, hasDefault }: ValueParameter, index: number, types: TypePrinter): string {
  const written = type.kind === 'byName' ? `=> ${types.whole(type.type)}` : types.whole(type);
  const label = followedBy(isWritable(name) ? spelled(name) : `x$${index + 1}`, ':');
  return `${label} ${isRepeated ? followedBy(written, '*') : written}${hasDefault ? ' = _' : ''}`;
}

function typeMember(declaration: TypeDeclaration, types: TypePrinter): string {
  const { typeParameters, alias } = declaration;
  const header = start(declaration) + types.clause(typeParameters) + types.bounds(declaration);
  return alias ? `${header} = ${types.whole(alias)}` : header;
}

function template(declaration: TemplateDeclaration, outer: TypePrinter): string {
  const { typeParameters, parents, self, members } = declaration;
  const types = outer.with(typeParameters);
  const written = parents.flatMap(partsOf).filter((parent) => !isAnyRef(parent));
  const header =
    start(declaration) +
    types.clause(typeParameters) +
    primaryConstructor(declaration, types) +
    (written.length > 0 ? ` extends ${written.map((parent) => types.operand(parent)).join(' with ')}` : '');
  const memberTypes = members.filter(({ kind }) => kind === 'class' || kind === 'trait' || kind === 'type');
  const hidden = memberTypes.map(({ name }) => name).filter((name) => !typeParameters.some((own) => own.name === name));
  const content = [self ? `this: ${types.operand(self)} =>` : '', statements(members, types.hiding(hidden))];
  return content.some((part) => part !== '') ? `${header} { ${content.join(' ').trim()} }` : header;
}

/** A parent can have no refinement. */
function partsOf(type: LibraryType): readonly LibraryType[] {
  return type.kind === 'intersection' ? type.parts.flatMap(partsOf) : [type];
}

function primaryConstructor({ kind, primary, parents, members }: TemplateDeclaration, types: TypePrinter): string {
  if (!primary || kind === 'object') return '';
  if (kind === 'trait' && primary.lists.every(({ parameters }) => parameters.length === 0)) return '';
  const access = modifiers(primary, ['private', 'protected']);
  const field = primary.lists[0]?.parameters[0]?.name;
  const isValueClass = parents.some((parent) => isClass(parent, 'scala', 'AnyVal'));
  const keyword = !isValueClass ? '' : members.some(({ name }) => name === field) ? 'val ' : 'private val ';
  return (access && ` ${access}`) + (parameterLists(primary.lists, types, keyword) || (access && '()'));
}

function isAnyRef(type: LibraryType): boolean {
  return isClass(type, 'java.lang', 'Object') || isClass(type, 'scala', 'AnyRef');
}

function isClass(type: LibraryType, packageName: string, name: string): boolean {
  return (
    type.kind === 'member' && type.name === name && type.prefix.kind === 'package' && type.prefix.name === packageName
  );
}
