// Where a fault between alternatives is reported: once, in the template in which they first come together.
import { type Finding, type Location, locate, locateMethod } from '../../model/finding';
import { CONSTRUCTOR, type Method } from '../../model/method';
import { type Definition, isCompiled, nameSpan } from '../../model/outline';
import { quoteClass, quoteMethod } from '../../model/wording';
import { type View, ancestorsOf, derivesFrom } from '../../semantics';
import { labelMethod } from '../rule';

const MAX_LABELS = 8;

/** Whether two methods first come together in this template, so that a fault between them is its own and no parent's. */
export function meetIn(view: View, owner: Definition, one: Method, other: Method): boolean {
  if (one.owner === owner || other.owner === owner) return true;
  return !ancestorsOf(view, owner).parents.some(
    (parent) => derivesFrom(view, parent, one.owner) && derivesFrom(view, parent, other.owner),
  );
}

/** Whether some two of these override chains have not met in a parent already. */
export function firstMeetIn(view: View, owner: Definition, chains: readonly (readonly Method[])[]): boolean {
  const areNew = (one: readonly Method[], other: readonly Method[]): boolean =>
    one !== other && one.every((mine) => other.every((theirs) => meetIn(view, owner, mine, theirs)));
  const sample = chains.slice(0, 50);
  return sample.some((one) => sample.some((other) => areNew(one, other)));
}

/** The second of those that the template declares, as the compilers have it; else the one; else the template. */
export function placeAmong(owner: Definition, methods: readonly Method[]): Location {
  const own = methods.filter((method) => method.owner === owner);
  const written = own.filter(({ origin }) => origin === 'def');
  const method = (written.length === own.length ? own[1] : undefined) ?? written[0] ?? own.at(-1);
  return method
    ? locateMethod(method)
    : locate(owner.file, owner.name ? nameSpan(owner) : { start: owner.start, end: owner.headerEnd });
}

/** "overloads of `f`" or "constructors of `C`". */
export function describeOverloads(owner: Definition, name: string): string {
  return name === CONSTRUCTOR ? `constructors of \`${owner.name}\`` : `overloads of \`${name}\``;
}

/** Notes that name the methods of libraries, at which no label can point. */
export function describeInherited(methods: readonly Method[]): string[] {
  return methods
    .filter((method) => isCompiled(locateMethod(method).file))
    .slice(0, MAX_LABELS)
    .map((method) => `${quoteMethod(method)} is inherited from ${quoteClass(method.owner)}`);
}

/** The parts of a finding that say where it is. `say` gives what a method's label says of it, as a predicate. */
export function describeMeeting(
  view: View,
  owner: Definition,
  methods: readonly Method[],
  say: (method: Method) => string,
): Pick<Finding, 'version' | 'owner' | 'name' | 'methods' | 'at' | 'labels'> {
  const at = placeAmong(owner, methods);
  const labels = methods
    .filter((method) => !isCompiled(locateMethod(method).file))
    .slice(0, MAX_LABELS)
    .map((method) =>
      labelMethod(
        method,
        `${method.owner === owner ? '' : `inherited from \`${method.owner.name}\`, it `}${say(method)}`,
      ),
    );
  if (!labels.some(({ file, start }) => file === at.file && start === at.start))
    labels.push({ ...at, message: methods.length === 2 ? 'inherits both' : 'inherits them' });
  return { version: view.version, owner, name: methods[0]?.name ?? '', methods, at, labels };
}
