// The values of the properties and variables that one Gradle project sees.
import { distinct } from '../../../model/collections';
import { namesScalaVersion, seriesOf } from '../version-set';

/** Stands for a value from outside the build. Unlike a `?`, no property with a telling name can make up for it. */
const FROM_OUTSIDE = '!';

export type Assignment = readonly [name: string, value: string];

const ASSIGNMENT = /([\w.-]+)["'\]]*(?:: *String)?[ \t]*[=:](?!=)[ \t]*([^\n,;]+)/g;
const SPLICE = /\$\{([^}]+)\}|\$([A-Za-z_](?:\w|\.(?=[A-Za-z]))*)/;
const LOOKUP = /^\(*[\w.]*[pP]roperty\(["']([\w.-]+)["']\)/;
const OUTSIDE = /\bSystem\.|\b(?:environmentVariable|systemProperty|readText)\b|\.text\b/;
const FALLBACK = /^(.*?)\s*\?:\s*(.*)$/;
const CHOICE = /^.*?\s\?\s+(.*?)\s+:\s+(.*)$|^if\s*\(.*\)\s+(.*?)\s+else\s+(.*)$/;
const MAX_EXPANSIONS = 6;

export function assignmentsIn(text: string): Assignment[] {
  return [...text.matchAll(ASSIGNMENT)].map(([, name = '', value = '']) => [
    name,
    value.replace(/\s+\}[\s}]*$/, '').trim(),
  ]);
}

export class Properties {
  private named: readonly string[] | undefined;

  /** `given` are those of the `gradle.properties` files, and `assigned` those of scripts and the catalogue. */
  constructor(
    private readonly given: readonly Assignment[],
    private readonly assigned: readonly Assignment[],
  ) {}

  /** The strings that an expression may give: a literal, perhaps with splices, a property, or a property's default. */
  expand(expression: string, outer: readonly string[] = []): string[] {
    if (outer.length > MAX_EXPANSIONS) return ['?'];
    const text = expression.trim();
    const within = [...outer, text];
    const literal = /^(["'])((?:(?!\1).)*)\1\)*$/.exec(text)?.[2] ?? (/^\d[\w.-]*$/.test(text) ? text : undefined);
    if (literal !== undefined) {
      const [splice, braced, bare = ''] = SPLICE.exec(literal) ?? [];
      if (splice === undefined) return [literal];
      return this.expand(braced ?? bare, within).flatMap((value) =>
        this.expand(`"${literal.replace(splice, () => value)}"`, within),
      );
    }
    if (OUTSIDE.test(text)) return [FROM_OUTSIDE];
    const [, first, fallback] = FALLBACK.exec(text) ?? [];
    if (first !== undefined && fallback !== undefined) return this.withFallback(first, fallback, within);
    const branches = CHOICE.exec(text)?.slice(1).filter(Boolean);
    if (branches) return branches.flatMap((branch) => this.expand(branch, within));
    const name = LOOKUP.exec(text)?.[1] ?? /^([\w.-]+?)(?:\.get\(\))?\)*$/.exec(text)?.[1];
    const values = name === undefined ? [] : this.valuesOf(name, within);
    return values.length > 0 ? distinct(values.flatMap((value) => this.expand(value, within))) : ['?'];
  }

  /** The values of properties whose name says that they are the Scala version. */
  namedReleases(): readonly string[] {
    return (this.named ??= [...this.given, ...this.assigned]
      .filter(([name]) => namesScalaVersion(name.replace(/^(?:(?:ext|versions|project)\.|default)/, '')))
      .flatMap(([, value]) => this.expand(value))
      .filter(isTelling));
  }

  /** The fallback counts unless a `gradle.properties` sets the property. */
  private withFallback(first: string, fallback: string, within: readonly string[]): string[] {
    const name = LOOKUP.exec(first)?.[1];
    if (name === undefined) return [first, fallback].flatMap((each) => this.expand(each, within));
    const values = this.valuesOf(name, within).filter((value) => LOOKUP.exec(value)?.[1] !== name);
    const isGiven = this.given.some(([key]) => key === name);
    return (isGiven ? values : [...values, fallback]).flatMap((value) => this.expand(value, within));
  }

  /** Without those that are being expanded: `scalaVersion = v` says nothing of the property that `v` was read from. */
  private valuesOf(name: string, within: readonly string[]): string[] {
    const wanted = keyOf(name);
    return [...this.given, ...this.assigned]
      .filter(([key, value]) => keyOf(key) === wanted && !within.includes(value))
      .map(([, value]) => value);
  }
}

/** Whether a value says something of the version, if only that it is not the build's to choose. */
export function isTelling(value: string): boolean {
  return seriesOf(value) !== undefined || value.includes(FROM_OUTSIDE);
}

/** `versions.scala`, `ext.scala` and `scala` may all be one property. */
function keyOf(name: string): string {
  return name.replace(/^(?:(?:ext|versions|project|rootProject|libs)\.)+/, '').replace(/[-_.]/g, '');
}
