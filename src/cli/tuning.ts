// A run is over before V8 has optimized most of its hot code, and on few cores that work holds up the main thread.
// Changing a flag costs Node its own code cache, so small runs do not.

/** Node 20 has no compiler between the baseline and the optimizing one, so that one has to start early. */
const EARLY_START = [
  '--interrupt-budget=200000',
  '--ticks-before-optimization=1',
  '--bytecode-size-allowance-per-tick=500',
  '--no-reset-interrupt-on-ic-update',
  '--max-inlined-bytecode-size-cumulative=200',
];
/** A run is too short to gain by V8's learning which objects live long. */
const NO_PRETENURING = '--no-allocation-site-pretenuring';
const LITTLE_EFFORT = [
  '--max-inlined-bytecode-size-cumulative=80',
  '--no-polymorphic-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
];

/** The newest Node that is known to have the flag. V8 complains on stderr of one that it does not know. */
const LAST_KNOWN_NODE = 24;
const LESS_INLINING = ['--max-inlined-bytecode-size-cumulative=200'];

const NODE = parseInt(process.versions.node, 10);

let flagsForChecking: readonly string[] = [];

function setFlags(flags: readonly string[]): void {
  for (const flag of flags) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

export function tuneForLargeRun(): void {
  if (NODE === 20) {
    setFlags([...EARLY_START, NO_PRETENURING]);
    flagsForChecking = LITTLE_EFFORT;
  } else if (NODE <= LAST_KNOWN_NODE) setFlags(LESS_INLINING);
}

/** Reading keeps a few functions busy, which repay all effort. Checking keeps hundreds, each for a short while. */
export function tuneForStep(step: string): void {
  if (step !== 'checking') return;
  setFlags(flagsForChecking);
  flagsForChecking = [];
}
