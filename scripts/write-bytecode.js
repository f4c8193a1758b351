// Runs the CLI with the given arguments, then saves the bytecode of every function that it used.
const fs = require('node:fs');
const { BYTECODE, start } = require('../dist/start.js');

const script = start();
process.on('exit', () => fs.writeFileSync(BYTECODE, script.createCachedData()));
