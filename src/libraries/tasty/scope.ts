// What a signature can refer to. TASTy refers by address, and a declaration by name, which an inner name may hide.
import type { Tree } from './trees';

/** One clause of type or value parameters, by the address of each. */
interface Clause {
  readonly names: ReadonlyMap<string, string>;
  /** The names with which it hides those of outer clauses. */
  readonly hides: ReadonlySet<string>;
}

export interface Binding {
  /** From `keyOf`. */
  readonly key: string;
  readonly name: string;
}

export interface EnclosingClass {
  readonly name: string;
  readonly address: number;
  readonly typeParameters: ReadonlySet<string>;
}

/** A parameter is a tree of its own, or one of those that the type of a lambda lists. */
export function keyOf(address: number, index: number = -1): string {
  return `${address}:${index}`;
}

export class Scope {
  static readonly TOP = new Scope([], [], []);

  /** Each from the inside out. */
  private constructor(
    private readonly types: readonly Clause[],
    private readonly values: readonly Clause[],
    readonly classes: readonly EnclosingClass[],
  ) {}

  withTypes(bindings: readonly Binding[]): Scope {
    return bindings.length === 0 ? this : new Scope([clauseOf(bindings), ...this.types], this.values, this.classes);
  }

  /** A constructor repeats the type parameters of its class, and a lower bound those of the upper one. */
  withCopies(bindings: readonly Binding[]): Scope {
    return new Scope([{ ...clauseOf(bindings), hides: new Set() }, ...this.types], this.values, this.classes);
  }

  withValues(bindings: readonly Binding[]): Scope {
    return new Scope(this.types, [clauseOf(bindings), ...this.values], this.classes);
  }

  insideClass(definition: Tree, name: string, parameters: readonly Binding[]): Scope {
    const enclosing = { name, address: definition.start, typeParameters: new Set(parameters.map(({ name }) => name)) };
    return new Scope(this.withTypes(parameters).types, this.values, [enclosing, ...this.classes]);
  }

  /** `undefined` if the parameter is hidden here, or belongs to something else. */
  typeName(key: string): string | undefined {
    return visibleName(this.types, key);
  }

  valueName(key: string): string | undefined {
    return visibleName(this.values, key);
  }

  hasTypeNamed(name: string): boolean {
    return this.types.some(({ hides }) => hides.has(name));
  }
}

function clauseOf(bindings: readonly Binding[]): Clause {
  return {
    names: new Map(bindings.map(({ key, name }) => [key, name])),
    hides: new Set(bindings.map(({ name }) => name)),
  };
}

function visibleName(clauses: readonly Clause[], key: string): string | undefined {
  const depth = clauses.findIndex(({ names }) => names.has(key));
  const name = clauses[depth]?.names.get(key);
  return name === undefined || clauses.slice(0, depth).some(({ hides }) => hides.has(name)) ? undefined : name;
}
