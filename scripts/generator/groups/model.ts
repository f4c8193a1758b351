// An overload group with its calls, before it is written down.
import type { Layout } from '../layout';
import type { Result, Type, Value } from './types';

/** `both` has an erasure clash and a default clash; `convert` has no fault. */
export type Kind = 'erasure' | 'result-only' | 'defaults' | 'both' | 'convert';

/** In `private` the methods and their calls are in one class; in `heir` the first overload is inherited. */
export type Owner =
  | 'object'
  | 'class'
  | 'trait'
  | 'case class'
  | 'value class'
  | 'implicit class'
  | 'generic class'
  | 'package object'
  | 'top level'
  | 'local class'
  | 'family'
  | 'heir'
  | 'enum'
  | 'given'
  | 'nested object'
  | 'private'
  | 'extension'
  | 'constructor';

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly default?: Value;
  /** The default in the override, where that has one of its own. */
  readonly overridingDefault?: Value;
  /** The parameter of an earlier list that the default is made from. */
  readonly defaultFrom?: Parameter;
}

export interface Alternative {
  readonly index: number;
  /** The parameter whose type sets it apart. Only an overload without parameters has none. */
  readonly key: Parameter | undefined;
  readonly lists: readonly (readonly Parameter[])[];
  readonly implicit: Parameter | undefined;
  readonly result: Result;
  readonly modifiers: string;
  /** In a family, what the subclass does with it. */
  readonly override: 'none' | 'implements' | 'replaces' | 'calls super';
  /** A call of an earlier alternative in its body. */
  readonly sibling?: Call;
}

export interface Call {
  readonly target: Alternative;
  /** A parameter that is missing here is left to its default or to implicit search. */
  readonly values: ReadonlyMap<Parameter, Value>;
  /** In a body, the caller's implicit parameter, if implicit search finds it. */
  readonly inherited?: Parameter;
  readonly style: 'plain' | 'named' | 'infix' | 'block' | 'eta' | 'typed eta' | 'placeholder' | 'type argument';
  /** How the key is passed: as it is, through a `val`, or as an expression whose type is not written anywhere. */
  readonly passing: 'direct' | 'stored' | 'hidden';
  readonly use: 'none' | 'ascribed' | 'member' | 'interpolated';
}

/** What the group is, apart from its alternatives. */
export interface Setting {
  /** The name of the trial, and of its package. */
  readonly trial: string;
  readonly kind: Kind;
  readonly owner: Owner;
  readonly name: string;
  readonly layout: Layout;
  readonly inferredResults: boolean;
}

export interface Group extends Setting {
  readonly alternatives: readonly Alternative[];
  readonly calls: readonly Call[];
}

export const parametersOf = ({ lists, implicit }: Alternative): Parameter[] => [
  ...lists.flat(),
  ...(implicit ? [implicit] : []),
];

/** The number of an override's body, from which its result is made. */
export const overrideNumber = ({ index }: Alternative): number => index + 10;
