// Writes an override chain and its calls as Scala.
import type { Sources } from '../../compilers';
import { itemAt } from '../dice';
import { type Code, type Layout, callsObject, method, parameterList, sourceFile } from '../layout';
import type { Binding } from '../receivers';
import { type Call, type Chain, type Level, namesOf, positionsOf } from './model';

export interface Style {
  readonly layout: Layout;
  readonly isAbstract: boolean;
  /** The first level has a type parameter where the others have `Int`. */
  readonly isGeneric: boolean;
  /** The last level has no name. */
  readonly isAnonymous: boolean;
  /** Calls reach their instance through an expression whose type is not written. */
  readonly hiddenReceivers: ReadonlySet<Call>;
  /** These calls reach it as `bound`, through a pattern, a lambda or a `for`. */
  readonly bindings: ReadonlyMap<Call, Binding>;
}

/** A local of this name is in the way of a rename, if a parent has it as a parameter. */
export const LOCAL_NAME = 'width';

const literal = (chain: Chain, position: number, value: number): string =>
  chain.types[position] === 'String' ? `"${value}"` : `${value}`;

function inLists(chain: Chain, items: readonly (readonly [position: number, code: string])[]): string[][] {
  const lists = chain.firstList < chain.types.length ? [true, false] : [true];
  return lists.map((isFirst) =>
    items.filter(([position]) => position < chain.firstList === isFirst).map(([, code]) => code),
  );
}

const applied = (lists: readonly string[][]): string => lists.map((list) => `(${list.join(', ')})`).join('');

function readsOf(level: Level, index: number): string[] {
  const names = namesOf(level).toSorted();
  const [first, second, ...rest] = names;
  const ran = (reads: readonly (string | undefined)[]): string => `Trace.ran("level${index}", ${reads.join(', ')})`;
  switch (level.body) {
    case 'interpolated':
      return [ran([`s"$${first}"`, `s"\${${second}}"`, ...rest])];
    case 'shadowed':
      return [ran([`List(${first}).map(${second} => ${second}).head`, second, ...rest])];
    case 'matched':
      return [
        `val same = Option(${first}) match { case Some(\`${first}\`) => ${first}; case ${second} => ${second} }`,
        ran(['same', second, ...rest]),
      ];
    case 'local': {
      const local = names.includes(LOCAL_NAME) ? 'copy' : LOCAL_NAME;
      return [`val ${local} = ${first}`, ran([local, second, ...rest])];
    }
    default:
      return [ran(names)];
  }
}

function methodOf(chain: Chain, { layout, isAbstract, isGeneric }: Style, index: number): Code {
  const level = itemAt(chain.levels, index);
  const declared = level.parameters.map(({ name, default: value }, position): [number, string] => {
    const type = isGeneric && index === 0 && chain.types[position] === 'Int' ? 'N' : chain.types[position];
    return [position, `${name}: ${type}${value === undefined ? '' : ` = ${literal(chain, position, value)}`}`];
  });
  const scaladoc = layout.scaladoc
    ? `/** Level ${index}.\n${namesOf(level)
        .map((name) => `  * @param ${name} a size\n`)
        .join('')}  */\n`
    : '';
  const keyword = index > (isAbstract ? 1 : 0) ? 'override ' : '';
  const lists = inLists(chain, declared).map((list) => parameterList(layout, list));
  const header = `${scaladoc}${keyword}def resize${lists.join('')}: Unit`;
  if (index === 0 && isAbstract) return header;
  if (level.superCall === 'none') return method(header, 'resize', readsOf(level, index));
  const parentNames = namesOf(itemAt(chain.levels, index - 1));
  const passed = namesOf(level).map((name, position): [number, string] => [
    position,
    level.superCall === 'named' ? `${parentNames[position]} = ${name}` : name,
  ]);
  return method(header, 'resize', [...readsOf(level, index), `super.resize${applied(inLists(chain, passed))}`]);
}

export function filesOf(trial: string, chain: Chain, style: Style, calls: readonly Call[]): Sources {
  const { layout, isGeneric, isAbstract, isAnonymous, hiddenReceivers, bindings } = style;
  const typeOf = (level: number): string => (level === 0 && isGeneric ? 'Level0[Int]' : `Level${level}`);
  const hasNoName = (level: number): boolean => isAnonymous && level === chain.levels.length - 1;
  const definitions = chain.levels.map((_, index): Code => {
    const body = [methodOf(chain, style, index)];
    if (index === 0) return { head: `${isAbstract ? 'trait' : 'class'} Level0${isGeneric ? '[N]' : ''}`, body };
    const parent = typeOf(index - 1);
    return hasNoName(index)
      ? { head: 'object Last', body: [{ head: `val instance: ${parent} = new ${parent}`, body }] }
      : { head: `class Level${index} extends ${parent}`, body };
  });
  const reports = calls.map((call) => {
    const positions = positionsOf(chain, call);
    const args = call.args.map(({ name, value }, index): [number, string] => {
      const position = itemAt(positions, index);
      return [position, (name ? `${name} = ` : '') + literal(chain, position, value)];
    });
    const instance = hasNoName(call.instance) ? 'Last.instance' : `new ${typeOf(call.instance)}`;
    const binding = bindings.get(call);
    const receiver = binding ? 'bound' : hiddenReceivers.has(call) ? 'Trace.same(box).head' : 'box';
    const report = `Trace.report(${receiver}.resize${applied(inLists(chain, args))})`;
    return `locally { val box: ${typeOf(call.through)} = ${instance}; ${binding?.(report) ?? report} }`;
  });
  return {
    [`${trial}/Parent.scala`]: sourceFile(layout, trial, definitions.slice(0, 1)),
    [`${trial}/Heirs.scala`]: sourceFile(layout, trial, definitions.slice(1)),
    [`${trial}/Calls.scala`]: sourceFile(layout, trial, [callsObject(reports)]),
  };
}
