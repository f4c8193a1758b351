// A method for a value class takes what that wraps. Where it overrides a generic method, a bridge has to take the box,
// and cannot if the two erase alike.
import { NONE, addTo, distinct, memoized } from '../../model/collections';
import { type Finding, locateMethod } from '../../model/finding';
import { type Method, isAbstract } from '../../model/method';
import { type Definition, Modifier, type SourceFile, has } from '../../model/outline';
import { asPattern } from '../../model/text-search';
import { type Type, UNKNOWN } from '../../model/types';
import { quoteClass, quoteMethod } from '../../model/wording';
import {
  type Erased,
  type Project,
  type View,
  alternativeFor,
  classTypeOf,
  declaredMethods,
  erase,
  erasedParameters,
  erasedResult,
  isValueClass,
  parameterType,
  resultType,
  valueClassesOf,
} from '../../semantics';
import { labelMethod } from '../rule';
import { showSlot } from './collision-report';

/** Only one that erases to `Object` can erase like a type parameter that admits it. An implicit one is hardly ever named. */
const riskyNamesOf = memoized((project: Project): string[] =>
  valueClassesOf(project)
    .filter((each) => !has(each, Modifier.Implicit))
    .filter(({ file, name }) => file.source.selected || project.selectedFiles.some(({ text }) => text.includes(name)))
    .filter(
      (each) =>
        project.guarded(each.file, () => erase(project.mainViewOf(each.file), classTypeOf(each)).name) ===
        'java.lang.Object',
    )
    .map(({ name }) => name),
);

const suspectsByFile = memoized((project: Project): ReadonlyMap<SourceFile, Definition[]> => {
  const names = riskyNamesOf(project);
  const suspects = new Map<SourceFile, Definition[]>();
  // A parent's type parameter or abstract type becomes the value class in the class's header, or in an alias.
  const anyName = new RegExp(names.map(asPattern).join('|'));
  const mentions = ({ file, nameEnd, headerEnd }: Definition): boolean =>
    anyName.test(file.text.slice(nameEnd, headerEnd));
  for (const file of names.length > 0 ? project.selectedFiles : []) {
    const holders = [
      ...file.templates.filter((each) => each.parentNames?.length !== 0 && mentions(each)),
      ...file.aliases.filter((each) => each.kind === 'type' && mentions(each)).flatMap(({ parent }) => parent ?? []),
    ];
    for (const member of distinct(holders).flatMap(({ children }) => children))
      if ((member.kind === 'def' || member.kind === 'val') && mentions(member)) addTo(suspects, file, member);
  }
  return suspects;
});

const suspectsIn = (project: Project, file: SourceFile): readonly Definition[] =>
  suspectsByFile(project).get(file) ?? NONE;

const signatureOf = (view: View, method: Method): Type[] => [
  ...method.parameters.map((parameter) => parameterType(view, method, parameter)),
  resultType(view, method) ?? UNKNOWN,
];

const descriptorOf = (view: View, method: Method): (Erased | undefined)[] => [
  ...erasedParameters(view, method),
  erasedResult(view, method),
];

/** The value class that a bridge from the parent's method would have to unbox or box. */
function boxedBetween(view: View, method: Method, parent: Method): Definition | undefined {
  const [mine, theirs] = [descriptorOf(view, method), descriptorOf(view, parent)];
  const isSame = (one: Erased | undefined, index: number): boolean =>
    !!one && !one.guess && one.name === theirs[index]?.name;
  if (mine.length !== theirs.length || !mine.every(isSame)) return undefined;
  const inherited = signatureOf(view, parent);
  return signatureOf(view, method).flatMap((type, index) => {
    const above = inherited[index];
    const isGeneric =
      above?.kind === 'parameter' || (above?.kind === 'abstract' && !has(above.definition, Modifier.Opaque));
    return isGeneric && type.kind === 'class' && isValueClass(view, type.definition) ? type.definition : [];
  })[0];
}

function report(view: View, method: Method, parent: Method, boxed: Definition): Finding {
  const slot = showSlot(view, method, erasedResult(view, method));
  return {
    rule: 'erasure-clash',
    level: 'error',
    version: view.version,
    owner: method.owner,
    name: method.name,
    methods: [method],
    at: locateMethod(method),
    message: `${quoteMethod(method)} has the erasure of its own bridge, \`${slot}\``,
    labels: [labelMethod(method, `overrides ${quoteMethod(parent)} of ${quoteClass(parent.owner)}`)],
    notes: [
      `\`${boxed.name}\` is a value class over a type that erases to \`Object\`, and a bridge has to convert between the two`,
    ],
    guesses: [],
    advice: `remove \`extends AnyVal\` from \`${boxed.name}\`, or let it wrap a type that does not erase to \`Object\``,
    unfixable: 'an override must keep the signature of its parent',
  };
}

/** A trait gets no bridges, and Scala 2 renames the method in an anonymous class. */
function getsBridges(view: View, { kind, parentNames }: Definition): boolean {
  return kind !== 'trait' && parentNames?.length !== 0 && (kind !== 'anonymous' || view.version === '3');
}

export function ownBridgesIn(view: View, file: SourceFile): Finding[] {
  return suspectsIn(view.project, file)
    .filter(({ parent }) => parent && getsBridges(view, parent))
    .flatMap((member) => {
      const method = declaredMethods(member.parent ?? member, member.name).find((each) => each.definition === member);
      if (!method || isAbstract(method) || has(method, Modifier.Inline | Modifier.Macro)) return [];
      const found = (alternativeFor(view, method.owner, method)?.overridden ?? []).flatMap(
        ({ method: parent, certain }) => {
          const boxed = certain && boxedBetween(view, method, parent);
          return boxed ? report(view, method, parent, boxed) : [];
        },
      );
      return found.slice(0, 1);
    });
}
