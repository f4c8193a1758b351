import type { DefinitionKind } from '../../src/model/outline';
import type { Span } from '../../src/model/source';

/** A definition, as far as both readers tell of it. */
export interface Entry extends Span {
  readonly kind: DefinitionKind;
  readonly name: string;
  /** How many entries are around it. */
  readonly depth: number;
  /** From `signatureText` for a method; else empty. */
  readonly signature: string;
}

export interface ParameterTexts {
  readonly name: string;
  /** With its `=>` or `*`. */
  readonly type: string;
  readonly default: string | undefined;
}

export interface ListTexts {
  readonly kind: string;
  readonly parameters: readonly ParameterTexts[];
}

export function signatureText(typeParameters: readonly string[], lists: readonly ListTexts[], result = ''): string {
  const parameterText = (parameter: ParameterTexts): string =>
    `${parameter.name}: ${parameter.type}${parameter.default === undefined ? '' : ` = ${parameter.default}`}`;
  const listTexts = lists.map(({ kind, parameters }) => `(${kind} ${parameters.map(parameterText).join(', ')})`);
  return `[${typeParameters.join(', ')}]${listTexts.join('')}: ${result}`;
}
