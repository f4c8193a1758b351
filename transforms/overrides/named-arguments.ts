// Keeps each named argument on its position while parameters are renamed.
import { distinct } from '../../src/model/collections';
import { type Edit, Decline, replace } from '../../src/model/fix';
import type { Parameter, Snippet } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { enumerate } from '../../src/model/wording';
import { type Call, argumentsOf, callsOf, targetsOf } from '../../src/semantics/calls';
import { chooseAmong } from '../../src/semantics/calls/applicability';
import { optionalParameters } from '../../src/semantics/methods/defaults';
import type { View } from '../../src/semantics/project';
import { hasNamedArgument, maySee, pairLists, placeOfCall, staticTargetsOf } from './call-sites';
import { type Chain, withParameters } from './chain';
import { type Renaming, spell } from './spelling';

function argumentNames(method: Method, { mention }: Call): Snippet[] {
  return pairLists(method, mention).flatMap(([{ args }]) => args.flatMap(({ name }) => name ?? []));
}

/** Names take part in overload resolution, so new ones can win a call or lose it. */
function checkResolution(
  view: View,
  call: Call,
  changed: readonly Method[],
  renaming: Renaming,
  isOurs: boolean,
): void {
  if (call.candidates.length < 2) return;
  const newName = (name: string): string => renaming.get(name) ?? name;
  const renamed = (method: Method): Method => {
    const optional = optionalParameters(view, method);
    // The copy is in no class, so it is given the defaults that the method inherits.
    const defaultOf = (each: Parameter): Snippet | undefined => (optional.includes(each) ? each.type : undefined);
    return withParameters(method, (each) => ({ ...each, name: newName(each.name), default: defaultOf(each) }));
  };
  const candidates = call.candidates.map((method) => (changed.includes(method) ? renamed(method) : method));
  const args = argumentsOf(view, call).map((arg) => (isOurs && arg.name ? { ...arg, name: newName(arg.name) } : arg));
  const before = targetsOf(view, call).map(({ definition }) => definition);
  if (chooseAmong(view, candidates, args, call.site).some(({ definition }) => !before.includes(definition)))
    throw new Decline(`with the new names, the call at ${placeOfCall(call)} could reach another overload`);
}

function mendCall(view: View, call: Call, chain: Chain, changed: readonly Method[], renaming: Renaming): Edit[] {
  const targets = staticTargetsOf(view, call, chain.family);
  const ours = targets.find((target) => changed.includes(target));
  const names = ours ? argumentNames(ours, call).filter(({ text }) => renaming.has(text)) : [];
  if (names.length > 0 && !targets.every((target) => changed.includes(target)))
    throw new Decline(`it cannot be told whose parameter names the call at ${placeOfCall(call)} uses`);
  checkResolution(view, call, changed, renaming, ours !== undefined);
  return names.map((name) => replace(call.file, name, spell(renaming.get(name.text) ?? name.text)));
}

/** The methods all have the same names. */
export function mendNamedArguments(
  chain: Chain,
  changed: readonly Method[],
  renaming: Renaming,
): { edits: Edit[]; notes: string[] } {
  const edits = new Map<string, Edit>();
  const mayBreak: string[] = [];
  const kept = new Set(renaming.values());
  for (const view of chain.views) {
    const { certain, possible } = callsOf(view, chain.family, hasNamedArgument);
    for (const edit of certain.flatMap((call) => mendCall(view, call, chain, changed, renaming)))
      edits.set(`${edit.file.source.path}:${edit.start}`, edit);
    for (const call of possible.filter((each) => changed.some((method) => maySee(each, method)))) {
      const names = argumentNames(chain.method, call).map(({ text }) => text);
      const isOurs = names.every((name) => chain.method.parameters.some((parameter) => parameter.name === name));
      const renamed = isOurs ? names.filter((name) => renaming.has(name)) : [];
      if (renamed.length === 0) continue;
      if (renamed.every((name) => kept.has(name)))
        throw new Decline(
          `the call at ${placeOfCall(call)} names \`${renamed[0]}\` on a receiver of unknown type, and could change silently; write out that type`,
        );
      mayBreak.push(placeOfCall(call));
    }
  }
  const notes = [`if these calls are to the override, they need the new names: ${enumerate(distinct(mayBreak))}`];
  return { edits: [...edits.values()], notes: mayBreak.length > 0 ? notes : [] };
}
