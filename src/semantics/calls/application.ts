// One method, tried on arguments: whether they fit, by which conversions, and what its type parameters then are.
import type { Expression } from '../../model/expression';
import type { Parameter, ParameterList, TypeParameter } from '../../model/header';
import { CONSTRUCTOR, type Method, isExplicit } from '../../model/method';
import { isJava } from '../../model/outline';
import {
  ANYTHING,
  type Answer,
  ILL_TYPED,
  type Type,
  UNKNOWN,
  all,
  containsType,
  isIllTyped,
  isVague,
} from '../../model/types';
import { type Search, searchImplicit } from '../implicits/search';
import { boundedParametersOf, parameterType, resultType, typeParameterType, valueTypeOf } from '../methods/signatures';
import type { Position } from '../names/binding';
import { memberOfType } from '../names/members';
import { widened } from '../names/terms';
import type { View } from '../project';
import { standardNameOf, standardType } from '../standard/types';
import type { Candidate } from '../typer/references';
import { tupleParts } from '../types/functions';
import { tupleType, typeOfBinding } from '../types/resolve-type';
import { applyTo, asSeenFrom, mapType, substitute } from '../types/substitution';
import { isSubtype, isValueType } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { type Operand, type Pairing, listsWithEvidence, parametersFor } from './arguments';
import { assignsVariables, withAssignments } from './assignments';
import { fitOperand, typeOfOperand } from './compatibility';

/** An argument with the parameter that it goes to. */
export interface Passing {
  readonly parameter: Parameter;
  readonly operand: Operand;
  readonly fits: Answer;
  /** The implicit conversions that are applied to it: one, or one for each branch of an `if` or a `match`. */
  readonly conversions: readonly Conversion[];
  /** Set where the compiler makes one tuple of several arguments. The operand is then its type. */
  readonly tupled?: readonly Operand[];
}

interface Conversion {
  readonly value: Expression | Type;
  readonly search: Search;
}

/** What the compiler may do to make an argument fit. */
export interface Leeway {
  /** Where implicit conversions are looked for, if they are. */
  readonly views?: Position;
  /** The method is the only one left, so the arguments were typed with its parameters as their expected types. */
  readonly isSole?: boolean;
  readonly tuples?: boolean;
  /** The method is tried as one of several, and not yet applied. */
  readonly isChoosing?: boolean;
  /** A conversion that only a library could have is taken not to exist. */
  readonly isInSightOnly?: boolean;
}

export class Application {
  readonly passings: Passing[] = [];
  /** The parameters that are left to their defaults. */
  readonly defaults: Parameter[] = [];
  fits: Answer = 'yes';
  /** It takes an argument whose name it lacks for an assignment. */
  assigns: boolean = false;
  /** A result that is expected against its declared bounds. */
  private assumedResult: { readonly variable: TypeParameter; readonly type: Type } | undefined;
  private readonly typeParameters: readonly TypeParameter[];
  private readonly typeArguments: readonly Type[];

  constructor(
    private readonly view: View,
    readonly candidate: Candidate,
    written: readonly Type[] = [],
    readonly variables: TypeVariables = new TypeVariables(view),
  ) {
    const { method } = candidate;
    this.typeParameters = boundedParametersOf(method);
    const declared = this.typeParameters.map((parameter) =>
      method.name === CONSTRUCTOR
        ? ({ kind: 'parameter', parameter, owner: method.owner, args: [] } as const)
        : typeParameterType(method, parameter),
    );
    // An extension method is given its own type arguments, and infers those of its clause.
    const inferred = declared.slice(0, Math.max(declared.length - written.length, 0));
    this.typeArguments = [...variables.introduce(inferred, (bound) => this.seenFromSite(bound)), ...written];
  }

  get method(): Method {
    return this.candidate.method;
  }

  private seenFromSite(type: Type): Type {
    const { site } = this.candidate;
    return site ? asSeenFrom(this.view, type, site) : type;
  }

  /** A type of the signature as this call has it, with variables for what is still to be inferred. */
  private instantiated(type: Type): Type {
    const own = this.seenFromSite(substitute(type, this.typeParameters, this.typeArguments));
    return withArguments(this.view, own, (parameter) =>
      listsWithEvidence(this.method).some(({ parameters }) => parameters.includes(parameter))
        ? this.typeOfValue(parameter)
        : undefined,
    );
  }

  /** For a type that depends on a parameter, as `magnet.Result` does. */
  private typeOfValue(parameter: Parameter): Type {
    const passing = this.passings.find((each) => each.parameter === parameter);
    const search = passing?.conversions[0]?.search ?? this.implicits.get(parameter);
    if (search) return search.kind === 'found' ? search.type : UNKNOWN;
    return passing ? typeOfOperand(this.view, passing.operand.value) : UNKNOWN;
  }

