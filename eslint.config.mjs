import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of the library. Each imports only from those before it. */
const ROOMS = [
  'layout',
  'model',
  'dom',
  'storage',
  'state',
  'i18n',
  'responsive',
  'widget',
  'grid',
  'editing',
  'view',
];
const TESTS = ['**/*.spec.ts', '**/*.fixture.ts', 'e2e/**/*.ts'];

function roomRules(room) {
  const later = [...ROOMS.slice(ROOMS.indexOf(room) + 1), 'index', '\\.\\.'];
  const pure = room === 'layout' || room === 'model';
  const patterns = [
    {
      regex: `^\\.\\./(${later.join('|')})(/|$)|^ngx-ftui`,
      message: `${room}/ imports only from the folders before it.`,
    },
    room !== 'grid' && { regex: 'gridster', message: 'Only grid/ imports gridster.' },
    room === 'view' && {
      regex: '/editing/',
      allowTypeImports: true,
      message: 'Load editing/ with import().',
    },
    pure && {
      regex: '^@angular/',
      allowTypeImports: room === 'model',
      message: `${room}/ runs without Angular.`,
    },
  ];
  return {
    files: [`src/framework/${room}/**/*.ts`],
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
  ROOMS.map(roomRules),
  {
    files: ['src/framework/{cards,charts,testing}/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\.\\./|gridster', message: 'Import from ngx-ftui.' }] },
      ],
    },
  },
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
