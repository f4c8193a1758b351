// Builds that state the version as data: Maven, Gradle, and Mill's YAML.
import { oneOfReleases, type Evidence } from './version-set';

const MAVEN_PROPERTY = /<([\w.-]+)>\s*([^<\s]+)\s*<\/\1>/g;
const VERSION_NAME = /^scala[._-]?(?:(?:binary|compat|tools|major|minor|full|base|lib|library)[._-]?)?(?:version)?$/i;
const MAVEN_LIBRARY = /<artifactId>\s*scala-library\s*<\/artifactId>\s*<version>\s*([^<\s]+)/g;
const ASSIGNMENT = /([\w.-]+)["']?\s*[=:]\s*["']?([23]\.\d[\w.-]*|3\b)/g;
const COORDINATES = /\bscala-library(?::|["'],\s*version\s*[=:]\s*["'])(2\.\d+)/g;
const SCALA_3_LIBRARY = 'scala3-library';

/** Profiles may set other versions; which of them are built is then open. */
export function versionsOfPom(pom: string): Evidence | undefined {
  const xml = pom.replace(/<!--[^]*?-->/g, '');
  const properties = [...xml.matchAll(MAVEN_PROPERTY)];
  const expanded = (value: string): string[] => {
    const name = /^\$\{([^}]+)\}/.exec(value)?.[1];
    return name === undefined ? [value] : properties.flatMap((match) => (match[1] === name ? (match[2] ?? []) : []));
  };
  const stated = [
    ...properties.filter(([, name = '']) => VERSION_NAME.test(name)).map((match) => match[2] ?? ''),
    ...[...xml.matchAll(MAVEN_LIBRARY)].map((match) => match[1] ?? ''),
  ];
  return oneOfReleases([...stated.flatMap(expanded), ...(xml.includes(SCALA_3_LIBRARY) ? ['3'] : [])]);
}

/** For Gradle's scripts, properties and version catalogue, and for YAML. */
export function versionsOfSettings(texts: readonly string[]): Evidence | undefined {
  const text = texts.join('\n').replace(/^\s*(?:\/\/|#).*/gm, '');
  return oneOfReleases([
    ...[...text.matchAll(ASSIGNMENT)].flatMap(([, name = '', release = '']) =>
      VERSION_NAME.test(name.replace(/^(?:(?:ext|versions|project)\.|default)/, '')) ? release : [],
    ),
    ...[...text.matchAll(COORDINATES)].map((match) => match[1] ?? ''),
    ...(text.includes(SCALA_3_LIBRARY) ? ['3'] : []),
  ]);
}
