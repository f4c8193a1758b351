// Java has no implicits, so no call in a Java source of the project survives a merge.
import { Decline } from '../../src/model/fix';
import { type Definition, isTopLevelScope, qualifiedName } from '../../src/model/outline';
import type { Source } from '../../src/model/source';
import { templatesWith } from '../../src/semantics';
import type { Plan } from './plan';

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

export function checkJavaCallers({ view, shape }: Plan): void {
  const { name } = shape.first;
  if (!/^\w+$/.test(name)) return;
  for (const holder of templatesWith(view, shape.methods)) {
    if (holder.name === '' || !/^[\w.]+$/.test(qualifiedName(holder))) continue;
    const caller = view.project.java.mentioning(holder.name).find((source) => plainlyCalls(source, holder, name));
    if (caller) throw new Decline(`${caller.path} calls it, and Java could not call the merged method`);
  }
}
