// What is known of a string, or of a list of strings, that a build computes.
import { allOf, ofRelease, seriesOf, type Evidence } from '../version-set';

export interface Value {
  /** With a `?` for each part that is not understood. */
  readonly text: string;
  /** False if it depends on a condition whether this is the string, or is in the list. */
  readonly isSure: boolean;
}

export const NOT_UNDERSTOOD: readonly Value[] = [{ text: '?', isSure: false }];

export function unsure(values: readonly Value[]): Value[] {
  return values.map(({ text }) => ({ text, isSure: false }));
}

/** For branches of which one is taken. What all of them agree on stays sure. */
export function either(...branches: readonly (readonly Value[])[]): Value[] {
  const kindOf = ({ text }: Value): string => seriesOf(text) ?? text;
  const isInAll = (value: Value): boolean =>
    branches.every((branch) => branch.some((each) => each.isSure && kindOf(each) === kindOf(value)));
  const byText = new Map(branches.flat().map((value) => [value.text, isInAll(value)]));
  return [...byText].map(([text, isSure]) => ({ text, isSure }));
}

/** The string, if there is just one and all of it is understood. */
export function onlyText([value, other]: readonly Value[]): string | undefined {
  return value?.isSure && !other && !value.text.includes('?') ? value.text : undefined;
}

/** Takes the values for releases of Scala that each build a module. */
export function asEvidence(values: readonly Value[]): Evidence | undefined {
  const evidence = allOf(
    values.map(({ text, isSure }) => (isSure ? ofRelease(text) : { ...ofRelease(text), known: false })),
  );
  return evidence?.versions.length === 1 ? { ...evidence, known: true } : evidence;
}
