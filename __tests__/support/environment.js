const { TestEnvironment } = require('jest-environment-node');

/** tree-sitter patches its native classes as it loads, so a second load in one process breaks it. Test files share this one. */
const treeSitter = require('tree-sitter');

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.sharedTreeSitter = treeSitter;
  }
};
