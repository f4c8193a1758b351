// A call that no forwarder can serve is given its defaults as arguments.
import { Decline, type Edit, insert } from '../../src/model/fix';
import { explicitLists } from '../../src/model/method';
import {
  Modifier,
  definitionAt,
  has,
  isObject,
  isTemplate,
  isTopLevelScope,
  outwardsFrom,
  ownerOf,
} from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { quoteMethod } from '../../src/model/wording';
import { type Call, argumentsOf } from '../../src/semantics/calls';
import { firstCalledList, isApplicable, valueTypeOf } from '../../src/semantics/calls/applicability';
import { type Reference, isTermLike, referenceOf, referenceToName } from '../../src/semantics/calls/callees';
import { positionAt } from '../../src/semantics/calls/inference';
import { familyOf } from '../../src/semantics/methods/families';
import { parameterType } from '../../src/semantics/methods/signatures';
import { lookUp, templateAround } from '../../src/semantics/names/scopes';
import type { View } from '../../src/semantics/project';
import { derivesFrom } from '../../src/semantics/types/hierarchy';
import { parseExpression } from '../../src/syntax/trees/expressions';
import { placeOf, isSuperCall, receiverOf } from '../support/calls';
import type { DefaultValues } from './default-values';
import { type Declared, ascribed, freeNamesIn, isConstant, mayUseImplicits, typeOfDefault } from './expressions';
import { shortened } from './shortcuts';
import { sourceOf } from './signatures';
import { type Use, argumentListsFor, asCalled, fitsTypes, omittedBy, outranks } from './uses';

/** A forwarder would send `super.f(x)` back to the override that makes the call. */
export const callsSuper = ({ call }: Use): boolean => isSuperCall(call);

/** Through a forwarder, a recursive call is no longer a tail call. */
export function isRecursive({ call: { file, mention }, callee: { definition, origin } }: Use): boolean {
  return (
    origin === 'def' &&
    file === definition.file &&
    definition.bodyStart <= mention.start &&
    mention.end <= definition.end
  );
}

/** What a name stands for, if that is the same from wherever it is reached. */
function identityOf(reference: Reference | undefined, isOnThis: boolean): unknown {
  if (!reference) return 'unknown';
  if (!('binding' in reference)) return undefined;
  const { binding } = reference;
  if (binding.kind === 'package' || binding.kind === 'library') return binding.name;
  if (binding.kind !== 'definition') return undefined;
  const owner = ownerOf(binding.definition);
  const isStatic = !owner || isObject(owner) || isTopLevelScope(owner);
  return isStatic || isOnThis ? binding.definition : undefined;
}

/** Whether the names in some text of a method's header mean the same at a call. */
function readsAlike(view: View, { method, value }: Declared, text: Declared['value'], call: Call): boolean {
  const { definition, owner } = method;
  const around = templateAround(positionAt(call.file, call.mention.name.start));
  const isOnThis =
    /^(?:this|super)?$/.test(receiverOf(call)) && around !== undefined && derivesFrom(view, around, owner);
  const meaningOf = (file: Call['file'], name: string, offset: number): unknown => {
    const type = lookUp(view, name, 'types', positionAt(file, offset));
    const reference = referenceToName(view, file, name, offset) ?? (type && { binding: type });
    return identityOf(text === value ? reference : type ? { binding: type } : reference, isOnThis);
  };
  return freeNamesIn(definition.file, text).every((name) => {
    const meaning = meaningOf(definition.file, name.text, name.start);
    if (meaning === undefined || (meaning === 'unknown' && call.file !== definition.file)) return false;
    return meaning === meaningOf(call.file, name.text, call.mention.name.start);
  });
}

function valueAt(view: View, declared: Declared, call: Call): string | undefined {
  const { method, parameter, value } = declared;
  if (isConstant(value.text) && typeOfDefault(view, method, parameter).isExact) return value.text;
  const usesImplicits = mayUseImplicits(view, declared);
  if (usesImplicits || /[\r\n]/.test(value.text) || !readsAlike(view, declared, value, call)) return undefined;
  if (typeOfDefault(view, method, parameter).isExact) return value.text;
  return readsAlike(view, declared, parameter.type, call) ? ascribed(view, method, parameter, value.text) : undefined;
}

