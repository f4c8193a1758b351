import { explainAll, explainTopic, topics } from '../../report/manual';
import { choose } from '../choices';
import type { Terminal } from '../terminal';

export function explain(id: string | undefined, terminal: Terminal): void {
  if (id === undefined) return terminal.out(explainAll(terminal.outColors));
  const all = topics();
  const chosen = choose(
    'rule or form',
    id,
    all.map((topic) => topic.id),
  );
  for (const topic of all) if (topic.id === chosen) terminal.out(explainTopic(topic, terminal.outColors));
}
