// From the text of a type to what it means at a position.
import { BadInput, MAX_NESTING } from '../../model/bad-input';
import type { TypeParameter } from '../../model/header';
import { type Definition, Modifier, has, isCompiled, isObject, isTemplate } from '../../model/outline';
import type { TypeSyntax } from '../../model/syntax';
import { type AbstractType, type ParameterType, type Type, UNKNOWN, containsType } from '../../model/types';
import { projectsOrMatches } from '../../syntax/fragments';
import { headerOf } from '../../syntax/headers';
import { parseType } from '../../syntax/trees/types';
import { type Binding, type Position, inHeaderOf } from '../names/binding';
import { memberOfType } from '../names/members';
import { lookUpPath } from '../names/scopes';
import { typeOfTerm } from '../names/terms';
import { type View, oncePerView, perView, viewFor } from '../project';
import { literalType, standardType } from '../standard/types';
import { applyTo, asSeenFrom } from './substitution';

const MAX_EXPANSION = 10_000;
const MAX_ARITY = 22;

export function resolveType(view: View, text: string, position: Position): Type {
  return resolveSyntax(view, parseType(text), position, []);
}

/** `bound` are the parameters of the type lambdas around the syntax. */
function resolveSyntax(view: View, syntax: TypeSyntax, position: Position, bound: readonly TypeParameter[]): Type {
  const resolve = (inner: TypeSyntax): Type => resolveSyntax(view, inner, position, bound);
  switch (syntax.kind) {
    case 'name': {
      const parameter = syntax.path.length === 1 ? bound.findLast(({ name }) => name === syntax.path[0]) : undefined;
      if (parameter) return { kind: 'parameter', parameter, owner: position.scope, args: [] };
      return typeOfBinding(view, lookUpPath(view, syntax.path, 'types', position));
    }
    case 'singleton':
      return (
        typeOfTerm(view, lookUpPath(view, syntax.path, 'terms', position)) ?? {
          kind: 'unknown',
          text: `${syntax.path.join('.')}.type`,
        }
      );
    case 'applied':
      return applyTo(resolve(syntax.base), syntax.args.map(resolve));
    case 'function':
      return standardType(
        view,
        `scala.${syntax.contextual ? 'Context' : ''}Function${syntax.parameters.length}`,
        [...syntax.parameters, syntax.result].map(resolve),
      );
    case 'tuple':
      return tupleType(view, syntax.elements.map(resolve));
    case 'intersection':
      return {
        ...syntax,
        parts: syntax.parts
          .map(resolve)
          .flatMap((part) => (part.kind === 'intersection' && !part.refinement ? part.parts : part)),
      };
    case 'union':
      return { kind: 'union', parts: syntax.parts.map(resolve) };
    case 'projection': {
      const member = memberOfType(view, resolve(syntax.prefix), syntax.name, 'types');
      return member ? typeOfBinding(view, member) : { kind: 'unknown', text: `#${syntax.name}` };
    }
    case 'literal':
      return { kind: 'singleton', target: syntax.text, underlying: literalType(view, syntax.className) };
    case 'wildcard':
      return {
        kind: 'wildcard',
        lower: syntax.lower && resolve(syntax.lower),
        upper: syntax.upper && resolve(syntax.upper),
      };
    case 'lambda': {
      const parameters = syntax.parameters.map(lambdaParameter);
      return {
        kind: 'lambda',
        parameters,
        body: resolveSyntax(view, syntax.body, position, [...bound, ...parameters]),
      };
    }
    case 'byName':
      return { kind: 'byName', type: resolve(syntax.type) };
    case 'other':
      if (syntax.broken && position.offset <= position.scope.headerEnd) view.project.brokenHeaders.add(position.scope);
      return { kind: 'unknown', text: syntax.text };
  }
}

export function tupleType(view: View, elements: readonly Type[]): Type {
  if (elements.length <= MAX_ARITY) return standardType(view, `scala.Tuple${elements.length}`, elements);
  return elements.reduceRight(
    (tail, head) => standardType(view, 'scala.*:', [head, tail]),
    standardType(view, 'scala.EmptyTuple'),
  );
}

