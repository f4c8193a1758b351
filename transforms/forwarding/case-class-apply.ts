// A case class's `apply` cannot give up its defaults. Where a forwarder would take its calls, it gets a forwarder too.
import { Decline } from '../../src/model/fix';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { Modifier } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import {
  type View,
  declaredCount,
  headerOf,
  overlapOf,
  parameterType,
  resolveType,
  sameType,
  signaturePosition,
} from '../../src/semantics';
import type { Additions } from './additions';
import type { Erasures } from './erasures';
import { type Neighbour, obstacleTo } from './obstacles';
import type { Shortcut } from './shortcuts';
import { declareLists, passLists } from './signatures';

/** Whether `new` with the same arguments, written beside `sibling`, does just what the generated method does. */
function isPlainApply(view: View, method: Method, sibling: Method): boolean {
  const { origin, definition, lists, typeParameters, parameters } = method;
  if (origin !== 'apply' || method.owner !== sibling.owner || lists.length > 1 || typeParameters.length > 0)
    return false;
  const isRestricted = (headerOf(definition).constructorModifiers & (Modifier.Private | Modifier.Protected)) !== 0;
  const position = signaturePosition(sibling);
  return (
    !isRestricted &&
    declaredCount(definition, CONSTRUCTOR) === 1 &&
    parameters.every(
      (each) =>
        sameType(view, parameterType(view, method, each), resolveType(view, each.type.text, position)) === 'yes',
    )
  );
}

export class ApplyForwarders {
  private readonly added = new Set<Shortcut>();

  constructor(
    private readonly views: readonly View[],
    private readonly additions: Additions,
    private readonly erasures: Erasures,
  ) {}

  /** Returns the neighbour as the threatening forwarders will meet it: some of its shortcuts are now forwarders too. */
  protect(neighbour: Neighbour, threats: readonly Shortcut[], all: readonly Neighbour[]): Neighbour[] {
    const { method, shortcuts, template } = neighbour;
    const sibling = threats[0]?.holders[0];
    if (!sibling || !this.views.every((view) => isPlainApply(view, method, sibling))) return [neighbour];
    const positional = threats.filter(({ isPositional }) => isPositional);
    const isThreatened = ({ short, isPositional }: Shortcut): boolean =>
      isPositional &&
      positional.some((threat) =>
        this.views.some((view) => overlapOf(view, threat.short, short, threat.listIndex, template)?.within === 'no'),
      );
    const forwarded = shortcuts.filter(isThreatened);
    for (const shortcut of forwarded) if (!this.added.has(shortcut)) this.add(shortcut, sibling, all);
    return [
      { ...neighbour, shortcuts: shortcuts.filter((shortcut) => !forwarded.includes(shortcut)) },
      { ...neighbour, shortcuts: forwarded, keepsDefaults: false },
    ];
  }

  private add(shortcut: Shortcut, sibling: Method, neighbours: readonly Neighbour[]): void {
    const { short } = shortcut;
    if (obstacleTo(this.views, shortcut, neighbours) || this.erasures.reserve(short) > 0)
      throw new Decline(
        `the generated ${quoteMethod(shortcut.holders[0])} would lose calls; rename the written \`apply\``,
      );
    const { name } = short.definition;
    this.added.add(shortcut);
    this.additions.add(sibling, {
      header: `def apply${declareLists(short)}: ${name}`,
      body: `new ${name}${passLists(short, false)}`,
      standsFor: { original: shortcut.holders[0], omitted: shortcut.omitted, name: 'apply' },
    });
  }
}
