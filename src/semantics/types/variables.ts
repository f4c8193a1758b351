// Local type inference: the type parameters of a call become variables, which collect bounds and are then solved.
import type { TypeParameter } from '../../model/header';
import {
  ANYTHING,
  type Answer,
  type ParameterType,
  type Type,
  UNKNOWN,
  containsType,
  every,
  isVague,
  partsOf,
} from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { widened } from '../names/terms';
import type { View } from '../project';
import { PRIMITIVES, functionParts, standardNameOf, standardType } from '../standard/types';
import { lub, widestNumber } from './lub';
import { lambdaParameter, lowerBoundOf, upperBoundOf } from './resolve-type';
import { sameType } from './same-type';
import { applyTo, mapType, substitute } from './substitution';
import { isSubtype } from './subtyping';

/** The bounds of one variable, in the order in which they were found. */
interface Bound {
  readonly variable: TypeParameter;
  readonly side: 'lower' | 'upper';
  readonly type: Type;
  readonly origin: 'declared' | 'expected' | 'found';
}

type Relation = (sub: Type, sup: Type) => Answer;

const MAX_DEPTH = 8;
/** Variables that all bound each other have exponentially many paths between them. */
const MAX_STEPS = 200;

export class TypeVariables {
  private readonly variables = new Set<TypeParameter>();
  private bounds: Bound[] = [];
  /** Of the outermost `solution`. */
  private steps = 0;
  private origin: Bound['origin'] = 'found';
  private readonly unknownlyExpected = new Set<TypeParameter>();

  constructor(private readonly view: View) {}

  /** A new variable for each parameter, so that a recursive call does not take its caller's types for its own. */
  introduce(parameters: readonly ParameterType[], asSeen: (bound: Type) => Type): Type[] {
    const fresh = parameters.map((type) => ({ ...type, parameter: { ...type.parameter } }));
    const originals = parameters.map(({ parameter }) => parameter);
    for (const [index, { parameter: variable }] of fresh.entries()) {
      this.variables.add(variable);
      const declared = parameters[index];
      if (!declared || variable.parameters.length > 0) continue;
      const sides = {
        lower: lowerBoundOf(this.view, declared),
        upper: variable.upper && upperBoundOf(this.view, declared),
      };
      for (const side of ['lower', 'upper'] as const) {
        const type = sides[side];
        if (type)
          this.bounds.push({ variable, side, type: asSeen(substitute(type, originals, fresh)), origin: 'declared' });
      }
    }
    return fresh;
  }

  isVariable(type: Type): type is ParameterType {
    return type.kind === 'parameter' && this.variables.has(type.parameter);
  }

  occurIn(type: Type): boolean {
    return this.variables.size > 0 && containsType(type, (part) => this.isVariable(part));
  }

  /** Keeps the bounds that a question adds, unless its answer is `no`. */
  tentatively(ask: () => Answer): Answer {
    const { length } = this.bounds;
    const answer = ask();
    if (answer === 'no') this.bounds.length = length;
    return answer;
  }

  /** Keeps none of the bounds that some work adds. */
  probe<Result>(work: () => Result): Result {
    const { length } = this.bounds;
    const result = work();
    this.bounds.length = length;
    return result;
  }

  /** Makes `sub` conform to `sup`. Where that is in doubt, so are the variables that learnt nothing from it. */
  constrain(sub: Type, sup: Type): Answer {
    const { length } = this.bounds;
    const answer = this.tentatively(() => isSubtype(this.view, sub, sup, this));
    if (answer === 'maybe') this.obscure([sub, sup], length);
    return answer;
  }

  /** Records that something out of sight bounds the variables in some types. */
  obscure(types: readonly Type[], since: number = this.bounds.length): void {
    const informed = new Set(this.bounds.slice(since).map(({ variable }) => variable));
    const visit = (type: Type): void => {
      if (this.isVariable(type) && !informed.has(type.parameter)) {
        informed.add(type.parameter);
        this.add(type.parameter, 'lower', UNKNOWN);
      }
      partsOf(type).forEach(visit);
    };
    types.forEach(visit);
  }

  /** As `obscure`, for the variables that have no solution yet. */
  obscureOpen(type: Type): void {
    if (this.isVariable(type) && !this.hasSolution(type)) this.add(type.parameter, 'lower', UNKNOWN);
    for (const part of partsOf(type)) this.obscureOpen(part);
  }

  /** Does some work whose bounds come from the expected type. */
  expecting(work: () => void): void {
    this.origin = 'expected';
    work();
    this.origin = 'found';
  }

  /** Drops the bounds that came from the expected type, and says whether there were any. */
  forgetExpected(): boolean {
    const { length } = this.bounds;
    this.bounds = this.bounds.filter(({ origin }) => origin !== 'expected');
    return this.bounds.length < length;
  }