/** What to write before a sibling of a call's method, if writing it again evaluates nothing twice. */
function prefixAt(view: View, { call: { file, mention }, callee }: Use): string | undefined {
  const isApplied = file.text.slice(mention.name.start, mention.name.end).replaceAll('`', '') !== callee.name;
  const path = isApplied ? { start: mention.start, end: mention.name.end } : mention.receiver;
  if (!path) {
    const scopes = [...outwardsFrom(definitionAt(file, mention.start))];
    return scopes.some((scope) => isTemplate(scope) && derivesFrom(view, scope, callee.owner)) ? '' : undefined;
  }
  const text = file.text.slice(path.start, path.end);
  const steps = [...text.matchAll(/\w+/g)].map(({ index, 0: word }) => ({
    start: path.start,
    end: path.start + index + word.length,
  }));
  const isStable = (step: Span): boolean => {
    const reference = referenceOf(view, file, parseExpression(file.text, step));
    if (!reference || !isTermLike(reference)) return false;
    const binding = 'binding' in reference ? reference.binding : undefined;
    if (binding?.kind === 'parameter') return !binding.parameter.byName && !has(binding.parameter, Modifier.Var);
    return binding?.kind !== 'definition' || binding.definition.kind !== 'var';
  };
  return /^\w+(?:\.\w+)*$/.test(text) && steps.every(isStable) ? `${text}.` : undefined;
}

/** Whether every overload that a call may mean would be given the same constants, so that it matters not which it is. */
function leavesOutAlike(view: View, { call, callee }: Use): boolean {
  const fillings = call.candidates.flatMap((candidate) => {
    const method = asCalled(view, candidate);
    const omitted = omittedBy(method, call.mention);
    if (!omitted || (candidate !== callee && fitsTypes(view, call, method) === 'no')) return [];
    const left = candidate.parameters.filter((_, index) => omitted.includes(index));
    const isFixed =
      familyOf(view, candidate).members.length === 1 && left.every((each) => isConstant(each.default?.text ?? ''));
    return [isFixed ? left.map((each) => `${each.name}: ${each.type.text} = ${each.default?.text}`).join() : undefined];
  });
  return fillings.length > 1 && fillings.every((filling) => filling !== undefined && filling === fillings[0]);
}

function argumentFor(
  view: View,
  values: DefaultValues,
  use: Use,
  index: number,
  mayExpose: boolean,
): string | undefined {
  const declared = callsSuper(use) ? values.nearestDefault(index, use.callee) : values.soleDefault(index);
  const copied = declared && valueAt(view, declared, use.call);
  const prefix = copied === undefined && mayExpose ? prefixAt(view, use) : undefined;
  const name = prefix === undefined ? undefined : values.expose(index);
  return copied ?? (name && `${prefix}${name}`);
}

/**
 * The edits that make a call pass what it leaves out; nothing if its defaults cannot be written there.
 * With `mayExpose`, a default that means something else at the call becomes a method that the call can reach.
 */
export function passDefaults(view: View, values: DefaultValues, use: Use, mayExpose: boolean): Edit[] | undefined {
  const { call, callee, omitted } = use;
  if (use.isSure ? mayBeTaken(view, use) : !leavesOutAlike(view, use)) return undefined;
  const written = argumentListsFor(callee, call.mention);
  const edits: Edit[] = [];
  for (const [listIndex, { parameters }] of explicitLists(callee).entries()) {
    const args = parameters.flatMap((parameter) => {
      const index = callee.parameters.indexOf(parameter);
      if (!omitted.includes(index)) return [];
      const value = argumentFor(view, values, use, index, mayExpose);
      return [value && `${sourceOf(callee, parameter.nameSpan)} = ${value}`];
    });
    if (args.length === 0) continue;
    const list = written[listIndex];
    if (list?.style !== 'parens' || args.includes(undefined)) return undefined;
    const last = list.args.at(-1);
    const edit = insert(call.file, last?.end ?? list.end - 1, `${last ? ', ' : ''}${args.join(', ')}`);
    edits.push({ ...edit, shared: !use.isSure });
  }
  return edits;
}

/** Whether a namesake with the same parameter names could take the call once it passes them all. */
function mayBeTaken(view: View, { call, callee, omitted }: Use): boolean {
  const added = (firstCalledList(callee)?.parameters ?? [])
    .filter((parameter) => omitted.includes(callee.parameters.indexOf(parameter)))
    .map((parameter) => ({
      name: parameter.name,
      type: valueTypeOf(parameterType(view, callee, parameter, call.site)),
    }));
  const args = [...argumentsOf(view, call), ...added];
  return call.candidates.some(
    (other) =>
      other !== callee &&
      firstCalledList(other) &&
      isApplicable(view, view.version === '3' ? shortened(other, []) : other, args, call.site) !== 'no' &&
      !outranks(view, callee, other, call.site),
  );
}

export function declineCall(use: Use, why: string): never {
  const trouble = use.isSure
    ? 'its defaults cannot be written into it'
    : 'the source does not show which overload it means';
  throw new Decline(`the call of ${quoteMethod(use.callee)} at ${placeOf(use.call)} ${why}, and ${trouble}`);
}
