// The first promise, checked in one place for every form: after a fix, every call means what it meant.
import { type Call, hasNamedArgument } from '../../model/call';
import { distinct, groupBy } from '../../model/collections';
import type { Expression } from '../../model/expression';
import type { Finding } from '../../model/finding';
import type { Edit, Fix } from '../../model/fix';
import { type Fault, type StandIn, isDoubt } from '../../model/intent';
import type { Method } from '../../model/method';
import { type SourceFile, definitionAt, isTopLevelScope } from '../../model/outline';
import {
  type Calls,
  type View,
  callsOf,
  mayNameArgument,
  familyOf,
  fitsByShape,
  templatesWith,
  unappliedCallsOf,
  visibleMethods,
} from '../../semantics';
import { CallComparer } from './calls';
import { deletesDeadDefaultsOnly } from './dead-defaults';
import { isLikelyOf } from './likely-callers';
import { NameComparer } from './names';
import { firstChangedOverride } from './overriding';
import { changesParameterNamesOnly, faultOfRefinement, namesBeforeAndAfter, namesOneOf } from './parameter-names';
import { possibleOwners } from './possible-owners';
import { reachOf } from './reach';
import type { Rewrite } from './rewrite';
import { falseStandInsOf } from './stand-ins';

export interface Comparison {
  readonly faults: readonly Fault[];
  /** The calls that did not compile, and still do not. */
  readonly broken: readonly Call[];
  /** The calls that were ambiguous, and now reach one overload. */
  readonly decided: readonly Call[];
  readonly falseStandIns: readonly StandIn[];
  /** What is wrong with the fix itself, rather than with one call. */
  readonly flaw: string | undefined;
}

/** The methods of a finding with their overrides, and the namesakes that stand beside those anywhere. */
function groupOf(view: View, { methods, name }: Finding): Method[] {
  const members = methods.flatMap((method) => familyOf(view, method).members);
  const own = members.filter(({ definition }) => definition.file.language === 'scala');
  const namesakes = templatesWith(view, own).flatMap((template) => visibleMethods(view, template, name));
  return distinct([...members, ...namesakes]);
}

/** The methods whose lists, name or access an edit changes, or beside which one may add an overload. */
function changedAmong(group: readonly Method[], { edits, intent }: Fix, rewrite: Rewrite): Method[] {
  const originals = new Set(intent?.standIns?.map(({ original }) => original));
  // Many methods may each ask for the same import.
  const places = new Map(
    edits.map((edit) => [edit.shared ? `${edit.file.source.path} ${edit.start} ${edit.text}` : edit, edit]),
  );
  const reshaping = [...places.values()].filter(({ start, end, text }) => start !== end || !text.startsWith('@'));
  const isEdited = ({ definition, extension, span }: Method): boolean =>
    reshaping.some(
      ({ file, start, end }) =>
        file === definition.file &&
        (extension ?? definition).start <= end &&
        start <= Math.max(span.end, definition.headerEnd),
    );
  const declares = (edit: Edit): boolean => rewrite.methodsWrittenBy(edit).some(({ name }) => name === group[0]?.name);
  return edits.some(declares) ? [...group] : group.filter((method) => originals.has(method) || isEdited(method));
}

type Verdict = ReturnType<CallComparer['compare']>;

/** A conversion mends nothing, so it may risk no call that is sure to be the group's, nor one that we cannot read. */
function strictly(call: Call, verdict: Verdict): Verdict {
  if (verdict === 'broken')
    return { call, isSilent: false, dependsOn: undefined, suspects: [], outcome: 'not compile, and may not now' };
  return typeof verdict === 'object' ? { ...verdict, isLikely: true } : verdict;
}

type Ask = (call: Call, judge: (call: Call) => Verdict) => Verdict;

/** After a grave fault it judges only the calls that are listed before that, which may be grave on another version. */
function untilGraveFault(): Ask {
  const listed = new Set<Expression>();
  let isRefused = false;
  return (call, judge) => {
    const verdict = isRefused && !listed.has(call.head) ? undefined : judge(call);
    if (typeof verdict === 'object') {
      listed.add(call.head);
      isRefused ||= !isDoubt(verdict);
    }
    return verdict;
  };
}