  /** Records that an expected type which is out of sight may bound the variables in a result. */
  mayBeExpected(result: Type): void {
    containsType(result, (part) => this.isVariable(part) && !this.unknownlyExpected.add(part.parameter));
  }

  /** Adds a bound without a look at the others. */
  add(variable: TypeParameter, side: Bound['side'], type: Type): void {
    this.bounds.push({ variable, side, type, origin: this.origin });
  }

  /** For `isSubtype`: its answer, if one of the two is a variable. */
  relate(sub: Type, sup: Type, conforms: Relation): Answer | undefined {
    if (this.variables.size === 0 || sup === ANYTHING) return undefined;
    if (sub === ANYTHING) return 'yes';
    if (this.isVariable(sup) && this.isVariable(sub) && sub.parameter === sup.parameter) return 'yes';
    if (this.isVariable(sup)) return this.bind(sup, 'lower', sub, conforms);
    return this.isVariable(sub) ? this.bind(sub, 'upper', sup, conforms) : undefined;
  }

  private bind(variable: ParameterType, side: Bound['side'], type: Type, conforms: Relation): Answer {
    const related = (one: Type, other: Type): Answer =>
      side === 'lower' ? conforms(one, other) : conforms(other, one);
    if (variable.args.length > 0) {
      const constructor =
        this.boundsOf(variable.parameter, 'lower')[0] ?? this.constructorOf(type, variable.args.length);
      if (!constructor) return PRIMITIVES.has(standardNameOf(widened(type))) ? 'no' : 'maybe';
      this.add(variable.parameter, 'lower', constructor);
      return related(type, applyTo(constructor, variable.args));
    }
    const known = this.boundsOf(variable.parameter, side, false);
    if (known.some((bound) => bound === type || sameType(this.view, bound, type) === 'yes')) return 'yes';
    this.add(variable.parameter, side, type);
    if (this.isVariable(type)) this.add(type.parameter, side === 'lower' ? 'upper' : 'lower', variable);
    return every(this.boundsOf(variable.parameter, side === 'lower' ? 'upper' : 'lower'), (bound) =>
      related(type, bound),
    );
  }

  /** The `Either[E, *]` of an `Either[E, A]`: a type without its last arguments. */
  private constructorOf(whole: Type, count: number): Type | undefined {
    const type = widened(whole);
    if (!('args' in type) || type.args.length < count) return undefined;
    if (type.args.length === count) return { ...type, args: [] };
    const parameters = Array.from({ length: count }, (_, index) => lambdaParameter(`*${index}`));
    const owner = 'definition' in type ? type.definition : undefined;
    const args = owner && parameters.map((parameter): Type => ({ kind: 'parameter', parameter, owner, args: [] }));
    return args && { kind: 'lambda', parameters, body: { ...type, args: [...type.args.slice(0, -count), ...args] } };
  }

  private boundsOf(variable: TypeParameter, side: Bound['side'], withDeclared: boolean = true): Type[] {
    return this.bounds
      .filter(
        (bound) => bound.variable === variable && bound.side === side && (withDeclared || bound.origin !== 'declared'),
      )
      .map(({ type }) => type);
  }

  /** The type that is both a lower and an upper bound. */
  private pinned(variable: TypeParameter): Type | undefined {
    const uppers = this.boundsOf(variable, 'upper');
    return this.boundsOf(variable, 'lower').find(
      (lower) => !this.isVariable(lower) && uppers.some((upper) => sameType(this.view, lower, upper) === 'yes'),
    );
  }

  /** What its bounds say of a variable: the least type above the lower ones, or else an upper one. */
  private solution(variable: TypeParameter): Type | undefined {
    this.steps = 0;
    const solution = this.solutionWithin(variable, []);
    return this.steps > MAX_STEPS ? UNKNOWN : solution;
  }

  /** `open` are the variables whose solutions wait for this one. */
  private solutionWithin(variable: TypeParameter, open: readonly TypeParameter[]): Type | undefined {
    if (open.includes(variable)) return undefined;
    if (open.length > MAX_DEPTH || ++this.steps > MAX_STEPS) return UNKNOWN;
    const solved = (types: readonly Type[]): Type[] =>
      types.flatMap((type) =>
        this.isVariable(type) && type.args.length === 0
          ? (this.solutionWithin(type.parameter, [...open, variable]) ?? [])
          : this.replace(type, (inner) => this.solutionWithin(inner, [...open, variable]) ?? UNKNOWN),
      );
    const pinned = this.pinned(variable);
    const lower = solved(pinned ? [pinned] : this.boundsOf(variable, 'lower'));
    if (pinned || variable.parameters.length > 0) return lower[0];
    const uppers = solved(this.boundsOf(variable, 'upper', false));
    const proper = lower.filter((type) => standardNameOf(type) !== 'scala.Nothing');
    if (proper.length > 0) return this.leastAbove(variable, proper);
    return uppers.find((one) => uppers.every((other) => isSubtype(this.view, one, other) !== 'no')) ?? lower[0];
  }

