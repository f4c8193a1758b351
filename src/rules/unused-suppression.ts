import { closest } from 'fastest-levenshtein';
import type { Finding } from '../model/finding';
import { RULE_IDS } from '../model/ids';
import { definitionAt } from '../model/outline';
import type { Project } from '../semantics';
import type { Rule } from './rule';
import { type Suppression, suppressionsIn, suppressionsOf } from './support/suppressions';

/** It needs the other rules, to know what they would have found. */
export function unusedSuppression(others: readonly Rule[]): Rule {
  return {
    id: 'unused-suppression',
    level: 'warning',
    forms: [],
    manual: {
      summary: 'A comment or an annotation that suppresses no finding.',
      details: `A suppression that has outlived its finding would hide the next one in that place. This rule also reports a suppression that names no rule, with the nearest name, and a comment that says \`disable\` or the like for \`ignore\`.`,
      example: {
        scala: '2.13',
        rule: 'unused-suppression',
        before: `object Invoice {
  // scala-overloads: ignore erasure-clash
  def total(cents: List[Int]): Int = cents.sum
}
`,
      },
    },
    find(project, file) {
      const suppressions = suppressionsIn(file);
      if (suppressions.length === 0) return [];
      const used = new Set(others.flatMap((rule) => rule.find(project, file)).flatMap(suppressionsOf));
      return suppressions
        .filter((each) => !used.has(each) && each.rule !== 'unused-suppression')
        .map((each) => report(project, each));
    },
  };
}

function verdictOn({ rule, wrongWord }: Suppression): Pick<Finding, 'message' | 'advice'> {
  if (wrongWord)
    return { message: `\`${wrongWord}\` is no directive`, advice: 'write `scala-overloads: ignore <rule>`' };
  return rule === undefined || RULE_IDS.some((id) => id === rule)
    ? { message: `there is no ${rule ? `\`${rule}\` ` : ''}finding to suppress here`, advice: 'remove it' }
    : { message: `\`${rule}\` is no rule`, advice: `the nearest name is \`${closest(rule, [...RULE_IDS])}\`` };
}

function report(project: Project, suppression: Suppression): Finding {
  const { at, covers } = suppression;
  const covered = definitionAt(at.file, covers.start);
  return {
    rule: 'unused-suppression',
    level: 'warning',
    version: project.mainViewOf(at.file).version,
    owner: covered.parent ?? covered,
    name: covered.name,
    methods: [],
    at,
    ...verdictOn(suppression),
    labels: [{ ...at, message: 'suppresses nothing' }],
    notes: [],
    guesses: [],
  };
}
