// Keeps a compiler's answers in a file, for as long as nothing changes that they depend on.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { Use } from './compiler-uses';

interface Cache {
  readonly key: string;
  readonly uses: Use[];
}

export async function cached(file: string | undefined, inputs: unknown, ask: () => Promise<Use[]>): Promise<Use[]> {
  if (file === undefined) return ask();
  const key = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  const kept = fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as Cache) : undefined;
  if (kept?.key === key) return kept.uses;
  const uses = await ask();
  fs.writeFileSync(file, JSON.stringify({ key, uses } satisfies Cache));
  return uses;
}
