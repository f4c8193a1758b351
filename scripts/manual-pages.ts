import { format, resolveConfig } from 'prettier';
import { exampleCommand, topics, type Topic } from '../src/report/manual';

export const GENERATED_FOLDERS = ['docs/rules', 'docs/forms'];
const NOTICE = '<!-- Written by `npm run docs` from the text beside the code. Edit that text. -->';

/** The generated pages of the manual, by their path from the project's root. */
export async function manualPages(): Promise<Map<string, string>> {
  const all = topics();
  const drafts: [string, string][] = [
    ...all.map((topic): [string, string] => [`docs/${topic.kind}s/${topic.id}.md`, topicPage(topic)]),
    ['docs/rules/README.md', indexPage('rule', all)],
    ['docs/forms/README.md', indexPage('form', all)],
  ];
  const pages = new Map<string, string>();
  for (const [file, draft] of drafts) {
    pages.set(file, await format(draft, { ...(await resolveConfig(file)), filepath: file }));
  }
  return pages;
}

function topicPage(topic: Topic): string {
  const { summary, details, example } = topic.manual;
  const fenced = (code: string): string => `\`\`\`scala\n${code.trimEnd()}\n\`\`\``;
  const command = `\`${exampleCommand(example)}\``;
  const facts = [
    ...(topic.level ? [`Level: ${topic.level}.`] : []),
    ...(topic.related.length > 0 ? [`${topic.kind === 'rule' ? 'Forms' : 'Fixes'}: ${relatedLinks(topic)}.`] : []),
  ];
  const shown =
    example.after === undefined
      ? [`${command} reports this:`, fenced(example.before)]
      : [fenced(example.before), `After ${command}:`, fenced(example.after)];
  return [NOTICE, `# ${topic.id}`, summary, facts.join(' '), details.trim(), '## Example', ...shown].join('\n\n');
}

function indexPage(kind: Topic['kind'], all: readonly Topic[]): string {
  const isRule = kind === 'rule';
  const heads = isRule ? ['rule', 'level', 'finds', 'forms'] : ['form', 'does', 'fixes'];
  const rows = all
    .filter((topic) => topic.kind === kind)
    .map((topic) => [
      `[${topic.id}](${topic.id}.md)`,
      ...(topic.level ? [topic.level] : []),
      topic.manual.summary.replaceAll('|', '\\|'),
      relatedLinks(topic),
    ]);
  const table = [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  const intro = isRule
    ? 'A rule finds one kind of problem. Its forms are listed in the order in which `fix` tries them.'
    : 'A form is one way to rewrite a finding. `--form` names one; without it, `fix` takes the first that fits.';
  return [NOTICE, isRule ? '# Rules' : '# Forms', intro, table].join('\n\n');
}

function relatedLinks({ kind, related }: Topic): string {
  return related.map((id) => `[${id}](../${kind === 'rule' ? 'forms' : 'rules'}/${id}.md)`).join(', ');
}