  typeOfParameter(parameter: Parameter): Type {
    const type = this.instantiated(parameterType(this.view, this.method, parameter));
    // Java's `Object` takes primitives too.
    const takesAny = isJava(this.method.owner.file) && standardNameOf(valueTypeOf(type)) === 'java.lang.Object';
    return takesAny ? standardType(this.view, 'scala.Any') : type;
  }

  resultPattern(): Type {
    const { view, method } = this;
    const { origin, definition } = method;
    const type = resultType(view, method) ?? UNKNOWN;
    const isInner =
      type.kind === 'class' && method.result === undefined && (origin === 'apply' || method.name === CONSTRUCTOR);
    const outer = isInner && definition.parent ? this.candidate.site : undefined;
    const created =
      isInner && outer && origin === 'apply' && outer.kind === 'class' ? { ...type, prefix: outer.prefix } : type;
    return this.instantiated(created);
  }

  /** Lets the expected type bound the variables of the result, where it can. */
  expect(expected: Type): void {
    const result = this.resultPattern();
    if (expected === ANYTHING || standardNameOf(expected) === 'scala.Unit') return;
    if (expected.kind === 'unknown') return this.variables.mayBeExpected(result);
    // Scala 2 goes by the expected type before it looks at the declared bounds, even where they then rule it out.
    if (this.view.version !== '3' && this.variables.isVariable(result) && result.args.length === 0) {
      const isRuledOut = this.variables.probe(() => this.variables.constrain(result, expected)) === 'no';
      if (isRuledOut) this.assumedResult = { variable: result.parameter, type: expected };
      this.variables.add(result.parameter, 'upper', expected);
    } else if (
      this.variables.tentatively(() => isSubtype(this.view, result, expected, this.variables)) !== 'yes' &&
      expected.kind !== 'class'
    )
      this.variables.mayBeExpected(result);
  }

  /** Passes one list, or its first `count` arguments. */
  pass({ declared, operands }: Omit<Pairing, 'written'>, leeway: Leeway, count: number = operands.length): void {
    const { view, method } = this;
    const parameters = parametersFor(view, method, { declared, operands });
    const assigned = parameters ? undefined : withAssignments(view, declared, operands);
    if (assigned && (leeway.isChoosing || assignsVariables(view, declared, operands))) {
      this.assigns = true;
      // The forms take every `x = e` for a named argument, so they get no sure answer.
      if (!leeway.isChoosing) this.fits = all(this.fits, 'maybe');
      return this.pass({ declared, operands: assigned }, leeway, count);
    }
    if (!parameters)
      return leeway.tuples && mayTuple(view, declared, operands)
        ? this.passTuple(declared, operands, leeway)
        : this.fail();
    for (const [index, operand] of operands.slice(0, count).entries()) {
      const parameter = parameters[index];
      if (parameter)
        this.add({
          parameter,
          operand,
          ...fitOperand(view, this.variables, operand, this.typeOfParameter(parameter), leeway),
        });
    }
    if (count < operands.length) return;
    for (const parameter of declared.parameters.filter((each) => !each.repeated && !parameters.includes(each))) {
      this.defaults.push(parameter);
      const pattern = this.typeOfParameter(parameter);
      if (method.origin === 'copy')
        this.variables.constrain(parameterType(view, method, parameter, this.candidate.site), pattern);
      else if (!this.variables.hasSolution(pattern)) this.variables.obscure([pattern]);
    }
    // Scala 2 infers what it can after each list.
    if (view.version !== '3')
      for (const parameter of parameters) this.variables.settle(this.typeOfParameter(parameter));
  }

  private passTuple({ parameters: [parameter] }: ParameterList, tupled: readonly Operand[], leeway: Leeway): void {
    const types = tupled.map(({ value }) => widened(typeOfOperand(this.view, value)));
    const operand = { value: types.length > 0 ? tupleType(this.view, types) : standardType(this.view, 'scala.Unit') };
    if (!parameter) return;
    const { view, variables } = this;
    const wanted = this.typeOfParameter(parameter);
    const fit = fitOperand(view, variables, operand, wanted, leeway);
    const parts = fit.fits === 'no' && leeway.isSole ? tupleParts(valueTypeOf(wanted)) : undefined;
    if (parts?.length !== tupled.length) return this.add({ parameter, operand, tupled, ...fit });
    // The tuple is typed with the parameter's type expected, so each part is adapted by itself.
    const fits = tupled.map((each, index) => fitOperand(view, variables, each, parts[index] ?? UNKNOWN, leeway));
    const conversions = fits.flatMap((each) => each.conversions);
    this.add({ parameter, operand, tupled, fits: all(...fits.map((each) => each.fits)), conversions });
  }

