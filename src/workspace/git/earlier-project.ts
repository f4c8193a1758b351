// The project as it was before the changes that `--since` asks about.
import path from 'node:path';
import { decode } from '../../fix/write/encoding';
import type { Source, VersionSet } from '../../model/source';
import { isSource } from '../files/layout';
import type { LoadedProject } from '../files/load';
import { readOptional, relativePath } from '../files/paths';
import { VersionDetector, type DetectionSettings, type ReadFile } from '../versions/detect';
import type { Changes } from './changes';
import { readStored } from './store';

/** Reads a build file as it was. */
export function earlierReader(changes: Changes): (file: string) => string | undefined {
  return (file) => {
    if (!changes.has(file)) return readOptional(file);
    const stored = changes.get(file);
    return stored && textOf(readStored([stored]).get(stored));
  };
}

/** Only unchanged files stay selected, since what a changed file has is reported anyway. */
export function earlierSources(project: LoadedProject, changes: Changes, detection: DetectionSettings): Source[] {
  const { sources: present, libraries } = project;
  const { cwd, root } = detection;
  const unchanged = present
    .map((source) => ({ source, file: path.resolve(cwd, source.path) }))
    .filter(({ file }) => !changes.has(file));
  const java = unchanged.filter(({ file }) => file.endsWith('.java')).map(({ source }) => source);
  const scala = unchanged.flatMap(({ file, source }) =>
    file.endsWith('.java') ? [] : { file, source, text: source.text },
  );
  const restored = earlierTexts(changes);
  const detector = new VersionDetector(detection, () => [...scala, ...restored], libraries.traces);
  return [
    ...java,
    ...scala.map(({ file, text, source }) => {
      const built = detector.versionsOf(file, text);
      const summary = ({ known, versions }: VersionSet): string => `${known} ${versions.join()}`;
      // The same object is not parsed again.
      return summary(built.scala) === summary(source.scala) ? source : { ...source, ...built };
    }),
    ...restored.map(({ file, text }) => {
      const paths = { path: relativePath(cwd, file), projectPath: relativePath(root, file) };
      const built = detector.versionsOf(file, text);
      return { ...paths, text, ...built, classpathOn: libraries.classpathOf(file, built.scala), selected: false };
    }),
  ].sort((a, b) => (a.projectPath < b.projectPath ? -1 : 1));
}

function earlierTexts(changes: Changes): ReadFile[] {
  const changed = [...changes].flatMap(([file, stored]) =>
    stored && isSource(path.basename(file)) ? { file, stored } : [],
  );
  const texts = readStored(changed.map(({ stored }) => stored));
  return changed.flatMap(({ file, stored }) => {
    const text = textOf(texts.get(stored));
    return text === undefined ? [] : { file, text };
  });
}

function textOf(bytes: Buffer | undefined): string | undefined {
  try {
    return bytes && decode(bytes).text;
  } catch {
    return undefined;
  }
}
