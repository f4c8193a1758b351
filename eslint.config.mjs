import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer may not import. ARCHITECTURE.md has the reasons. */
const FRONT_ENDS = ['report', 'cli', 'server'];
const ABOVE_SEMANTICS = ['rules', 'fix', 'transforms', 'workspace', ...FRONT_ENDS];
const BEHIND_THE_DOOR = ['semantics/*', 'syntax', 'libraries'];
const layer = (folder, forbidden) => ({
  files: [`${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: forbidden.map((name) => ({
          regex: `^\\.\\./(\\.\\./)*(src/)?${name.replace('*', '.+')}(/|$)`,
          message: `${folder} may not import ${name}: see "Layers" in ARCHITECTURE.md.`,
        })),
      },
    ],
  },
});

export default typescript.config(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'transforms/**/*.ts', 'scripts/**/*.ts', 'editors/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A cache's factory names its key only to give it a type.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  layer('src/model', ['syntax', 'libraries', 'semantics', ...ABOVE_SEMANTICS]),
  layer('src/syntax', ['libraries', 'semantics', ...ABOVE_SEMANTICS]),
  layer('src/libraries', ['semantics', ...ABOVE_SEMANTICS]),
  layer('src/semantics', ABOVE_SEMANTICS),
  layer('src/rules', [...BEHIND_THE_DOOR, 'fix', 'transforms', 'workspace', ...FRONT_ENDS]),
  layer('transforms', [...BEHIND_THE_DOOR, 'fix', 'workspace', ...FRONT_ENDS]),
  layer('src/fix', [...BEHIND_THE_DOOR, 'workspace', ...FRONT_ENDS]),
  layer('src/report', ['workspace', 'cli', 'server']),
  layer('src/workspace', ['cli', 'server']),
  layer('src/cli', ['server']),
  layer('src/server', [...BEHIND_THE_DOOR, 'cli']),
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/syntax/trees/tree.ts'],
    rules: { '@typescript-eslint/no-require-imports': ['error', { allow: ['^tree-sitter'] }] },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
