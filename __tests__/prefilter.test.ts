import { generateTrials } from '../scripts/generator/generate';
import { VERSION_FOLDERS, generateNamesakePrograms } from '../scripts/generator/namesakes';
import { supportFor } from '../scripts/generator/support';
import { withSources } from '../src/api';
import { analyse } from '../src/fix/analysis';
import { reportFinding } from '../src/fix/reporting';
import { descendantsOf } from '../src/semantics/methods/families';
import { Project } from '../src/semantics/project';
import { ancestorsOf } from '../src/semantics/types/hierarchy';
import { fixtures } from './support/fixtures';

const COUNT = Number(process.env.NAMESAKE_PROGRAMS ?? 250);
const SEED = Number(process.env.NAMESAKE_SEED ?? 1);

const toSources = (files, options) => withSources(files, options, (sources) => ({ sources })).sources;

function reportOn(sources, hasPrefilter, options = {}) {
  const project = new Project(sources, undefined, hasPrefilter);
  const findings = analyse(project, options).issues.map((issue) => reportFinding(issue));
  return { findings, skipped: [...project.badFiles.values()] };
}

/** Cross-built, with a folder for each version. */
function namesakeSources(files) {
  return toSources(files, { scala: ['2.13', '3'] }).map((source) => {
    const [version] = Object.entries(VERSION_FOLDERS).find(([, folder]) => source.path.startsWith(folder)) ?? [];
    return version ? { ...source, scala: { ...source.scala, versions: [version] } } : source;
  });
}

const namesakePrograms = generateNamesakePrograms(COUNT, SEED);

describe('the findings are the same with the prefilter on and off', () => {
  test.each(fixtures.map((fixture) => [fixture.title, fixture]))('in %s', (_, { input, output, runs, options }) => {
    for (const files of output ? [input, output] : [input]) {
      for (const scala of [...runs, undefined]) {
        const sources = toSources(files, { scala });
        const asked = { form: options.form, methods: options.methods };
        expect(reportOn(sources, true, asked)).toEqual(reportOn(sources, false, asked));
      }
    }
  });

  test('in generated groups and chains', () => {
    for (const { files, versions } of generateTrials({ groups: 30, chains: 10, seed: SEED })) {
      const sources = toSources(files, { scala: versions, context: supportFor(versions) });
      expect(reportOn(sources, true)).toEqual(reportOn(sources, false));
    }
  });

  test('in generated programs that reuse simple names', () => {
    const rules = new Set();
    for (const files of namesakePrograms) {
      for (const sources of [namesakeSources(files), toSources(files, { scala: ['2.12', '2.13'] })]) {
        const report = reportOn(sources, false);
        // Which file of a cycle of parents is blamed depends on where resolving enters it.
        if (report.skipped.length > 0) continue;
        expect({ files, ...reportOn(sources, true) }).toEqual({ files, ...report });
        for (const { rule } of report.findings) rules.add(rule);
      }
    }
    expect([...rules].sort()).toEqual([
      'ambiguous-overload',
      'dead-default',
      'default-clash',
      'erasure-clash',
      'reordered-override',
      'result-only-overload',
    ]);
  });
});

test('the descendants of a class are all the templates that have it among their ancestors', () => {
  let found = 0;
  for (const files of namesakePrograms) {
    const project = new Project(toSources(files, { scala: '3' }));
    const view = project.view('3');
    const templates = project.files.flatMap((file) => file.templates);
    const lineages = templates.map((each) => project.guarded(each.file, () => ancestorsOf(view, each).classes));
    if (project.badFiles.size > 0) continue;
    for (const template of templates) {
      const heirs = templates.filter((each, index) => each !== template && lineages[index].includes(template));
      const indexOf = (each) => templates.indexOf(each);
      expect(new Set(descendantsOf(view, template).map(indexOf))).toEqual(new Set(heirs.map(indexOf)));
      found += heirs.length;
    }
  }
  expect(found).toBeGreaterThan(COUNT);
});
