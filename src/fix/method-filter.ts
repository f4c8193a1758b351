// `--method`: which groups a run is about, and the conversions that it asks for.
import { distance } from 'fastest-levenshtein';
import { distinct } from '../model/collections';
import { ScalaOverloadsError } from '../model/error';
import { type Finding, locateMethod } from '../model/finding';
import { CONSTRUCTOR, explicitLists, isWritten, symbolOf } from '../model/method';
import { type SourceFile, isPrivate } from '../model/outline';
import { enumerate } from '../model/wording';
import { labelMethod } from '../rules/rule';
import {
  type Alternative,
  type Group,
  type Project,
  alternativesOf,
  ancestorsOf,
  declaredCount,
  groupsIn,
  isMerged,
  methodNamesOf,
  ownersIn,
} from '../semantics';

/** `*` is any name, or any part of one. A name that is only symbols, such as `*:`, stands for itself. */
function toRegExp(pattern: string): RegExp {
  const segments = pattern.replaceAll('`', '').split('.');
  const sources = segments.map((segment) => {
    const escaped = segment.replace(/[\\^$*+?()[\]{}|]/g, '\\$&');
    return segment === '*' || /\w/.test(segment) ? escaped.replaceAll('\\*', '[^.]*') : escaped;
  });
  return new RegExp(`(?:^|\\.)${sources.join('\\.')}$`);
}

const isWildcard = (pattern: string): boolean => /(?:^|[\w.])\*$|\*[\w.]/.test(pattern);

/**
 * A name without its owner takes a family once, where its overloads are introduced. A wildcard also passes over what is
 * plainly no group to merge: constructors, and a method whose only namesakes are inherited, take no argument, or are
 * private helpers of it.
 */
function asksFor(pattern: string, own: readonly Alternative[]): boolean {
  const introduced = own.filter(({ overridden }) => !overridden.some(({ method }) => isWritten(method)));
  if (!isWildcard(pattern)) return pattern.includes('.') || introduced.length > 0;
  const takesArguments = ({ method }: Alternative): boolean =>
    method.name !== CONSTRUCTOR && explicitLists(method).some(({ parameters }) => parameters.length > 0);
  const merged = introduced.filter(takesArguments);
  return merged.length > 1 && merged.filter(({ method }) => !isPrivate(method)).length !== 1;
}

export class MethodFilter {
  private readonly patterns: ReadonlyMap<string, RegExp>;

  constructor(patterns: readonly string[]) {
    this.patterns = new Map(patterns.map((pattern) => [pattern, toRegExp(pattern)]));
  }

  private patternsFor(symbol: string): string[] {
    return [...this.patterns].filter(([, expression]) => expression.test(symbol)).map(([pattern]) => pattern);
  }

  /** A group goes by the template in which it meets, and by those that declare its methods. */
  includes({ owner, name, methods }: Group): boolean {
    return distinct([owner, ...methods.map((method) => method.owner)]).some(
      (each) => this.patternsFor(symbolOf(each, name)).length > 0,
    );
  }

  /** Throws if a pattern names no method of the project. */
  verify(project: Project): void {
    const owners = project.files.flatMap(ownersIn);
    const declared = owners.flatMap((owner) => [...methodNamesOf(owner)].map((name) => symbolOf(owner, name)));
    for (const [pattern, expression] of this.patterns) {
      if (pattern === '*' || declared.some((symbol) => expression.test(symbol))) continue;
      const name = pattern.slice(pattern.lastIndexOf('.') + 1);
      const heirs = owners.filter((owner) => expression.test(symbolOf(owner, name)));
      if (
        heirs.some((heir) =>
          ancestorsOf(project.mainViewOf(heir.file), heir).classes.some((each) =>
            [...methodNamesOf(each)].includes(name),
          ),
        )
      )
        continue;
      const suffix = (symbol: string): string => symbol.split('.').slice(-pattern.split('.').length).join('.');
      const ranked = distinct(declared)
        .map((symbol) => ({ symbol, far: distance(pattern, suffix(symbol)) }))
        .sort((one, other) => one.far - other.far);
      const nearest = enumerate(ranked.slice(0, 3).map(({ symbol }) => symbol));
      throw new ScalaOverloadsError(
        `--method ${pattern} names no method of this project${nearest && `; the nearest: ${nearest}`}`,
      );
    }
  }

  /** The overloads of a file that are named, as findings without a fault. `methods` are all alternatives that Scala source declares. */
  conversionsIn(project: Project, file: SourceFile): Finding[] {
    const view = project.mainViewOf(file);
    return groupsIn(project, file).flatMap(({ owner, name }): Finding | [] => {
      const patterns = this.patternsFor(symbolOf(owner, name));
      const mayAsk = (pattern: string): boolean => !isWildcard(pattern) || declaredCount(owner, name) > 1;
      if (!patterns.some(mayAsk)) return [];
      const alternatives = alternativesOf(view, owner, name).filter(({ method }) => isWritten(method));
      const own = alternatives.filter(({ method }) => method.owner === owner);
      const [first] = own;
      const isDone = alternatives.some(({ method }) => isMerged(method) && (method.owner === owner || own.length < 2));
      if (!first || alternatives.length < 2 || isDone || !patterns.some((pattern) => asksFor(pattern, own))) return [];
      const methods = alternatives.map(({ method }) => method);
      const labels = methods.slice(0, 8).map((method) => labelMethod(method, ''));
      const message = `\`${name}\` has ${methods.length} overloads to convert`;
      return {
        rule: 'conversion',
        level: 'info',
        version: view.version,
        owner,
        name,
        methods,
        at: locateMethod(first.method),
        message,
        labels,
        notes: [],
        guesses: [],
        advice: 'leave them as they are',
      };
    });
  }
}
