import fs from 'node:fs';
import path from 'node:path';
import { CHECKOUT } from './project';

/** The code blocks of one language on a page of the manual, so that tests run what the reader copies. */
export function codeBlocks(page: string, language: string) {
  const text = fs.readFileSync(path.join(CHECKOUT, 'docs', page), 'utf8');
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
}
