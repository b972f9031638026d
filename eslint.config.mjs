import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of the library. Each imports only from those before it. */
const PURE_FOLDERS = ['values', 'geometry', 'config', 'document', 'resolve', 'commands'];
const FOLDERS = [
  ...PURE_FOLDERS,
  'dom',
  'scheduling',
  'loading',
  'storage',
  'state',
  'i18n',
  'data',
  'responsive',
  'widget',
  'grid',
  'editing',
  'features',
  'view',
];
const ENTRY_POINTS = ['card-kit', 'cards', 'charts', 'testing'];
const TESTS = ['**/*.spec.ts', '**/*.fixture.ts', 'e2e/**/*.ts'];

function folderRules(folder) {
  const later = [...FOLDERS.slice(FOLDERS.indexOf(folder) + 1), ...ENTRY_POINTS, 'index', 'private'];
  const pure = PURE_FOLDERS.includes(folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${later.join('|')})(/|$)|^ngx-ftui`,
      message: `${folder}/ imports only from the folders before it.`,
    },
    folder !== 'grid' && { regex: 'gridster', message: 'Only grid/ imports gridster.' },
    folder === 'view' && {
      regex: '/editing/(?!editing-loader$)',
      allowTypeImports: true,
      message: 'Load editing/ with import().',
    },
    folder === 'view' && {
      regex: '/features/(?!built-in$)',
      message: 'The core knows a feature only as an Extension.',
    },
    pure && {
      regex: '^@angular/',
      allowTypeImports: folder !== 'values' && folder !== 'geometry',
      message: `${folder}/ runs without Angular.`,
    },
  ];
  return {
    files: [`src/framework/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }],
      'no-restricted-globals': ['error', ...(pure ? ['window', 'document', 'localStorage'] : [])],
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist', 'tmp', '**/.angular']),
  js.configs.recommended,
  { rules: { 'no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['{e2e,bench,scripts}/**/*.mjs'],
    languageOptions: { globals: { ...globals.browser, app: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: TESTS,
    // Tests also cover the ways of writing a widget that we would not choose ourselves.
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@angular-eslint/prefer-inject': 'off',
      '@angular-eslint/prefer-standalone': 'off',
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  {
    files: ['src/framework/**/*.ts'],
    ignores: TESTS,
    rules: {
      // One thing a statement.
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-properties': [
        'error',
        ...['toSorted', 'toReversed', 'toSpliced'].map((property) => ({
          property,
          message: 'Firefox 112, which Angular supports, lacks it.',
        })),
      ],
    },
  },
  FOLDERS.map(folderRules),
  ENTRY_POINTS.map((folder) => ({
    files: [`src/framework/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${[...FOLDERS, ...ENTRY_POINTS, 'index', 'private'].join('|')})(/|$)|gridster`,
              message: 'Import from ngx-ftui.',
            },
            { regex: '^ngx-ftui/(?!card-kit$)', message: 'Entry points share code through card-kit alone.' },
          ],
        },
      ],
    },
  })),
  {
    files: ['src/app/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/framework', message: 'Import from ngx-ftui.' }] },
      ],
    },
  },
);
