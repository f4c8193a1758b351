import type { Finding } from '../../src/model/finding';
import type { Method } from '../../src/model/method';
import type { View } from '../../src/semantics';
import type { Style } from '../support/style';
import type { Home } from './home';
import type { Results } from './results';
import type { Selection } from './selection';
import type { Shape } from './shape';
import type { FoundCalls } from './uses';
import type { Overlap, Variant } from './variants';

/** All that is decided about a merge before any of it is written. */
export interface Plan extends Selection {
  readonly form: 'magnet' | 'typeclass';
  readonly finding: Finding;
  readonly view: View;
  readonly calls: FoundCalls;
  readonly style: Style;
  readonly shape: Shape;
  readonly home: Home;
  readonly results: Results;
  readonly variants: readonly Variant[];
  readonly overlaps: readonly Overlap[];
  /** The neighbours that take as many arguments as the merged method. */
  readonly closeNeighbours: readonly Method[];
  /** The access modifier of the merged method. */
  readonly access: string;
  /** The name of the magnet or typeclass. */
  readonly typeName: string;
  /** What the names of the conversions or instances start with. */
  readonly casePrefix: string;
  /** The name of the parameter that stands for those in which the overloads differ. */
  readonly parameterName: string;
  /** The keyword of the merged method's implicit list. */
  readonly implicitKeyword: 'implicit' | 'using';
  /** A call that names its conversion or instance reads badly, so that is for when no other plan works. */
  readonly namesCases: boolean;
  /** For each overload, the word that sets it apart and its new name. */
  readonly renamed: ReadonlyMap<Method, { readonly suffix: string; readonly name: string }>;
}
