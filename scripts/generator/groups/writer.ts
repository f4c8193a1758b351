// Writes a group's methods and calls as Scala: as they were drawn, or as a twin that compiles.
import { type Code, method, parameterList } from '../layout';
import type { Binding } from '../receivers';
import { valueIn } from './calls';
import { type Alternative, type Call, type Group, type Parameter, overrideNumber, parametersOf } from './model';
import { UNIT, type Value, isByName, isOpaque, isRepeated } from './types';

/** How a call reaches the method. */
export interface Route {
  /** A statement that must come first, such as an import. */
  readonly prelude?: string;
  readonly receiver?: string;
  /** Gives the receiver its value, where no prelude does. */
  readonly binding?: Binding;
  /** The name that an import has given the method. */
  readonly alias?: string;
}

/**
 * In a twin each alternative wraps its result in a class of its own, which parts their erasures and leaves the choice
 * between them as it is. Only the first keeps its defaults; calls of the others pass those values.
 */
export class GroupWriter {
  constructor(
    readonly group: Group,
    private readonly isTwin: boolean,
  ) {}

  named(name: string): GroupWriter {
    return new GroupWriter({ ...this.group, name }, this.isTwin);
  }

  /** The alternative as its owner declares it. */
  declaration(alternative: Alternative): Code {
    const { index, override, sibling, modifiers, lists } = alternative;
    const parameters = lists.flat().map(({ name }) => `\n  * @param ${name} the ${name}`);
    const scaladoc = this.group.layout.scaladoc ? `/** Overload ${index}.${parameters.join('')}\n  */\n` : '';
    const header = scaladoc + this.header(alternative, modifiers, (parameter) => parameter.default);
    if (override === 'implements') return header;
    const trace = this.trace(alternative, `body${index}`);
    if (this.group.owner === 'constructor')
      return method(header, 'this', ['this()', trace, ...(this.isTwin ? ['Trace.use(apart)'] : [])]);
    const statements = [trace, ...(sibling ? [`Trace.use(${this.expression(sibling, {})})`] : [])];
    return this.withBody(alternative, header, statements, index);
  }

  override(alternative: Alternative): Code {
    const { index, override, modifiers, lists } = alternative;
    const keyword = override === 'implements' && index % 2 === 0 ? '' : 'override ';
    const header = this.header(alternative, keyword + modifiers, (parameter) => parameter.overridingDefault);
    const passed = lists.map(
      (list) => `(${list.map(({ name, type }) => (isRepeated(type) ? `${name}: _*` : name)).join(', ')})`,
    );
    const statements = [this.trace(alternative, `override${index}`)];
    if (override === 'calls super') statements.push(`Trace.use(super.${this.group.name}${passed.join('')})`);
    return this.withBody(alternative, header, statements, overrideNumber(alternative));
  }

  /** A statement, on one line, that makes a call and prints what it did. */
  report(call: Call, route: Route): string {
    const { key } = call.target;
    const stored = key && call.passing === 'stored' ? `val argument = ${valueIn(call, key).code}` : undefined;
    const expression = this.expression(call, route);
    const report =
      this.group.owner === 'constructor' ? `Trace.report(Trace.use(${expression}))` : `Trace.report(${expression})`;
    const statements = [route.prelude, stored, report].filter((each) => each !== undefined);
    const statement = statements.length > 1 ? `locally { ${statements.join('; ')} }` : report;
    return route.binding?.(statement) ?? statement;
  }

  private hasDefaults({ index }: Alternative): boolean {
    return !this.isTwin || index === 0 || this.group.kind === 'erasure';
  }

  private resultType({ index, result }: Alternative): string {
    return this.isTwin ? `Apart${index}[${result.text}]` : result.text;
  }

  private header(
    alternative: Alternative,
    modifiers: string,
    defaultOf: (parameter: Parameter) => Value | undefined,
  ): string {
    const { owner, name, layout, inferredResults } = this.group;
    const declare = (parameter: Parameter): string => {
      const value = this.hasDefaults(alternative) ? defaultOf(parameter) : undefined;
      return `${parameter.name}: ${parameter.type.text}${value ? ` = ${value.code}` : ''}`;
    };
    const implicits = alternative.implicit ? [declare(alternative.implicit)] : [];
    if (this.isTwin && owner === 'constructor') implicits.push(`apart: ${this.resultType(alternative)}`);
    const lists = alternative.lists.map((list) => parameterList(layout, list.map(declare)));
    if (implicits.length > 0) lists.push(parameterList(layout, implicits, layout.using ? 'using' : 'implicit'));
    if (owner === 'constructor') return `${modifiers}def this${lists.join('')}`;

    // Scala 3 bridges a method to every inherited overload of an opaque type that erases alike, whatever it returns.
    const needsName =
      this.isTwin && (owner === 'family' || owner === 'heir') && alternative.key && isOpaque(alternative.key.type);
    const annotation = needsName
      ? `@annotation.targetName("apart${alternative.index}${name.replace(/\W/g, '')}") `
      : '';
    const generic = alternative.key?.type.generic;
    const typeParameters = generic ? `[${generic.parameter}]` : '';
    const result = inferredResults ? '' : `: ${this.resultType(alternative)}`;
    // An operator would take the colon for a part of its name.
    const gap = /^\W+$/.test(name) && result ? ' ' : '';
    return owner === 'extension'
      ? `extension ${typeParameters}${lists[0]} ${modifiers}def ${name}${lists.slice(1).join('') || gap}${result}`
      : `${annotation}${modifiers}def ${name}${typeParameters}${lists.join('')}${result}`;
  }

