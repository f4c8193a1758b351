// The calls in the project's Java sources whose receiver shows its class, since no Java body is typed.
import { memoized } from '../../model/collections';
import type { Method } from '../../model/method';
import { type Definition, isTopLevelScope, qualifiedName } from '../../model/outline';
import type { Source } from '../../model/source';
import { type JavaExpression, JavaUses } from '../../syntax/java/uses';
import { companionObjectOf } from '../names/declarations';
import type { View } from '../project';
import { classesOf } from '../types/hierarchy';
import { visibleMethods } from './alternatives';
import { templatesWith } from './families';
import { resultType } from './signatures';

const usesIn = memoized(({ text }: Source) => new JavaUses(text));

/** The ways in which a Java file can name a class, or the class of an object. */
function spellingsIn(uses: JavaUses, holder: Definition): string[] {
  const { parent, name } = holder;
  const outer = parent ? qualifiedName(parent) : '';
  const isInPackage = parent && isTopLevelScope(parent) && (uses.pathsAfter('package')[0] ?? '') === outer;
  const imports = uses.pathsAfter('import');
  const isImported = [name, `${name}$`, '*'].some((selector) => imports.includes(`${outer}.${selector}`));
  return [qualifiedName(holder), ...(isInPackage || isImported ? [name] : [])].flatMap((each) => [each, `${each}$`]);
}

/** Whether a file calls the method on the object itself, or on a value that has the class by a declaration. */
function plainlyCalls(view: View, uses: JavaUses, holder: Definition, method: string): boolean {
  const spellings = spellingsIn(uses, holder);
  const isHeir = ['extends', 'implements'].some((word) =>
    uses.pathsAfter(word).some((path) => spellings.includes(path)),
  );
  const isImported = (name: string): boolean =>
    uses.pathsAfter('import').some((path) => [name, '*'].some((each) => path === `${qualifiedName(holder)}.${each}`));
  // Java reaches the methods of a companion through the class.
  const returnsHolder = (name: string): boolean =>
    [holder, companionObjectOf(holder) ?? holder]
      .flatMap((template) => visibleMethods(view, template, name))
      .flatMap((each) => resultType(view, each) ?? [])
      .some((type) => classesOf(view, type).includes(holder));

  // A name is followed once, so that `var a = b` and `var b = a` in two methods lead nowhere.
  const followed = new Set<string>();
  const isDeclaredAsHolder = (name: string): boolean =>
    !followed.has(name) && followed.add(name) && uses.declarationsOf(name).some(isHolder);
  const reaches = (receiver: JavaExpression | undefined, name: string): boolean =>
    receiver ? isHolder(receiver) : isHeir || isImported(name);

  function isHolder(expression: JavaExpression): boolean {
    if (expression.kind === 'other') return false;
    if (expression.kind === 'typed') return spellings.includes(expression.type);
    if (expression.kind === 'call') {
      const { receiver, name } = expression;
      return isDeclaredAsHolder(name) || (returnsHolder(name) && reaches(receiver, name));
    }
    const { path } = expression;
    const last = path.at(-1) ?? '';
    if (last === 'this' || last === 'super') return isHeir;
    return spellings.includes((last === 'MODULE$' ? path.slice(0, -1) : path).join('.')) || isDeclaredAsHolder(last);
  }

  return uses.callsOf(method).some(({ receiver }) => reaches(receiver, method));
}

/** The Java files that plainly call a name on a class that has these methods. */
export function javaCallersOf(view: View, methods: readonly Method[], name: string): Source[] {
  return templatesWith(view, methods)
    .filter((holder) => holder.name !== '')
    .flatMap((holder) =>
      view.project.java
        .mentioning(holder.name)
        .filter((source) => source.text.includes(name) && plainlyCalls(view, usesIn(source), holder, name)),
    );
}
