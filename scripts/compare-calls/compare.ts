// Compares our answer for each call with the compiler's.
import { groupBy } from '../../src/model/collections';
import type { Classpath } from '../../src/model/library';
import type { Method } from '../../src/model/method';
import { Modifier, type SourceFile, has } from '../../src/model/outline';
import type { ScalaVersion } from '../../src/model/source';
import { Project, type View } from '../../src/semantics/project';
import { tokensOf } from '../../src/syntax/tokens/file-tokens';
import type { Sources } from '../compilers';
import type { Place, Use } from './compiler-uses';
import { type OurAnswer, ourAnswer } from './our-answer';
import { writtenPlaceOf } from './written-place';

export interface Verdict {
  readonly status: 'right' | 'wrong' | 'unknown';
  /** The kind of wrong, or the cause of unknown. */
  readonly reason: string;
}

export interface Comparison extends Verdict {
  readonly call: Place;
  readonly use: Use;
  readonly ours: OurAnswer | undefined;
}

const wrong = (reason: string): Verdict => ({ status: 'wrong', reason });
const unknown = (reason: string): Verdict => ({ status: 'unknown', reason });

export function projectOf(version: ScalaVersion, sources: Sources, classpath?: Classpath): Project {
  const scala = { versions: [version], known: true, origin: '--scala' };
  const classpathOn = (): Classpath | undefined => classpath;
  return new Project(
    Object.entries(sources).map(([path, text]) => ({
      path,
      projectPath: path,
      text,
      scala,
      classpathOn,
      selected: true,
    })),
  );
}

/** The compilers differ in where they point within a header, so any place in it counts. */
function isDeclaredAt(method: Method, name: string, { file, offset }: Place): boolean {
  const { definition, span } = method;
  // We take the conversion of an implicit class for its constructor, which has the same parameters.
  const isConversion = definition === method.owner && has(definition, Modifier.Implicit) && definition.name === name;
  const start = definition === method.owner && !isConversion ? span.start : definition.start;
  const isNamed = method.name === name || isConversion;
  return isNamed && definition.file.source.path === file && start <= offset && offset < span.end;
}

/** @param alongside All uses at the token: `x(1)` is two if both `x` and the `apply` of its result are overloaded. */
export function verdictOn(ours: OurAnswer | undefined, use: Use, alongside: readonly Use[]): Verdict {
  if (!ours) return unknown('no call is found there');
  if (ours.kind !== 'resolved' && ours.kind !== 'unknown') return wrong(`${ours.kind}, but it compiles`);
  const methods = [...(ours.kind === 'resolved' ? [ours.method] : ours.methods), ...(ours.named ? [ours.named] : [])];
  const includes = (name: string, place: Place): boolean => methods.some((method) => isDeclaredAt(method, name, place));
  const isRelative = use.family.some((place) => includes(use.name, place));
  if (ours.kind === 'resolved') {
    if (includes(use.name, use.declaration)) return { status: 'right', reason: '' };
    return wrong(isRelative ? 'another method of the override family' : 'another method');
  }
  if (ours.methods.length === 0 || alongside.some(({ name, declaration }) => includes(name, declaration)))
    return unknown(ours.cause);
  return wrong(`the possible methods ${isRelative ? 'have another of the override family' : "lack the compiler's"}`);
}

function compareFile(view: View, file: SourceFile, uses: readonly Use[]): Comparison[] {
  const byOffset = groupBy(uses, (use) => writtenPlaceOf(tokensOf(file), use) ?? -1);
  byOffset.delete(-1);
  return [...byOffset]
    .sort(([one], [other]) => one - other)
    .flatMap(([offset, copies]) => {
      // The compilers copy some trees, such as default arguments and the cases of a partial function.
      const alongside = [...new Map(copies.map((use) => [use.name, use])).values()];
      const call = { file: file.source.path, offset };
      try {
        const ours = ourAnswer(view, file, offset);
        return alongside.map((use) => ({ call, use, ours, ...verdictOn(ours, use, alongside) }));
      } catch (error) {
        return alongside.map((use) => ({ call, use, ours: undefined, ...wrong(`we throw ${String(error)}`) }));
      }
    });
}

export function compareCalls(view: View, uses: readonly Use[]): Comparison[] {
  const files = new Map(view.project.files.map((file) => [file.source.path, file]));
  return [...groupBy(uses, (use) => use.file)].flatMap(([path, inFile]) => {
    const file = files.get(path);
    if (file) return compareFile(view, file, inFile);
    const verdict = unknown('the file cannot be read');
    return inFile.map((use) => ({ call: { file: path, offset: use.point }, use, ours: undefined, ...verdict }));
  });
}
