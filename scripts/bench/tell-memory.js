// Loaded into the server by the benchmark, which asks it what it holds once the garbage is collected.
process.on('message', () => {
  globalThis.gc();
  // Buffers and tree-sitter's trees are freed a turn later.
  setTimeout(() => {
    globalThis.gc();
    process.send(process.memoryUsage());
  }, 100);
});
