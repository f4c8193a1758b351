// Stands in for a build. `rules.json` says which texts it fails with, and what it then prints. Each run adds a line to `runs`.
const fs = require('node:fs');

const files = fs.readdirSync('.', { recursive: true }).filter((file) => file.endsWith('.scala'));
const texts = new Map(files.map((file) => [file, fs.readFileSync(file, 'utf8')]));
const isThere = (part) => [...texts.values()].some((text) => text.includes(part));
fs.appendFileSync('runs', '.\n');

const broken = JSON.parse(fs.readFileSync('rules.json', 'utf8')).filter(
  ({ when = [], unless = [] }) => when.every(isThere) && !unless.some(isThere),
);
// Like a compiler, it stops after the first phase that has errors.
const firstPhase = Math.min(...broken.map(({ phase = 0 }) => phase));
for (const { at, says } of broken.filter(({ phase = 0 }) => phase === firstPhase)) {
  const [file, text] = [...texts].find(([, each]) => at && each.includes(at)) ?? [];
  const above = text?.slice(0, text.indexOf(at)).split('\n');
  if (above) console.log(`[error] ${fs.realpathSync(file)}:${above.length}:${above.at(-1).length + 1}: ${says}`);
  else if (says) console.log(says);
}
process.exitCode = broken.length > 0 ? 1 : 0;
