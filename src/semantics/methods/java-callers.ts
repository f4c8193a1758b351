// The calls in the project's Java sources that show without types, since no Java body is parsed.
import type { Method } from '../../model/method';
import { type Definition, isTopLevelScope, qualifiedName } from '../../model/outline';
import type { Source } from '../../model/source';
import type { View } from '../project';
import { templatesWith } from './families';

/** The ways in which a Java file can name a class. Each ends in its simple name. */
function spellingsIn({ text }: Source, holder: Definition): string[] {
  const { parent, name } = holder;
  const outer = parent ? qualifiedName(parent) : '';
  const isInPackage = parent && isTopLevelScope(parent) && (/^package ([\w.]+);/m.exec(text)?.[1] ?? '') === outer;
  const isImported = [name, `${name}$`, '*'].some((selector) => text.includes(`import ${outer}.${selector};`));
  return [qualifiedName(holder), ...(isInPackage || isImported ? [name] : [])];
}

/** Whether it calls the method on the object itself, or on a variable that it declares with the class. */
function plainlyCalls(source: Source, holder: Definition, method: string): boolean {
  const type = `(?<![\\w.])(?:${spellingsIn(source, holder).join('|').replaceAll('.', '\\.')})`;
  const declarations = source.text.matchAll(new RegExp(`${type}(?:<[^;=(]*?>)? (\\w+)\\s*[;=,)]`, 'g'));
  const receivers = [`${type}(?:\\$\\.MODULE\\$)?`, ...[...declarations].map(([, variable]) => `\\b${variable}`)];
  return new RegExp(`(?:${receivers.join('|')})\\s*\\.${method}\\(`).test(source.text);
}

/** The Java files that plainly call a name on a class that has these methods. */
export function javaCallersOf(view: View, methods: readonly Method[], name: string): Source[] {
  if (!/^\w+$/.test(name)) return [];
  return templatesWith(view, methods)
    .filter((holder) => holder.name !== '' && /^[\w.]+$/.test(qualifiedName(holder)))
    .flatMap((holder) =>
      view.project.java.mentioning(holder.name).filter((source) => plainlyCalls(source, holder, name)),
    );
}
