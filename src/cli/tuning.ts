/** The newest Node that is known to have the flag. V8 complains on stderr of one that it does not know. */
const LAST_KNOWN_NODE = 24;

/**
 * A run is over before V8 has optimized most of its hot code, since inlining makes each compilation slow. With less of
 * it, a large run takes about a quarter less time. Changing a flag costs Node its own code cache, so small runs do not.
 */
export function tuneForLargeRun(): void {
  if (parseInt(process.versions.node, 10) > LAST_KNOWN_NODE) return;
  process.getBuiltinModule('node:v8').setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
}
