// Reads __testfixtures__/<rule or form>/<name>.input.scala. CONTRIBUTING.md describes the format.
import fs from 'node:fs';
import path from 'node:path';
import { FORM_IDS } from '../../src/model/ids';
import { SCALA_VERSIONS } from '../../src/model/source';

const ROOT = path.join(__dirname, '..', '..', '__testfixtures__');
const SETTING = /^\/\/ (scala\.js|scala|cross|rule|method|prints|declines|note|says|rejected|warns)(?:: ?(.*))?\n/;

/** `// file: path` starts another file. */
function splitFiles(text) {
  const [first, ...rest] = text.split(/^\/\/ file: (.+)\n/m);
  const files = first.trim() === '' ? {} : { 'Code.scala': first };
  for (let index = 0; index < rest.length; index += 2) files[rest[index]] = rest[index + 1];
  return files;
}

function readFixture(folder, name) {
  let text = fs.readFileSync(path.join(ROOT, folder, `${name}.input.scala`), 'utf8');
  const settings = {};
  for (let match; (match = SETTING.exec(text)); text = text.slice(match[0].length)) {
    (settings[match[1]] ??= []).push(match[2] ?? '');
  }
  const outputPath = path.join(ROOT, folder, `${name}.output.scala`);
  const versions = settings.scala?.[0].split(' ') ?? SCALA_VERSIONS;
  const isForm = folder === 'auto' || FORM_IDS.includes(folder);
  return {
    title: `${folder}/${name}`,
    folder,
    isForm,
    settings,
    /** The versions of each run of the tool: all at once for cross-built code, else one at a time. */
    runs: settings.cross ? [versions] : versions.map((version) => [version]),
    options: { form: isForm && folder !== 'auto' ? folder : undefined, rules: settings.rule, methods: settings.method },
    input: splitFiles(text.replace(/^\n/, '')),
    outputPath,
    output: fs.existsSync(outputPath) ? splitFiles(fs.readFileSync(outputPath, 'utf8')) : undefined,
  };
}

export const fixtures = fs.readdirSync(ROOT).flatMap((folder) =>
  fs
    .readdirSync(path.join(ROOT, folder))
    .filter((file) => file.endsWith('.input.scala'))
    .map((file) => readFixture(folder, file.replace('.input.scala', ''))),
);

export function writeOutput({ outputPath }, files) {
  const parts = Object.entries(files).map(([name, text]) =>
    name === 'Code.scala' ? text : `// file: ${name}\n${text}`,
  );
  fs.writeFileSync(outputPath, parts.join(''));
}

/** The findings that comments such as `// error: erasure-clash` announce on their lines. */
export function announcedFindings(files) {
  return Object.entries(files).flatMap(([file, text]) =>
    text
      .split('\n')
      .flatMap((line, index) =>
        [...line.matchAll(/\/\/ (error|warning|info): ([\w-]+)/g)].map(
          ([, level, rule]) => `${file}:${index + 1} ${level} ${rule}`,
        ),
      ),
  );
}
