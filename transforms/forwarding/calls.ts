// A call that no forwarder can serve is given its defaults as arguments.
import { Decline, type Edit, insert } from '../../src/model/fix';
import { type Method, explicitLists } from '../../src/model/method';
import { isObject, isTopLevelScope, ownerOf } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import { firstCalledList, isApplicable, valueTypeOf } from '../../src/project/applicability';
import { type Reference, referenceToName } from '../../src/project/callees';
import { type Call, argumentsOf } from '../../src/project/calls';
import { derivesFrom } from '../../src/project/hierarchy';
import { positionAt } from '../../src/project/inference';
import type { View } from '../../src/project/project';
import { lookUp, templateAround } from '../../src/project/scopes';
import { parameterType } from '../../src/project/signatures';
import { headerOf } from '../../src/syntax/header';
import type { Declared, DefaultValues } from './default-values';
import { ascribed, freeNamesIn, isConstant, typeOfDefault } from './expressions';
import { implicitTypesOf } from './implicits';
import { shortened } from './shortcuts';
import { sourceOf } from './signatures';
import { type Use, argumentListsFor, outranks, placeOf } from './uses';

const receiverOf = ({ file, mention: { receiver } }: Call): string =>
  receiver ? file.text.slice(receiver.start, receiver.end) : 'this';

/** A forwarder would send `super.f(x)` back to the override that makes the call. */
export const callsSuper = ({ call }: Use): boolean => /\bsuper\b(?:\[\w+\])?$/.test(receiverOf(call));

/** Through a forwarder, a recursive call is no longer a tail call. */
export function isRecursive({ call: { file, mention }, callee: { definition, origin } }: Use): boolean {
  return (
    origin === 'def' &&
    file === definition.file &&
    definition.bodyStart <= mention.start &&
    mention.end <= definition.end
  );
}

export const isTailRecursive = ({ definition }: Method): boolean =>
  headerOf(definition).annotations.some(({ name }) => name.endsWith('tailrec'));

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
    /^(?:this|super)$/.test(receiverOf(call)) && around !== undefined && derivesFrom(view, around, owner);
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
  const usesImplicits = !isConstant(value.text) && implicitTypesOf(view, method).length > 0;
  if (usesImplicits || /[\r\n]/.test(value.text) || !readsAlike(view, declared, value, call)) return undefined;
  if (typeOfDefault(view, method, parameter).isExact) return value.text;
  return readsAlike(view, declared, parameter.type, call) ? ascribed(view, method, parameter, value.text) : undefined;
}

/** The edits that make a call pass what it leaves out; nothing if its defaults cannot be written there. */
export function passDefaults(view: View, values: DefaultValues, use: Use): Edit[] | undefined {
  const { call, callee, omitted } = use;
  const written = argumentListsFor(callee, call.mention);
  const edits: Edit[] = [];
  for (const [listIndex, { parameters }] of explicitLists(callee).entries()) {
    const args = parameters.flatMap((parameter) => {
      const index = callee.parameters.indexOf(parameter);
      if (!omitted.includes(index)) return [];
      const declared = callsSuper(use) ? values.nearestDefault(index, callee) : values.soleDefault(index);
      const value = declared && valueAt(view, declared, call);
      return [value && `${sourceOf(callee, parameter.nameSpan)} = ${value}`];
    });
    if (args.length === 0) continue;
    const list = written[listIndex];
    if (list?.style !== 'parens' || args.includes(undefined)) return undefined;
    const last = list.args.at(-1);
    edits.push(insert(call.file, last?.end ?? list.end - 1, `${last ? ', ' : ''}${args.join(', ')}`));
  }
  return use.isSure && !mayBeTaken(view, use) ? edits : undefined;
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
      isApplicable(view, shortened(other, []), args, call.site) !== 'no' &&
      !outranks(view, callee, other, call.site),
  );
}

export function declineCall(use: Use, why: string): never {
  const trouble = use.isSure
    ? 'its defaults cannot be written into it'
    : 'the source does not show which overload it means';
  throw new Decline(`the call of ${quoteMethod(use.callee)} at ${placeOf(use.call)} ${why}, and ${trouble}`);
}
