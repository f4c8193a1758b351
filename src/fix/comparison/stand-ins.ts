// Checks that the methods which a fix adds do what its intent says of them.
import type { Declaration, Intent, StandIn } from '../../model/intent';
import { CONSTRUCTOR, type Method, explicitLists } from '../../model/method';
import { definitionAt, ownerOf } from '../../model/outline';
import { quoteMethod } from '../../model/wording';
import {
  type View,
  callOf,
  calleeOf,
  contractOf,
  declaredMethods,
  expressionsIn,
  familyOf,
  tokensNamed,
  tokensOf,
} from '../../semantics';
import { IntentReader, type Meaning } from './meaning';
import type { Rewrite } from './rewrite';
import { ValueComparer } from './values';

export interface FalseStandIn {
  readonly standIn: StandIn;
  readonly complaint: string;
}

/** Those that do not reach their originals with the values that they take. */
export function falseStandInsOf(view: View, rewrite: Rewrite, intent: Intent): FalseStandIn[] {
  const reader = new IntentReader(rewrite, intent);
  const values = new ValueComparer(view, rewrite, intent, []);
  const viewAfter = (): View => rewrite.after.view(view.version);

  const complaintAbout = (standIn: StandIn): string | undefined => {
    const { original, declaration, chosenBy } = standIn;
    const method = methodDeclaredBy(rewrite, reader, chosenBy ?? declaration);
    if (!method) return `it would not declare \`${(chosenBy ?? declaration).name}\``;
    if (contractOf(view, original)?.kind === 'facade')
      return isSameFacade(standIn, method)
        ? undefined
        : `JavaScript would get other arguments than from ${quoteMethod(original)}`;
    // The body of the original may itself have moved there.
    if (
      method.definition.bodyStart >= 0 &&
      rewrite.offsetBefore(method.definition.file, method.definition.bodyStart) !== undefined
    )
      return undefined;
    // A case class's `apply` is its constructor, with the same defaults.
    const members =
      original.origin === 'apply'
        ? declaredMethods(original.definition, CONSTRUCTOR).slice(0, 1)
        : familyOf(view, original).members;
    const outcomes = expressionsIn(method.definition)
      .filter(({ kind }) => kind === 'name' || kind === 'select' || kind === 'new')
      .map(callOf)
      .filter(
        (call) =>
          call.lists.length > 0 &&
          calleeOf(viewAfter(), call).candidates.some((each) =>
            members.includes(
              rewrite.methodBefore(each.method) ?? reader.standInsFor(each.method)[0]?.original ?? each.method,
            ),
          ),
      )
      .map((call) => reader.outcomeOf(viewAfter(), call));
    const isRight = (meaning: Meaning): boolean =>
      members.includes(meaning.body) && (!!chosenBy || passesOn(standIn, method, meaning));
    const reaches = outcomes.some(
      (outcome) => outcome.kind === 'means' && outcome.meanings.length > 0 && outcome.meanings.every(isRight),
    );
    return reaches
      ? undefined
      : `the calls of ${quoteMethod(original)} could not be handed on to it with their arguments; rename it`;
  };

  /** A facade hands nothing on: JavaScript gets its own arguments, by position. */
  const isSameFacade = ({ original, takes }: StandIn, method: Method): boolean =>
    contractOf(viewAfter(), method)?.kind === 'facade' &&
    takes.every(([taken, second], index) => taken === original.parameters[index] && !second);

  const passesOn = ({ original, takes }: StandIn, forwarder: Method, meaning: Meaning): boolean => {
    const own = explicitLists(forwarder).flatMap(({ parameters }) => parameters);
    return (
      meaning.direct !== forwarder &&
      [...meaning.values].every(([parameter, [value, second]]) => {
        const position = meaning.body.parameters.indexOf(parameter);
        const source = own[takes.findIndex(([taken]) => taken === original.parameters[position])];
        if (!value || second) return !value && !source && original.origin === 'apply';
        return source
          ? value === 'input' || (value.kind === 'name' && value.name === source.name)
          : values.isDefault(original, position, value);
      })
    );
  };

  return (intent.standIns ?? []).flatMap((standIn) => {
    const complaint = complaintAbout(standIn);
    return complaint ? { standIn, complaint } : [];
  });
}

function methodDeclaredBy(rewrite: Rewrite, reader: IntentReader, declaration: Declaration): Method | undefined {
  const place = rewrite.placeOf(declaration.edit);
  if (!place) return undefined;
  const tokens = tokensOf(place.file);
  return tokensNamed(tokens, declaration.name, place)
    .flatMap((token) => {
      const definition = definitionAt(place.file, tokens.start(token));
      const owner = definition.nameStart === tokens.start(token) ? ownerOf(definition) : undefined;
      return owner ? declaredMethods(owner, declaration.name).filter((each) => each.definition === definition) : [];
    })
    .find((method) => reader.declares(declaration, method));
}
