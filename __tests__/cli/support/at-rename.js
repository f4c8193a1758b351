// Preloaded into the tool: runs a shell command just before its nth rename. `$PPID` in that command is the tool.
const { execSync } = require('node:child_process');
const fs = require('node:fs');

const { renameSync } = fs;
let renames = 0;
fs.renameSync = (from, to) => {
  if (++renames === Number(process.env.AT_RENAME)) execSync(process.env.AT_RENAME_RUN);
  renameSync(from, to);
};
