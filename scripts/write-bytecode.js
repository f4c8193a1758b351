// Saves the bytecode of every function of the CLI's bundle.
const fs = require('node:fs');
const v8 = require('node:v8');
const { BYTECODE, compile } = require('../dist/start.js');

v8.setFlagsFromString('--no-lazy');
const script = compile();
// The bytecode records V8's flags, and is used only where they are the same.
v8.setFlagsFromString('--lazy');
fs.writeFileSync(BYTECODE, script.createCachedData());
