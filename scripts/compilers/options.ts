import type { Sources } from '.';

/**
 * Has the sources compiled with these options in place of the usual ones, and by Scala's compiler alone.
 * A `-classpath` among them adds to the standard library. WarmCompiler.java reads the file.
 */
export function withOptions(sources: Sources, options: readonly string[]): Sources {
  return { ...sources, 'scalac.options': options.join('\n') };
}
