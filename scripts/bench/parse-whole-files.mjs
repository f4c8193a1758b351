// What it costs to hand tree-sitter whole files, for comparison.
import fs from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import Parser from 'tree-sitter';
import Scala from 'tree-sitter-scala';

const parser = new Parser();
parser.setLanguage(Scala);
for (const name of fs.readdirSync('.', { recursive: true })) {
  if (!name.endsWith('.scala') || !fs.statSync(name).isFile()) continue;
  parser.parse(fs.readFileSync(name, 'utf8'));
  // Trees are freed only when the event loop turns.
  await setImmediate();
}
