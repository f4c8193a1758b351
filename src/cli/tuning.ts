/** Each with the newest Node that is known to have it. V8 complains on stderr of a flag that it does not know. */
const FLAGS = [
  { flag: '--max-inlined-bytecode-size-cumulative=200', lastNode: 24 },
  { flag: '--interrupt-budget=200000', lastNode: 20 },
];

/**
 * A run is over before V8 has optimized most of its hot code, and on few cores that work holds up the main thread. With
 * less inlining and fewer functions optimized, a large run takes about a fifth less time. Changing a flag costs Node
 * its own code cache, so small runs do not.
 */
export function tuneForLargeRun(): void {
  const node = parseInt(process.versions.node, 10);
  for (const { flag, lastNode } of FLAGS)
    if (node <= lastNode) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}
