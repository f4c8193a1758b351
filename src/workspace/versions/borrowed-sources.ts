// A Maven or Gradle module may compile sources that lie in the folder of another.
import path from 'node:path';
import { isWithin } from '../files/paths';
import { allOf, type Evidence } from './version-set';

export interface Loan {
  /** Absolute, or only the end of a path whose start is not understood. */
  readonly place: string;
  /** Those of the module that takes the sources. */
  readonly versions: () => Evidence | undefined;
}

/** For a path that a module in `home` names. `$` starts a part that is not understood. */
export function placeOf(home: string, text: string): string {
  const [head = '', ...rest] = text.split(/\$\{[^}]*\}|\$[\w.]+/);
  if (head !== '' || rest.length === 0) return path.resolve(home, rest.length > 0 ? head.replace(/[^/]*$/, '') : head);
  const tail = rest.find((each) => each !== '') ?? '';
  return path.normalize(`./${tail}`).replace(/^(?:\.\.?(?:[\\/]|$))+|[\\/]$/g, '');
}

/** The versions of the sources in `folder`, which its own module builds with `own`. */
export function withLoans(own: Evidence | undefined, folder: string, loans: readonly Loan[]): Evidence | undefined {
  if (!own) return undefined;
  const borrowed = loans.filter(({ place }) => covers(place, folder)).flatMap(({ versions }) => versions() ?? []);
  return allOf([own, ...borrowed.map((each) => ({ ...each, known: false }))]);
}

function covers(place: string, folder: string): boolean {
  if (path.isAbsolute(place)) return isWithin(place, folder) || isWithin(folder, place);
  return place !== '' && (folder + path.sep).includes(path.sep + place + path.sep);
}
