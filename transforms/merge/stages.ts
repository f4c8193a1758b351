// A function has no defaults, by-name or repeated parameters. Later lists that have any go to the `apply` of a trait.
import { Decline } from '../../src/model/fix';
import type { Parameter, TypeParameter } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { capitalized, quoteMethod } from '../../src/model/wording';
import { mentionsAny } from '../../src/semantics';
import { Names, wordFor, wordsIn } from '../support/names';
import { relocateExpression, relocateType } from '../support/relocation';
import { brackets, declare, namesOf, parameterName, parentheses, withPassing } from '../support/source';
import { declareTypes, moveFrom } from './common';
import type { Plan } from './plan';
import { curriedLists, keptLists } from './shape';

export interface Stage {
  /** Its name with its type parameters declared, and with them applied. */
  readonly header: string;
  readonly type: string;
  readonly declarations: readonly string[];
  /** For the implementation: the defaults that need an earlier argument, and the header of `apply`. */
  readonly defaults: readonly string[];
  readonly apply: string;
}

export interface StageRequest {
  readonly method: Method;
  readonly suffix: string;
  readonly typeParameters: readonly TypeParameter[];
  readonly result: string;
  /** The names that the implementation sees, each with the parameter whose argument it holds. */
  readonly scope: ReadonlyMap<string, Parameter | undefined>;
}

export function stageOf(plan: Plan, { method, suffix, typeParameters, result, scope }: StageRequest): Stage {
  const names = new Names(wordsIn(plan.host.file.text));
  const lists = curriedLists(plan.shape, method);
  const earlier = keptLists(plan.shape, method).flat();
  const typeMove = moveFrom(plan, method, typeParameters);
  const move = { ...typeMove, redeclared: [...typeMove.redeclared, ...namesOf(method.parameters)] };
  const typeOf = ({ type }: Parameter): string => relocateType(typeMove, type.text);
  const computed = new Map<string, string>();

  const defaultOf = (parameter: Parameter, text: string): string => {
    if (!mentionsAny([text], earlier)) return relocateExpression(move, text);
    const meant = (word: string): Parameter | undefined => earlier.find(({ name }) => name === word);
    const lost = [...wordsIn(text)].find(
      (word) => (meant(word) || scope.has(word)) && !(meant(word) && scope.get(word) === meant(word)),
    );
    if (lost !== undefined || mentionsAny([text], lists.flat()))
      throw new Decline(
        `the default of \`${parameter.name}\` in ${quoteMethod(method)} needs a parameter that it would not see`,
      );
    const name = names.take(`default${capitalized(wordFor(parameter.name))}`);
    computed.set(`protected def ${name}: ${typeOf(parameter)}`, relocateExpression(move, text));
    return name;
  };
  const apply = (tail: (parameter: Parameter) => string): string => {
    const declared = (each: Parameter): string =>
      declare({ name: parameterName(method, each), type: withPassing(each, typeOf(each)) }) + tail(each);
    return `def apply${lists.map((parameters) => parentheses(parameters.map(declared))).join('')}: ${result}`;
  };

  const name = names.take(`After${suffix}`);
  const withDefaults = apply((each) => (each.default ? ` = ${defaultOf(each, each.default.text)}` : ''));
  return {
    header: name + brackets(declareTypes(plan, typeParameters, [], method)),
    type: name + brackets(namesOf(typeParameters)),
    declarations: [...computed.keys(), withDefaults],
    defaults: [...computed].map(([header, value]) => `${header} = ${value}`),
    apply: apply(() => ''),
  };
}
