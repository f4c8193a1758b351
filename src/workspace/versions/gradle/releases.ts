// The releases of Scala that one statement of a Gradle script names.
import { addTo } from '../../../model/collections';
import { seriesOf } from '../version-set';
import { isTelling, type Properties } from './properties';
import type { Statement } from './script';

const LIBRARY =
  /\bscala(3?)-library(?:_\w+)?(?::["']\s*\+\s*([\w.]+)|:([^"'\s]+)|["'],\s*(?:version\s*[=:]\s*)?([^\s),]+))?/g;
const VERSION_SETTING = /^(scala\.)?scalaVersion(?:\s*=\s*|\.set\()([^]+)/;
const ALIAS = /\blibs\.(?!versions)(?:bundles\.)?([\w.]+)|findLibrary\("([^"]+)"/g;
const CATALOGUE_ENTRY = /^\s*"?([\w.-]+)"?\s*=\s*(\[[^\]]*\]|.*)/gm;
const SUFFIX = /\w_(2\.1\d|3)(?=[:"'])/g;

/** The entries of the version catalogue, by the alias without its separators. */
export type Catalogue = ReadonlyMap<string, readonly string[]>;

export function readCatalogue(text: string): Catalogue {
  const catalogue = new Map<string, string[]>();
  for (const [, name = '', entry = ''] of text.matchAll(CATALOGUE_ENTRY)) addTo(catalogue, keyOf(name), entry);
  return catalogue;
}

export function releasesIn({ text, blocks }: Statement, properties: Properties, catalogue: Catalogue): string[] {
  const [, qualifier, value] =
    VERSION_SETTING.exec(text.replace(/^(?:else|if\s*\(.*?\))\s+|^\w+\.(?=scala\.)/, '')) ?? [];
  const isOfExtension = qualifier !== undefined || blocks.some((block) => /\bscala$/.test(block));
  if (value !== undefined && isOfExtension) return properties.expand(value.replace(/\s+/g, ' '));
  const libraries = [...text.matchAll(LIBRARY)].flatMap(([, three, added, spliced, argument]) => {
    if (three) return '3';
    const releases = properties.expand(added ?? argument ?? `"${spliced ?? '?'}"`);
    const named = releases.every(isTelling) ? [] : properties.namedReleases();
    return named.length > 0 ? [...releases.filter(isTelling), ...named] : releases;
  });
  const ofCatalogue = entriesNamedIn(text, catalogue).flatMap((entry) => {
    if (!entry.includes('scala-library')) return entry.includes('scala3-library') ? '3' : [];
    const reference = /\bref\s*=\s*"([^"]+)"/.exec(entry)?.[1];
    const releases =
      reference === undefined ? [/[":]([23]\.\d[^"]*)"/.exec(entry)?.[1] ?? '?'] : properties.expand(reference);
    return releases.some(seriesOf) ? releases.filter(seriesOf) : '?';
  });
  return [...libraries, ...ofCatalogue];
}

/** The versions that the dependencies in a statement are built for. */
export function suffixesIn({ text }: Statement, catalogue: Catalogue): string[] {
  return [text, ...entriesNamedIn(text, catalogue)].flatMap((each) =>
    [...each.matchAll(SUFFIX)].map(([, series = '']) => series),
  );
}

/** A bundle stands for its libraries. */
function entriesNamedIn(text: string, catalogue: Catalogue): string[] {
  const entriesOf = (alias: string): readonly string[] => catalogue.get(keyOf(alias)) ?? [];
  return [...text.matchAll(ALIAS)]
    .flatMap(([, alias, found]) => entriesOf(alias ?? found ?? ''))
    .flatMap((entry) =>
      entry.startsWith('[') ? [...entry.matchAll(/"([^"]+)"/g)].flatMap(([, each = '']) => entriesOf(each)) : entry,
    );
}

function keyOf(alias: string): string {
  return alias
    .replace(/\.get$/, '')
    .replace(/[-_.]/g, '')
    .toLowerCase();
}
