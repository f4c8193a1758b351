/** Node 20 has no compiler between the baseline and the optimizing one, so that one has to start early and be quick. */
const FLAGS_OF_NODE_20 = [
  '--interrupt-budget=200000',
  '--ticks-before-optimization=1',
  '--bytecode-size-allowance-per-tick=500',
  '--no-reset-interrupt-on-ic-update',
  '--max-inlined-bytecode-size-cumulative=80',
  '--no-polymorphic-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
];
const LATER_FLAGS = ['--max-inlined-bytecode-size-cumulative=200'];

/** The newest Node that is known to have them. V8 complains on stderr of a flag that it does not know. */
const LAST_KNOWN_NODE = 24;

/**
 * A run is over before V8 has optimized most of its hot code, and on few cores that work holds up the main thread. So
 * it is told to do less for each function. Changing a flag costs Node its own code cache, so small runs do not.
 */
export function tuneForLargeRun(): void {
  const node = parseInt(process.versions.node, 10);
  if (node > LAST_KNOWN_NODE) return;
  for (const flag of node === 20 ? FLAGS_OF_NODE_20 : LATER_FLAGS)
    process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}
