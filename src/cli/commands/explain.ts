import { explainAll, explainTopic, topics } from '../../report/manual';
import { choose } from '../../workspace/settings/choices';
import type { Terminal } from '../terminal';

export function explain(ids: readonly string[], terminal: Terminal): void {
  if (ids.length === 0) return terminal.out(explainAll(terminal.outColors));
  const all = topics();
  const known = all.map(({ id }) => id);
  const chosen = ids.map((id) => choose('rule or form', id, known));
  const pages = all.filter(({ id }) => chosen.includes(id)).map((topic) => explainTopic(topic, terminal.outColors));
  terminal.out(pages.join('\n'));
}
