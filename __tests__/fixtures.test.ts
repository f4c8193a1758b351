import path from 'node:path';
import { resolveLibraries } from '../scripts/compilers/classpath';
import { withOptions } from '../scripts/compilers/options';
import { check, fix } from '../src';
import { compileAndRun, describeWithCompilers } from './support/compilers';
import { announcedFindings, fixtures, writeOutput } from './support/fixtures';

const runsOf = (selected) =>
  selected.flatMap((fixture) =>
    fixture.runs.map((scala) => [`${fixture.title} on ${scala.join(' and ')}`, fixture, scala]),
  );
const ofRules = fixtures.filter(({ isForm }) => !isForm);
const ofForms = fixtures.filter(({ isForm }) => isForm);
const warningsIn = ({ warnings }) => warnings.match(/^.*: warning: .*|^-- .*Warning.*/gm) ?? [];

/** The compilers get it and the tool does not, so that a fixture can have an expression of unknown type. */
const LIBRARY = {
  'library/Remote.scala': `package library
object Remote {
  def same[A](value: A): A = value
  trait Show[A] { def show(value: A): String }
  trait Fallback { def show(value: Any): String = value.toString }
  class Option[A]
}`,
};
const withLibrary = (files) =>
  Object.values(files).some((text) => text.includes('library.Remote')) ? { ...files, ...LIBRARY } : files;

let scalaJsJars;
/** A fixture for Scala.js is compiled, and cannot be run. */
async function compile(version, texts, settings) {
  const files = Object.fromEntries(Object.entries(texts).filter(([file]) => !file.endsWith('.scalafmt.conf')));
  if (!settings['scala.js']) return compileAndRun(version, withLibrary(files));
  const jars = await (scalaJsJars ??= resolveLibraries(version, ['org.scala-lang:scala3-library_sjs1_3:3.3.7']));
  return compileAndRun(version, withOptions(files, ['-scalajs', '-classpath', jars.join(path.delimiter)]));
}

describe('a rule reports exactly what its fixture announces', () => {
  test.each(runsOf(ofRules))('%s', (_, { input, options, settings }, scala) => {
    const { findings, skipped } = check(input, { ...options, scala });
    expect(findings.map(({ file, line, level, rule }) => `${file}:${line} ${level} ${rule}`).sort()).toEqual(
      announcedFindings(input).sort(),
    );
    expect(skipped).toEqual([]);
    const said = findings.flatMap(({ message, notes, advice }) => [message, ...notes, advice]).join('\n');
    for (const text of settings.says ?? []) expect(said).toContain(text);
  });
});

describe('a form writes the output of its fixture, or declines where there is none', () => {
  test.each(runsOf(ofForms))('%s', (_, fixture, scala) => {
    const { input, output, settings } = fixture;
    const options = { ...fixture.options, scala };
    const result = fix(input, options);
    if (process.env.UPDATE_FIXTURES && result.changes.length > 0) writeOutput(fixture, result.files);
    else expect(result.files).toEqual(output ?? input);
    expect(result.skipped).toEqual([]);

    const reasons = result.findings.flatMap(({ declines }) => declines.map(({ reason }) => reason)).join('\n');
    expect(result.changes.length > 0 || settings.declines !== undefined).toBe(true);
    for (const reason of settings.declines ?? []) expect(reasons).toContain(reason);
    if (!settings.declines) expect(reasons).toBe('');
    for (const note of settings.note ?? [])
      expect(result.applied.flatMap((each) => each.fix.notes).join('\n')).toContain(note);
    expect(fix(result.files, options).changes).toEqual([]);
  });
});

describeWithCompilers('the compilers agree', () => {
  test.concurrent.each(runsOf(ofRules))('on whether %s compiles', async (_, { input, settings }, scala) => {
    const outcomes = await Promise.all(scala.map((version) => compile(version, input, settings)));
    const complaints = outcomes.filter(({ status }) => status === 'rejected').map(({ output }) => output);
    const isRejected =
      settings.rejected !== undefined || announcedFindings(input).some((finding) => finding.includes(' error '));
    expect(complaints).toEqual(isRejected ? expect.arrayContaining([expect.any(String)]) : []);
  });

  test.concurrent.each(runsOf(ofForms.filter(({ output }) => output)))(
    'that the output of %s runs',
    async (_, { output, settings }, scala) => {
      for (const version of scala) {
        const outcome = await compile(version, output, settings);
        expect(outcome).toMatchObject({
          status: 'ran',
          output: (settings.prints ?? []).map((line) => `${line}\n`).join(''),
        });
        expect(
          warningsIn(outcome).filter((warning) => !settings.warns?.some((known) => warning.includes(known))),
        ).toEqual([]);
      }
    },
  );
});
