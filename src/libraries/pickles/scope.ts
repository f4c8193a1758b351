import type { LibraryType } from '../declarations';
import type { Pickle } from './entries';
import type { PickledSymbol } from './symbols';

/** What a symbol means inside the declaration or the type that binds it. */
export type Binding =
  /** A class around the place. */
  | { readonly kind: 'class' }
  | { readonly kind: 'parameter'; readonly name: string }
  /** A parameter of a type lambda that is applied: it stands for the type at `entry`, as read in `scope`. */
  | { readonly kind: 'argument'; readonly entry: number; readonly scope: Scope }
  /** Bound by `forSome`, and met again inside its own bounds. */
  | { readonly kind: 'recursive' };

const UNKNOWN: LibraryType = { kind: 'unknown' };

/** The bindings around a place, the innermost first. */
export class Scope {
  constructor(
    private readonly pickle: Pickle,
    private readonly own?: { readonly symbol: PickledSymbol; readonly binding: Binding; readonly outer: Scope },
  ) {}

  with(symbol: PickledSymbol, binding: Binding): Scope {
    return new Scope(this.pickle, { symbol, binding, outer: this });
  }

  bindingOf(wanted: PickledSymbol): Binding | undefined {
    return this.find((symbol) => symbol === wanted)?.binding;
  }

  hasParameter(name: string): boolean {
    return this.parameterCalled(name) !== undefined;
  }

  /** No name leads to a parameter that an inner namesake hides, which an inferred type can mention. */
  parameterType(symbol: PickledSymbol, name: string): LibraryType {
    return name !== '_' && this.parameterCalled(name) === symbol ? { kind: 'parameter', name } : UNKNOWN;
  }

  private parameterCalled(name: string): PickledSymbol | undefined {
    return this.find((_, binding) => binding.kind === 'parameter' && binding.name === name)?.symbol;
  }

  private find(test: (symbol: PickledSymbol, binding: Binding) => boolean): Scope['own'] {
    let link = this.own;
    for (; link !== undefined && !test(link.symbol, link.binding); link = link.outer.own) this.pickle.spend(1);
    return link;
  }
}
