import { distance } from 'fastest-levenshtein';
import { ScalaOverloadsError } from '../../model/error';
import type { FormId, RuleId } from '../../model/ids';
import { asksForConversion } from '../../model/options';
import { SCALA_VERSIONS, type ScalaVersion } from '../../model/source';
import { enumerate } from '../../model/wording';
import { RULES } from '../../rules';
import { seriesOf } from '../versions/version-set';

/** Returns `value` if it is one of `choices`; else throws, naming it and the nearest. `what` is "rule" or "key". */
export function choose<Choice extends string>(what: string, value: unknown, choices: readonly Choice[]): Choice {
  const found = choices.find((choice) => choice === value);
  if (found !== undefined) return found;
  const written = typeof value === 'string' ? value : JSON.stringify(value);
  const remoteness = (choice: string): number =>
    choice.startsWith(written) ? 0 : distance(written.toLowerCase(), choice);
  const nearest = choices.reduce((best, choice) => (remoteness(choice) < remoteness(best) ? choice : best));
  throw new ScalaOverloadsError(
    `unknown ${what} "${written}". Did you mean "${nearest}"? It can be ${enumerate(choices, 'or', Infinity)}`,
  );
}

/** A full release, such as `3.3.8`, stands for its series. */
export function chooseVersion(value: unknown): ScalaVersion {
  const release = typeof value === 'number' ? String(value) : value;
  const isSupported = typeof release === 'string' && !/^2\.1[01]/.test(release);
  return choose('Scala version', (isSupported && seriesOf(release)) || release, SCALA_VERSIONS);
}

/** Like `chooseVersion`, but `2.13.8` stays as it is: an old release accepts less than its series. */
export function chooseRelease(value: unknown): string {
  chooseVersion(value);
  return String(value);
}

/** Throws if the form belongs to none of the rules, so that the run could fix nothing. */
export function checkFormOfRules(form: FormId | undefined, rules: readonly RuleId[], methods: readonly string[]): void {
  if (!form || rules.length === 0 || asksForConversion(form, methods)) return;
  const forms = new Set(RULES.filter(({ id }) => rules.includes(id)).flatMap((rule) => rule.forms));
  if (forms.has(form)) return;
  const others = forms.size > 0 ? `. It can be ${enumerate([...forms], 'or', Infinity)}` : '';
  throw new ScalaOverloadsError(`"${form}" is no form of ${enumerate(rules, 'or', Infinity)}${others}`);
}
