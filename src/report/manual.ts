// The rules and forms as topics, for `explain` and for the pages of the manual.
import { FORMS } from '../../transforms';
import type { Level } from '../model/ids';
import type { Example, Manual } from '../model/manual';
import { RULES } from '../rules';
import type { Colors } from './style';

export interface Topic {
  readonly kind: 'rule' | 'form';
  readonly id: string;
  readonly manual: Manual;
  readonly level?: Level;
  /** A rule's forms, or the rules that a form fixes. */
  readonly related: readonly string[];
}

export function topics(): Topic[] {
  return [
    ...RULES.map(({ id, manual, level, forms }): Topic => ({ kind: 'rule', id, manual, level, related: forms })),
    ...FORMS.map(({ id, manual }): Topic => {
      const related = RULES.filter((rule) => rule.forms.includes(id)).map((rule) => rule.id);
      return { kind: 'form', id, manual, related };
    }),
  ];
}

export function exampleCommand({ scala, rule, form }: Example): string {
  const selection = `--scala ${scala} --rule ${rule}`;
  return form === undefined ? `scala-overloads check ${selection}` : `scala-overloads fix ${selection} --form ${form}`;
}

export function explainAll(colors: Colors): string {
  const all = topics();
  const idWidth = Math.max(...all.map(({ id }) => id.length));
  const rows = (kind: Topic['kind']): string[] =>
    all
      .filter((topic) => topic.kind === kind)
      .map(({ id, level, manual }) => `  ${id.padEnd(idWidth)}  ${level ? `[${level}] ` : ''}${manual.summary}`);
  const hint = '`scala-overloads explain <id>` tells more, with an example.';
  return [colors.bold('Rules'), ...rows('rule'), '', colors.bold('Forms'), ...rows('form'), '', hint, ''].join('\n');
}

export function explainTopic({ kind, id, level, related, manual }: Topic, colors: Colors): string {
  const { example } = manual;
  const indented = (code: string): string => code.trimEnd().replace(/^(?=.)/gm, '    ');
  const paragraphs = [
    `${colors.bold(id)} (${kind}${level ? `, ${level}` : ''}): ${manual.summary}`,
    manual.details.trim(),
    ...(related.length > 0 ? [`${kind === 'rule' ? 'Forms' : 'Fixes'}: ${related.join(', ')}`] : []),
    colors.bold(example.after === undefined ? `Found by \`${exampleCommand(example)}\`:` : 'Before:'),
    indented(example.before),
    ...(example.after === undefined
      ? []
      : [colors.bold(`After \`${exampleCommand(example)}\`:`), indented(example.after)]),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
