// Compares the outline of every Scala file below a folder with what scalameta reads there.
import fs from 'node:fs';
import path from 'node:path';
import { readOptional } from '../../src/workspace/files/paths';
import { readSourceFile } from '../../src/workspace/files/read-file';
import { resolveScope } from '../../src/workspace/files/scope';
import { VersionDetector } from '../../src/workspace/versions/detect';
import { cachedDisk } from '../../src/workspace/versions/disk';
import { differences } from './compare';
import { scalametaEntries } from './scalameta-entries';

function compareFolder(folder: string): boolean {
  const cwd = process.cwd();
  const { root } = resolveScope([folder], cwd);
  const disk = cachedDisk(new Map(), readOptional);
  const detector = new VersionDetector({ cwd, root, disk, demanded: undefined, configured: undefined });
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.scala'))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
  const counts = { agreeing: 0, differing: 0, unparsed: 0, definitions: 0 };
  for (const file of files) {
    const { text } = readSourceFile(file);
    const { scala } = detector.versionsOf(fs.realpathSync(file), text);
    const entries = scalametaEntries(text, scala.versions[0] === '3');
    const lines = entries ? differences({ path: file, projectPath: file, text, scala, selected: true }, entries) : [];
    for (const line of lines) console.log(line);
    counts[!entries ? 'unparsed' : lines.length > 0 ? 'differing' : 'agreeing']++;
    counts.definitions += entries?.length ?? 0;
  }
  console.log(
    `${counts.agreeing} files agree and ${counts.differing} differ, over ${counts.definitions} definitions. ` +
      `scalameta cannot parse ${counts.unparsed} more.`,
  );
  return counts.agreeing > 0 && counts.differing === 0;
}

const [folder, ...rest] = process.argv.slice(2);
if (folder === undefined || rest.length > 0 || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error('Usage: npm run compare-outline -- <folder>');
  process.exitCode = 2;
} else process.exitCode = compareFolder(folder) ? 0 : 1;
