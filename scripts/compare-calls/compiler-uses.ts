// Has a real compiler type the sources, with a plugin that prints each use of an overloaded method.
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { ScalaVersion } from '../../src/model/source';
import type { Sources } from '../compilers';
import { withOptions } from '../compilers/options';
import type { Compile } from '../generator/batch';

export interface Place {
  readonly file: string;
  readonly offset: number;
}

/**
 * A reference to an overloaded method in a typed tree, which need not be written in the source.
 * The plugins print a line for each: `use`, then these fields in order, with tabs between.
 */
export interface Use {
  readonly file: string;
  /** The position of the reference with its receiver; for `new` and `extends`, that of the type. */
  readonly start: number;
  readonly point: number;
  readonly end: number;
  /** `this` for a constructor. */
  readonly name: string;
  /** The simple name of the class that declares the method. */
  readonly owner: string;
  readonly declaration: Place;
  /** The methods that it overrides, and those that override it or them. */
  readonly family: readonly Place[];
}

export interface Compilation {
  readonly version: ScalaVersion;
  readonly sources: Sources;
  readonly jars: readonly string[];
  readonly options: readonly string[];
}

interface Plugin {
  readonly className: string;
  readonly descriptor: readonly [file: string, text: string];
  readonly options: readonly string[];
}

const SCALA_2: Plugin = {
  className: 'Scala2Uses',
  descriptor: ['scalac-plugin.xml', '<plugin><name>uses</name><classname>Scala2Uses</classname></plugin>'],
  options: ['-Yrangepos', '-Ystop-after:uses'],
};
// Scala 3 runs to its end, because code that calls a macro of the same project waits for that macro's class file.
const SCALA_3: Plugin = {
  className: 'Scala3Uses',
  descriptor: ['plugin.properties', 'pluginClass=Scala3Uses'],
  options: ['-color:never'],
};

const pluginFor = (version: ScalaVersion): Plugin => (version === '3' ? SCALA_3 : SCALA_2);

export function pluginSource(version: ScalaVersion): Promise<string> {
  return fs.readFile(path.join(__dirname, 'plugin', `${pluginFor(version).className}.scala`), 'utf8');
}

/** The uses of the overloaded methods that the Scala files among the sources declare. Throws if they do not compile. */
export async function compilerUses(compile: Compile, { version, sources, jars, options }: Compilation): Promise<Use[]> {
  const plugin = pluginFor(version);
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'scala-plugin-'));
  const printedBy = async (what: string, files: Sources, flags: readonly string[]): Promise<string> => {
    const { status, output, warnings } = await compile(version, withOptions(files, ['-nowarn', ...flags]));
    if (status === 'rejected')
      throw new Error(`Scala ${version} rejects ${what}:\n${output.replace(/^use\t.*\n/gm, '')}`);
    return warnings;
  };
  try {
    await printedBy('the plugin', { 'Plugin.scala': await pluginSource(version) }, ['-usejavacp', '-d', folder]);
    await fs.writeFile(path.join(folder, plugin.descriptor[0]), plugin.descriptor[1]);
    const printed = await printedBy('the sources', sources, [
      ...(jars.length > 0 ? ['-classpath', jars.join(path.delimiter)] : []),
      ...[`-Xplugin:${folder}`, '-Xplugin-require:uses', ...plugin.options, ...options],
    ]);
    return printed
      .split(/\r?\n/)
      .filter((line) => line.startsWith('use\t'))
      .map(parseUse)
      .filter(({ declaration: { file } }) => file in sources && file.endsWith('.scala'));
  } finally {
    await fs.rm(folder, { recursive: true });
  }
}

function parseUse(line: string): Use {
  const [, file = '', start, point, end, name = '', owner = '', ...places] = line.split('\t');
  const placeAt = (index: number): Place => ({
    file: withSlashes(places[2 * index] ?? ''),
    offset: Number(places[2 * index + 1]),
  });
  return {
    file: withSlashes(file),
    start: Number(start),
    point: Number(point),
    end: Number(end),
    name,
    owner,
    declaration: placeAt(0),
    family: Array.from({ length: places.length / 2 - 1 }, (_, index) => placeAt(index + 1)),
  };
}

export const withSlashes = (file: string): string => file.replaceAll(path.sep, '/');