function compareOn(view: View, finding: Finding, fix: Fix, rewrite: Rewrite, ask: Ask): Comparison {
  const intent = fix.intent ?? {};
  const group = groupOf(view, finding);
  const changed = changedAmong(group, fix, rewrite);
  const isEdited = (call: Call): boolean =>
    fix.edits.some(({ file, start, end }) => file === call.file && call.start <= end && start <= call.end);
  // An annotation changes no call, but the user is to hear of those that a clash's fix leaves ambiguous.
  const listsOnly = changed.length === 0 && finding.rule === 'erasure-clash';
  // A call that no edit touches, and that fits no changed method before or after, has the candidates that it had.
  const mayChange = (call: Call): boolean =>
    listsOnly ||
    isEdited(call) ||
    (changed.length > 0 &&
      (call.lists.length === 0 ||
        changed.length === group.length ||
        changed.some((method) => fitsByShape(view, method, call)) ||
        hasNamedArgument(call)));
  const touchesCode = fix.edits.some(
    ({ file, start }) => start > definitionAt(file, start).headerEnd && !isTopLevelScope(definitionAt(file, start)),
  );
  const keepsPositions = changesParameterNamesOnly(fix, changed, rewrite);
  const names = keepsPositions ? namesBeforeAndAfter(group, rewrite) : [];
  const mayDiffer = (call: Call): boolean => !keepsPositions || namesOneOf(call, names) || isEdited(call);
  const mayDifferIn = (file: SourceFile): boolean =>
    mayNameArgument(file, names) || fix.edits.some((edit) => edit.file === file);
  const search = (): Calls => {
    if (!rewrite.before.hasPrefilter) return callsOf(view, group, mayChange);
    if (keepsPositions) return callsOf(view, group, (call) => mayDiffer(call) && mayChange(call), mayDifferIn);
    return (deletesDeadDefaultsOnly(view, fix, group) ? unappliedCallsOf : callsOf)(view, group, mayChange);
  };
  const { certain: found, possible } =
    changed.length > 0 || touchesCode || listsOnly ? search() : { certain: [], possible: [] };
  const reach = reachOf(view, intent, group);
  const certain = found.filter((call) => isEdited(call) || reach.hasCall(call));
  const ownersFor = possibleOwners(view, changed.filter(reach.hasMethod), finding.name);
  const comparer = new CallComparer(view, rewrite, intent, certain);
  const judgeCertain = (call: Call): Verdict => {
    const refined = finding.rule === 'reordered-override' && faultOfRefinement(view, call);
    const verdict = refined || comparer.compare(call);
    // A call that the fix has no bearing on is not worth a note.
    if (typeof verdict === 'string' && !mayDiffer(call)) return undefined;
    return finding.rule === 'conversion' ? strictly(call, verdict) : verdict;
  };
  const judgePossible = (call: Call): Verdict => {
    const fault = comparer.compareAsMemberOf(call, ownersFor(call), finding.name);
    return fault && { ...fault, isLikely: isLikelyOf(view, call, finding.name, group) };
  };
  const verdicts = [
    ...certain.map((call) => ({ call, verdict: ask(call, judgeCertain) })),
    ...possible.filter(mayDiffer).map((call) => ({ call, verdict: ask(call, judgePossible) })),
  ];
  const complaints = falseStandInsOf(view, rewrite, intent);
  return {
    falseStandIns: complaints.map(({ standIn }) => standIn),
    faults: verdicts.flatMap(({ verdict }) => (typeof verdict === 'object' ? verdict : [])),
    broken: verdicts.filter(({ verdict }) => verdict === 'broken').map(({ call }) => call),
    decided: verdicts.filter(({ verdict }) => verdict === 'decided').map(({ call }) => call),
    flaw:
      complaints[0]?.complaint ??
      (changed.length > 0 && !keepsPositions ? firstChangedOverride(view, rewrite, group) : undefined) ??
      new NameComparer(view, rewrite, intent).firstCapture(fix.edits, certain),
  };
}

/** `rewrite` may have the edits of other fixes too. The first grave fault is enough for a fix that has no `mend`. */
export function compare(finding: Finding, fix: Fix, rewrite: Rewrite): Comparison {
  const ask: Ask = fix.mend || !rewrite.before.hasPrefilter ? (call, judge) => judge(call) : untilGraveFault();
  const all = rewrite.before.viewsOf(finding.at.file).map((view) => compareOn(view, finding, fix, rewrite, ask));
  const byCall = groupBy(
    all.flatMap(({ faults }) => faults),
    ({ call }) => call.head,
  );
  return {
    faults: [...byCall.values()].flatMap((faults) => faults.find((fault) => !isDoubt(fault)) ?? faults.slice(0, 1)),
    broken: (all[0]?.broken ?? []).filter((call) => all.every(({ broken }) => broken.includes(call))),
    decided: (all[0]?.decided ?? []).filter((call) => all.every(({ decided }) => decided.includes(call))),
    falseStandIns: distinct(all.flatMap(({ falseStandIns }) => falseStandIns)),
    flaw: all.find(({ flaw }) => flaw)?.flaw,
  };
}
