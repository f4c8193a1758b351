// A run is over before V8 has optimized most of its hot code, and on few cores that work holds up the main thread.
// Changing a flag costs Node its own code cache, so small runs do not.

/** The newest Node that is known to have the flags. V8 complains on stderr of one that it does not know. */
const LAST_KNOWN_NODE = 24;
const NODE = parseInt(process.versions.node, 10);

/** Node 20 has no compiler between the baseline and the optimizing one, so that one has to start early. */
const EARLY_START = [
  '--interrupt-budget=200000',
  '--ticks-before-optimization=1',
  '--bytecode-size-allowance-per-tick=500',
  '--no-reset-interrupt-on-ic-update',
];
/** Reading keeps a few functions busy, which repay some effort. Checking keeps hundreds, each for a short while. */
const EFFORT_FOR_READING = ['--max-inlined-bytecode-size-cumulative=200'];
const EFFORT_FOR_CHECKING = [
  '--max-inlined-bytecode-size-cumulative=80',
  '--no-polymorphic-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
];

/** V8 doubles its space for young objects while many survive, as outlines do. Beyond this, that saves little time. */
const ENOUGH_YOUNG_BYTES = 16 << 20;
const NO_MORE_YOUNG_SPACE = ['--semi-space-growth-factor=1'];
const FILES_BETWEEN_LOOKS = 100;

let awaitsChecking = false;
let watchesYoungSpace = false;

function setFlags(flags: readonly string[]): void {
  for (const flag of flags) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

function hasEnoughYoungSpace(): boolean {
  const spaces = process.getBuiltinModule('node:v8').getHeapSpaceStatistics();
  return spaces.some(({ space_name: name, space_size: size }) => name === 'new_space' && size >= ENOUGH_YOUNG_BYTES);
}

export function tuneForLargeRun(): void {
  if (NODE > LAST_KNOWN_NODE) return;
  setFlags(NODE === 20 ? [...EARLY_START, ...EFFORT_FOR_READING] : EFFORT_FOR_READING);
  awaitsChecking = watchesYoungSpace = true;
}

export function tuneForStep(step: string, done: number): void {
  if (awaitsChecking && step === 'checking') {
    awaitsChecking = false;
    setFlags(EFFORT_FOR_CHECKING);
  }
  if (watchesYoungSpace && done % FILES_BETWEEN_LOOKS === 0 && hasEnoughYoungSpace()) {
    watchesYoungSpace = false;
    setFlags(NO_MORE_YOUNG_SPACE);
  }
}
