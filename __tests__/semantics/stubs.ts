// Classpaths that are written by hand, as stubs, and projects of several modules on them.
import { analyse } from '../../src/fix/analysis';
import { checkSources } from '../../src/fix/check';
import { fixSources } from '../../src/fix/fix';
import { reportFinding } from '../../src/fix/reporting';
import { Project } from '../../src/semantics';

/** The stubs of one jar, by their full names. */
export function jar(texts: Record<string, string>, language = 'scala2', origin = 'lib.jar') {
  return Object.entries(texts).map(([path, text]) => {
    const dot = path.lastIndexOf('.');
    return { packageName: path.slice(0, Math.max(dot, 0)), name: path.slice(dot + 1), language, text, origin };
  });
}

/** `read` has the names of the stubs that were asked for. */
export function classpath(...jars) {
  const stubs = jars.flat();
  const read = new Set<string>();
  return {
    read,
    hasPackage: (name) => stubs.some(({ packageName }) => `${packageName}.`.startsWith(`${name}.`)),
    namesIn: (name) => stubs.filter(({ packageName }) => packageName === name).map((stub) => stub.name),
    stubsOf(packageName, name) {
      const found = stubs.filter((stub) => stub.packageName === packageName && stub.name === name).slice(0, 1);
      if (found.length > 0) read.add(`${packageName}.${name}`);
      return found;
    },
  };
}

/** `libraries` is one classpath, or one for each version. */
export function source(text: string, libraries?, { path = 'Code.scala', versions = ['2.13'] } = {}) {
  const classpathOn = libraries && ((version) => (libraries.stubsOf ? libraries : libraries[version]));
  return { path, projectPath: path, text, scala: { versions, known: true, origin: '' }, classpathOn, selected: true };
}

/** The findings with their fixes, after a check that the prefilter changes none. */
export function findingsOf(...sources) {
  const [on, off] = [true, false].map((hasPrefilter) =>
    analyse(new Project(sources, undefined, hasPrefilter), {}).issues.map((issue) => reportFinding(issue)),
  );
  expect(on).toEqual(off);
  const { findings, skipped } = checkSources(sources, {});
  expect(skipped).toEqual([]);
  const paths = sources.map(({ path }) => path);
  for (const { file } of findings.flatMap((finding) => [finding, ...finding.labels])) expect(paths).toContain(file);
  return findings;
}

export const verdictsOn = (...sources) => findingsOf(...sources).map(({ level, rule }) => `${level} ${rule}`);

/** The text of the first source after a fix. */
export function fixed(sources, options = {}) {
  return fixSources(sources, options).changes.find(({ file }) => file === sources[0].path)?.after ?? sources[0].text;
}
