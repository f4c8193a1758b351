import fs from 'node:fs';
import path from 'node:path';
import type { ScalaVersion } from '../../src/model/source';
import type { Sources } from '../compilers';

const read = (name: string): Sources => ({ [name]: fs.readFileSync(path.join(__dirname, 'scala', name), 'utf8') });
const COMMON = read('Support.scala');
const WITH_SCALA_3 = { ...COMMON, ...read('Support3.scala') };

/** Matches code that needs the package `support`. */
export const USES_SUPPORT =
  /(?<!java\.util\.)\b(?:Trace|Shape|Circle|Square|Meters|Feet|Box|Locale|Codec|Timeout|Cents|Cell|Sku|Tag|Aliases|Ids|Apart\d)\b/;

/** Matches code that needs the view of `support.Views`. */
export const USES_VIEWS = /\bSku\(/;

export const isScala3 = (versions: readonly ScalaVersion[]): boolean => versions.every((version) => version === '3');

/** The sources that every generated program is compiled with. */
export function supportFor(versions: readonly ScalaVersion[]): Sources {
  return isScala3(versions) ? WITH_SCALA_3 : COMMON;
}
