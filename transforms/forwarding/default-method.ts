// A default as a method of its own, declared wherever the default was, so that an override's is still the one chosen.
import { Decline } from '../../src/model/fix';
import { indentationAt, isFirstOnLine } from '../../src/model/lines';
import type { Method } from '../../src/model/method';
import { capitalized, quoteMethod } from '../../src/model/wording';
import { type Default, headerOf, mentionsAny, overrides, parameterNamesIn } from '../../src/semantics';
import { wordFor } from '../support/names';
import { endWithoutEvidence } from '../support/removal';
import { accessOf, brackets, declare, parentheses } from '../support/source';
import type { Addition } from './additions';
import type { Draft } from './draft';
import { topmost } from './shortcuts';
import { declareParameter, ownLists } from './signatures';

function readsParameter(declared: Default, index: number): boolean {
  const parameter = declared.method.parameters[index];
  return (
    ownLists(declared.method).some(({ parameters }) => parameters.some((each) => each === parameter)) &&
    parameterNamesIn(declared, true).some(({ text }) => text === parameter?.name)
  );
}

const namesTypeParameter = ({ method, parameter, value }: Default): boolean =>
  mentionsAny([parameter.type.text, value.text], headerOf(method.definition).typeParameters);

export class DefaultMethod {
  readonly name: string;
  /** Indexes of the parameters of earlier lists that it takes. */
  readonly inputs: readonly number[];
  readonly isGeneric: boolean;
  /** Whether callers use it too, so that it needs the access of the method that had the default. */
  isExposed = false;
  private readonly root: Method;

  constructor(
    private readonly draft: Draft,
    private readonly members: readonly Method[],
    private readonly declarations: readonly Default[],
  ) {
    const declaring = declarations.map(({ method }) => method);
    const [root, ...rivals] = topmost(draft.view, declaring);
    if (!root || rivals.length > 0) throw new Decline('unrelated parents each declare a default for one parameter');
    const { parameter } = declarations.find(({ method }) => method === root) ?? {};
    const words = [root.name, parameter?.name ?? ''].map((word) => capitalized(wordFor(word)));
    this.root = root;
    this.name = draft.additions.freshName(root, `default${words.join('')}`);
    this.inputs = root.parameters.flatMap((_, at) => (declarations.some((each) => readsParameter(each, at)) ? at : []));
    this.isGeneric = this.inputs.length > 0 || declarations.some(namesTypeParameter);
  }

  declare(): void {
    const { draft, root } = this;
    const hidden = this.members.some((member) => overrides(draft.view, member, root)) ? 'protected' : 'private';
    for (const declared of this.declarations) {
      const access = this.isExposed ? accessOf(declared.method) : hidden;
      const modifiers = [declared.method !== root && 'override', access].filter(Boolean);
      draft.additions.add(declared.method, declareHelper(declared, this, [...modifiers, 'def'].join(' ')), true);
    }
  }
}

function declareHelper(declared: Default, { name, inputs, isGeneric }: DefaultMethod, opening: string): Addition {
  const { method, parameter, value } = declared;
  const { text } = method.definition.file;
  if (ownLists(method).some((list) => list.kind !== 'explicit' && list.end <= parameter.start))
    throw new Decline(`a default of ${quoteMethod(method)} may use the \`using\` clause before it`);
  // A default does not see the evidence of context bounds.
  const types = (isGeneric ? headerOf(method.definition).typeParameters : []).map((each) =>
    text.slice(each.start, endWithoutEvidence(method.definition.file, each)),
  );
  const parameters = method.parameters
    .filter((_, at) => inputs.includes(at))
    .map((each) => declareParameter(method, each));
  const signature = name + brackets(types) + (inputs.length > 0 ? parentheses(parameters) : '');
  const isOnOwnLines = isFirstOnLine(text, value.start) && /[\r\n]/.test(value.text);
  return {
    header: `${opening} ${declare({ name: signature, type: parameter.type.text })}`,
    body: isOnOwnLines ? `\n${indentationAt(text, value.start)}${value.text}` : value.text,
  };
}
