// The calls that spell one name, by the methods that they may mean. Many findings can share a name, such as `apply`.
import type { Call } from '../../model/call';
import { addTo, distinct } from '../../model/collections';
import type { Method } from '../../model/method';
import type { View } from '../project';
import { calleeOf } from './callee';

/** Indexing types every receiver, while a search types only those that its filter lets through. */
const SEARCHES_BEFORE_INDEXING = 8;

/** The cost of many searches does not grow as groups times calls. */
export class CallIndex {
  private searches = 0;
  /** The positions in `calls`. Those of the calls without any candidate are under `undefined`. */
  private positions: Map<Method | undefined, number[]> | undefined;

  constructor(
    private readonly view: View,
    readonly calls: readonly Call[],
  ) {}

  /** In order. It may leave out the calls that have candidates, if none is among the methods and no conversion adds those. */
  mayMean(methods: readonly Method[], mayBeAdded: () => boolean): readonly Call[] {
    if (++this.searches <= SEARCHES_BEFORE_INDEXING || mayBeAdded()) return this.calls;
    const positions = (this.positions ??= this.index());
    return distinct([undefined, ...methods].flatMap((method) => positions.get(method) ?? []))
      .sort((one, other) => one - other)
      .flatMap((position) => this.calls[position] ?? []);
  }

  private index(): Map<Method | undefined, number[]> {
    const positions = new Map<Method | undefined, number[]>();
    for (const [position, call] of this.calls.entries()) {
      const candidates = this.view.project.guarded(call.file, () => calleeOf(this.view, call).candidates);
      if (candidates?.length === 0) addTo(positions, undefined, position);
      for (const { method } of candidates ?? []) addTo(positions, method, position);
    }
    return positions;
  }
}
