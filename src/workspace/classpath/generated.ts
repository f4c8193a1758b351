import fs from 'node:fs';
import path from 'node:path';
import { isBuildOutput, isSource, isToolFolder } from '../files/layout';
import { isWithin } from '../files/paths';

/** The sources in a folder that a build names. Links are not followed, and nothing outside `home` is listed. */
export function sourcesIn(folder: string, home: string): string[] {
  try {
    if (!fs.existsSync(folder)) return [];
    const real = fs.realpathSync.native(folder);
    if (!isWithin(home, real)) return [];
    if (fs.statSync(real).isDirectory()) return sourcesBelow(real, real !== home);
    return isSource(path.basename(real)) ? [real] : [];
  } catch {
    return [];
  }
}

function sourcesBelow(folder: string, amongPackages: boolean): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (entry.isFile()) return isSource(name) ? path.join(folder, name) : [];
    const isEntered = entry.isDirectory() && !isToolFolder(name) && !isBuildOutput(name, [], amongPackages);
    return isEntered ? sourcesBelow(path.join(folder, name), true) : [];
  });
}