  private add(passing: Passing): void {
    this.passings.push(passing);
    this.fits = all(this.fits, passing.fits);
  }

  private fail(): void {
    this.fits = 'no';
  }

  private readonly implicits = new Map<Parameter, Search>();

  /** Looks for the implicit arguments that the call does not pass by hand. It is costly, so it is done on demand. */
  findImplicits(position: Position, depth: number = 0): ReadonlyMap<Parameter, Search> {
    const parameters = listsWithEvidence(this.method).flatMap((list) => (isExplicit(list) ? [] : list.parameters));
    for (const { parameter } of this.passings) this.variables.settle(this.typeOfParameter(parameter));
    for (const parameter of parameters) {
      if (
        this.implicits.has(parameter) ||
        this.passings.some((each) => each.parameter === parameter) ||
        this.defaults.includes(parameter)
      )
        continue;
      const wanted = valueTypeOf(this.typeOfParameter(parameter));
      const search = (): Search => searchImplicit(this.view, wanted, position, this.variables, depth);
      const first = search();
      // On Scala 2, an implicit may decide a result that is then widened or converted to the expected type.
      const triesAgain =
        first.kind === 'none' && depth === 0 && this.view.version !== '3' && this.variables.forgetExpected();
      const last = triesAgain ? search() : first;
      this.implicits.set(parameter, last);
      // If the call compiles, the implicit that was not found has decided them.
      if (last.kind !== 'found' && last.kind !== 'unknown' && !parameter.default) this.variables.obscureOpen(wanted);
    }
    return this.implicits;
  }

  /** Scala 2 checks a declared bound last, so with an implicit for the expected type, `orNull` is inferred and rejected. */
  private breaksBound(position: Position): boolean {
    const { view, method, assumedResult } = this;
    if (assumedResult?.type.kind !== 'class' || isValueType(view, assumedResult.type)) return false;
    const wanted = listsWithEvidence(method).flatMap((list) => (isExplicit(list) ? [] : list.parameters));
    const isFound = (parameter: Parameter): boolean => {
      const assumed = substitute(this.typeOfParameter(parameter), [assumedResult.variable], [assumedResult.type]);
      return searchImplicit(view, assumed, position, new TypeVariables(view)).kind === 'found';
    };
    return wanted.length > 0 && wanted.every(isFound);
  }

  /** The type of the call, once all its lists are passed. Implicits are looked for only if they could change it. */
  result(position: Position): Type {
    if (this.passings.some(({ operand }) => isIllTyped(typeOfOperand(this.view, operand.value)))) return ILL_TYPED;
    if (this.breaksBound(position)) return ILL_TYPED;
    const pattern = this.resultPattern();
    if (isVague(pattern) || !this.variables.hasSolution(pattern)) this.findImplicits(position);
    return this.variables.solve(this.resultPattern());
  }
}

/** Several arguments become a tuple for a sole parameter, and on Scala 2 no argument becomes `()`. */
export function mayTuple(view: View, { parameters }: ParameterList, operands: readonly Operand[]): boolean {
  const [only, second] = parameters;
  const isPlain = operands.every(({ name, spliced }) => name === undefined && !spliced);
  return !!only && !second && !only.repeated && isPlain && (operands.length > 1 || view.version !== '3');
}

/** Replaces `x.type` and `x.T`, for the parameters that `typeOfValue` knows. */
function withArguments(view: View, type: Type, typeOfValue: (parameter: Parameter) => Type | undefined): Type {
  const valueOf = (path: Type | undefined): Type | undefined =>
    path?.kind === 'singleton' && typeof path.target === 'object' && 'byName' in path.target
      ? typeOfValue(path.target)
      : undefined;
  const dependsOnValue = (part: Type): boolean =>
    part.kind === 'singleton' || ('prefix' in part && part.prefix?.kind === 'singleton');
  if (!containsType(type, dependsOnValue)) return type;
  return mapType(type, (part) => {
    if (part.kind !== 'class' && part.kind !== 'abstract') return valueOf(part) ?? part;
    const prefix = valueOf(part.prefix);
    if (!prefix) return part;
    if (part.kind === 'class') return { ...part, prefix: prefix.kind === 'unknown' ? undefined : prefix };
    const member = memberOfType(view, prefix, part.definition.name, 'types');
    return member ? applyTo(typeOfBinding(view, member), part.args) : UNKNOWN;
  });
}
