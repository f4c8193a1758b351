// Loaded into the server by the benchmark, which asks it what it holds once the garbage is collected.
const { setTimeout: after } = require('node:timers/promises');

process.on('message', async () => {
  // Buffers and tree-sitter's trees are freed a turn after a collection, and V8 gives its pages back on another thread.
  for (let round = 0; round < 2; round++) {
    globalThis.gc();
    await after(200);
  }
  process.send(process.memoryUsage());
});
