// The folders of packages/core/src, lowest first. A folder may import only from those before it.
const LAYERS = `engine text sequence path options value tolerance dump compare diff expectation
  render report verdict api snapshot runner`.split(/\s+/);

const importsPointDown = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`packages/core/src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/`,
            message: 'Imports point one way: see LAYERS in oxlint.config.js.',
          },
        ],
      },
    ],
  },
}));

export default {
  plugins: ['typescript', 'unicorn', 'oxc', 'import'],
  categories: { correctness: 'error', suspicious: 'error' },
  rules: {
    eqeqeq: 'error',
    'no-underscore-dangle': 'off',
    'typescript/consistent-return': 'off',
    'unicorn/require-module-specifiers': 'off',
    'import/no-cycle': ['error', { ignoreTypes: false }],
    'import/no-named-as-default-member': 'off',
    'typescript/no-explicit-any': 'error',
    'typescript/no-unsafe-type-assertion': 'off',
    'import/no-unassigned-import': 'off',
    'unicorn/consistent-function-scoping': 'off',
  },
  overrides: [
    {
      files: ['packages/*/src/**'],
      rules: { 'typescript/explicit-function-return-type': ['error', { allowExpressions: true }] },
    },
    {
      files: ['packages/core/src/**'],
      // A test may have put a spy or a fake in their place: engine/intrinsics.ts has the real ones.
      rules: { 'no-restricted-globals': ['error', 'Date', 'JSON', 'Math'] },
    },
    {
      files: ['packages/core/src/engine/intrinsics.ts'],
      rules: { 'no-restricted-globals': 'off' },
    },
    { files: ['tests/**'], rules: { 'typescript/no-extraneous-class': 'off' } },
    ...importsPointDown,
  ],
};