  /** Scala 2 widens numbers that are all arguments. Scala 3 widens only literals among repeated ones, which no type shows. */
  private leastAbove(variable: TypeParameter, lower: readonly Type[]): Type {
    const widest = widestNumber(lower);
    if (!widest) return lub(this.view, lower);
    if (this.view.version === '3') return UNKNOWN;
    const isDeclared = this.bounds.some(
      (bound) =>
        bound.variable === variable &&
        bound.side === 'lower' &&
        bound.origin === 'declared' &&
        standardNameOf(bound.type) !== 'scala.Nothing',
    );
    return isDeclared ? lub(this.view, lower) : widest;
  }

  private replace(type: Type, by: (variable: TypeParameter) => Type): Type {
    if (!this.occurIn(type)) return type;
    return mapType(type, (part) => (this.isVariable(part) ? applyTo(by(part.parameter), part.args) : part));
  }

  hasSolution(type: Type): boolean {
    return !containsType(type, (part) => this.isVariable(part) && !this.solution(part.parameter));
  }

  /** Holds each variable of a type to the solution that it has by now. */
  settle(type: Type): void {
    this.replace(type, (variable) => {
      const solution = this.solution(variable);
      if (solution && standardNameOf(solution) !== 'scala.Nothing' && !this.pinned(variable))
        for (const side of ['lower', 'upper'] as const) this.add(variable, side, solution);
      return UNKNOWN;
    });
  }

  /** A variable without bounds is `Nothing` where the type is covariant in it. Elsewhere, what follows may still decide. */
  solve(type: Type): Type {
    const withVariance = (part: Type, isCovariant: boolean): Type => {
      if (!this.occurIn(part)) return part;
      if (part.kind === 'class') {
        const { typeParameters } = headerOf(part.definition);
        const args = part.args.map((arg, index) =>
          withVariance(arg, isCovariant && typeParameters[index]?.variance === '+'),
        );
        return { ...part, args };
      }
      const free = isCovariant && this.isVariable(part) ? standardType(this.view, 'scala.Nothing') : UNKNOWN;
      return this.replace(part, (variable) => this.solution(variable) ?? free);
    };
    return withVariance(type, true);
  }

  /**
   * A parameter's type as the expected type of its argument. A variable says something only where it is pinned or has
   * an upper bound, or where a function literal needs the types of its parameters.
   */
  prototype(type: Type, isInput: boolean = false): Type {
    const parts = functionParts(type);
    if (parts && type.kind === 'class' && !isInput && this.occurIn(type))
      return {
        ...type,
        args: [...parts.parameters.map((each) => this.prototype(each, true)), this.prototype(parts.result)],
      };
    return this.replace(type, (variable) => {
      const lower = this.boundsOf(variable, 'lower');
      if (this.pinned(variable) || variable.parameters.length > 0) return this.solution(variable) ?? UNKNOWN;
      if (isInput) return this.solution(variable) ?? UNKNOWN;
      const upper = this.boundsOf(variable, 'upper').findLast((bound) => !this.occurIn(bound));
      const isUnknown =
        this.unknownlyExpected.has(variable) ||
        this.boundsOf(variable, 'upper').length > 0 ||
        lower.some((bound) => isVague(bound) || functionParts(widened(bound)));
      return upper ?? (isUnknown ? UNKNOWN : ANYTHING);
    });
  }
}

/** Whether a type fits a pattern for some types of a method's type parameters, and the pattern with those. */
export function fitToPattern(
  view: View,
  actual: Type,
  pattern: Type,
  parameters: readonly ParameterType[],
): { fits: Answer; solved: Type } {
  const variables = new TypeVariables(view);
  const open = substitute(
    pattern,
    parameters.map(({ parameter }) => parameter),
    variables.introduce(parameters, (bound) => bound),
  );
  return { fits: variables.constrain(actual, open), solved: variables.solve(open) };
}

/** Whether an argument of the type gives a type parameter a lower bound. One that is only a function's input gets none. */
export function boundsFromBelow(type: Type, parameter: TypeParameter, direction: number = 1): boolean {
  if (type.kind === 'parameter' && type.parameter === parameter) return direction >= 0 || type.args.length > 0;
  const declared = type.kind === 'class' ? headerOf(type.definition).typeParameters : [];
  const signOf = (index: number): number => ({ '+': 1, '-': -1, '': 0 })[declared[index]?.variance ?? ''];
  return partsOf(type).some((part, index) => boundsFromBelow(part, parameter, direction * signOf(index)));
}