  private trace(alternative: Alternative, body: string): string {
    const reads = parametersOf(alternative).flatMap(({ name, type }) =>
      isByName(type) ? [name, name] : [type.show?.(name) ?? name],
    );
    return `Trace.ran(${[`"${body}"`, ...reads].join(', ')})`;
  }

  private withBody(alternative: Alternative, header: string, statements: readonly string[], body: number): Code {
    const { code } = alternative.result.of(body);
    const result = this.isTwin
      ? [`new ${this.resultType(alternative)}(${code})`]
      : alternative.result === UNIT
        ? []
        : [code];
    return method(header, this.group.owner === 'extension' ? '' : this.group.name, [...statements, ...result]);
  }

  private argument(call: Call, parameter: Parameter): string {
    const { code } = valueIn(call, parameter);
    if (parameter !== call.target.key) return call.values.has(parameter) ? code : this.spelledOut(parameter, code);
    return { direct: code, stored: 'argument', hidden: `Trace.same(${code}).head` }[call.passing];
  }

  private spelledOut({ type }: Parameter, code: string): string {
    return isByName(type) ? code : `(${code}: ${type.text})`;
  }

  private argumentLists(call: Call): string[] {
    const { target, values, style } = call;
    const isPassed = (parameter: Parameter): boolean =>
      values.has(parameter) || (parameter.default !== undefined && !this.hasDefaults(target));
    const lists = target.lists.map((list) => {
      const written = list.filter(isPassed).map((parameter, position) => {
        const code = style === 'placeholder' && parameter === target.key ? '_' : this.argument(call, parameter);
        return style === 'named' || list[position] !== parameter ? `${parameter.name} = ${code}` : code;
      });
      return `(${(style === 'named' ? written.toReversed() : written).join(', ')})`;
    });
    const { implicit } = target;
    if (!implicit || call.inherited || !isPassed(implicit)) return lists;
    const mark = this.group.owner === 'constructor' ? ', implicitly' : '';
    return [...lists, `(${this.group.layout.using ? 'using ' : ''}${this.argument(call, implicit)}${mark})`];
  }

  private application(call: Call, { receiver, alias }: Route): string {
    const { owner, name } = this.group;
    const { key } = call.target;
    const lists = this.argumentLists(call);
    if (owner === 'constructor') return `new Store${lists.join('')}`;
    if (owner === 'extension') return `${lists[0]}.${name}${lists.slice(1).join('')}`;
    const reference = receiver ? `${receiver}.${name}` : (alias ?? name);
    // Without a type checker, `list.head(x)` cannot be told from a call of `head`.
    const callee = name === 'apply' && receiver && !/^\(new |\.head$/.test(receiver) ? receiver : reference;
    const argument = key ? this.argument(call, key) : '';
    switch (call.style) {
      case 'infix':
        if (!receiver) return callee + lists.join('');
        return name.endsWith(':') ? `((${argument}) ${name} ${receiver})` : `(${receiver} ${name} (${argument}))`;
      case 'block':
        return `${reference} { ${argument} }`;
      case 'eta':
        return `List(${argument}).map(${reference}).head`;
      case 'typed eta':
        return `{ val function: ((${key?.type.text})) => ${this.resultType(call.target)} = ${reference} ; function }.apply(${argument})`;
      case 'placeholder':
        return `List(${argument}).map(${callee}${lists.join('')}).head`;
      case 'type argument':
        return `${reference}[${key?.type.generic?.argument}]${lists.join('')}`;
      default:
        return callee + lists.join('');
    }
  }

  private expression(call: Call, route: Route): string {
    const { result } = call.target;
    const value = this.application(call, route) + (this.isTwin && this.group.owner !== 'constructor' ? '.value' : '');
    return {
      none: value,
      // An operator would take the colon for a part of its name.
      ascribed: `(${value}${/[<:]$/.test(value) ? ' ' : ''}: ${result.text})`,
      member: value + result.member?.code,
      interpolated: `s"""\${${value}}"""`,
    }[call.use];
  }
}