export function lambdaParameter(name: string): TypeParameter {
  return {
    name,
    start: 0,
    end: 0,
    variance: '',
    parameters: [],
    lower: undefined,
    upper: undefined,
    contextBounds: [],
    viewBounds: [],
  };
}

/** The type that a name in the type namespace stands for. */
export function typeOfBinding(view: View, binding: Binding): Type {
  if (binding.kind === 'typeParameter')
    return { kind: 'parameter', parameter: binding.parameter, owner: binding.owner, args: [] };
  if (binding.kind === 'library' || binding.kind === 'tie') return { kind: 'library', name: binding.name, args: [] };
  if (binding.kind !== 'definition') return UNKNOWN;
  const { definition, site } = binding;
  const prefix = definition.parent && isTemplate(definition.parent) && !isObject(definition.parent) ? site : undefined;
  if (definition.kind !== 'type') return { kind: 'class', definition, args: [], prefix };
  if (prefix && isRefinedIn(prefix, definition.name)) return { kind: 'unknown', text: definition.name };
  if (definition.bodyStart < 0 || has(definition, Modifier.Opaque))
    return { kind: 'abstract', definition, args: [], prefix };
  const expansion = expansionOf(viewFor(view, definition.file), definition);
  return prefix ? asSeenFrom(view, expansion, prefix) : expansion;
}

/** Refinements are kept as text, so what one says of a member is unknown. */
export function isRefinedIn(site: Type, name: string): boolean {
  if (site.kind === 'singleton') return isRefinedIn(site.underlying, name);
  return (
    site.kind === 'intersection' &&
    (site.refinement.includes(name) || site.parts.some((part) => isRefinedIn(part, name)))
  );
}

const expanding = oncePerView(() => new Set<Definition>());

/** The right side of an alias or an opaque type; a type lambda if it has parameters. */
export const expansionOf = perView((view, alias: Definition): Type => {
  const refuse = (reason: string): BadInput =>
    new BadInput(`the type \`${alias.name}\` ${reason}`, alias.nameStart, alias.file.source);
  const inProgress = expanding(view);
  const { result, typeParameters } = headerOf(alias);
  if (inProgress.has(alias)) {
    // Class files of different ages can form a cycle that no source has.
    if (isCompiled(alias.file)) return UNKNOWN;
    // Through a member of another type, such as `Next#Out`, an alias may be recursive and valid.
    if ([...inProgress].some((each) => projectsOrMatches(headerOf(each).result?.text ?? ''))) return UNKNOWN;
    throw refuse('is an alias of itself');
  }
  if (inProgress.size >= MAX_NESTING) throw refuse(`goes through more than ${MAX_NESTING} aliases`);
  inProgress.add(alias);
  try {
    const body = result ? resolveType(view, result.text, inHeaderOf(alias)) : UNKNOWN;
    let size = 0;
    if (containsType(body, () => ++size > MAX_EXPANSION)) throw refuse(`expands to more than ${MAX_EXPANSION} types`);
    return typeParameters.length > 0 ? { kind: 'lambda', parameters: typeParameters, body } : body;
  } finally {
    inProgress.delete(alias);
  }
});

function boundOf(view: View, type: ParameterType | AbstractType, side: 'lower' | 'upper'): Type | undefined {
  const [bounds, parameters, scope] =
    type.kind === 'parameter'
      ? [type.parameter, type.parameter.parameters, type.owner]
      : [headerOf(type.definition), headerOf(type.definition).typeParameters, type.definition];
  const text = bounds[side]?.text;
  if (text === undefined) return undefined;
  const body = resolveSyntax(view, parseType(text), inHeaderOf(scope), parameters);
  const bound = applyTo(parameters.length > 0 ? { kind: 'lambda', parameters, body } : body, type.args);
  return type.kind === 'abstract' && type.prefix ? asSeenFrom(view, bound, type.prefix) : bound;
}

export function upperBoundOf(view: View, type: Type): Type {
  const bound =
    type.kind === 'wildcard'
      ? type.upper
      : type.kind === 'parameter' || type.kind === 'abstract'
        ? boundOf(view, type, 'upper')
        : type;
  return bound ?? standardType(view, 'scala.Any');
}

export function lowerBoundOf(view: View, type: ParameterType | AbstractType): Type | undefined {
  return boundOf(view, type, 'lower');
}
