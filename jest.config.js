module.exports = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  moduleNameMapper: { '^tree-sitter$': '<rootDir>/__tests__/support/tree-sitter.js' },
  transform: { '\\.(ts|mjs|js)$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  // magic-string ships as an ES module only.
  transformIgnorePatterns: ['/node_modules/(?!magic-string/)'],
  globalSetup: '<rootDir>/__tests__/support/compilers-setup.ts',
  globalTeardown: '<rootDir>/__tests__/support/compilers-teardown.ts',
  // A test may wait for Maven to download a compiler, and then for its turn at it.
  testTimeout: 300_000,
};
