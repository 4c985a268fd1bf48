import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'
import { importDirection } from './scripts/import-direction.js'

const PURE = ['station', 'messages', 'rulebook', 'exchange', 'kernel', 'procedures']
const BROWSER = [
  'window',
  'document',
  'navigator',
  'localStorage',
  'sessionStorage',
  'indexedDB',
  'crypto',
  'performance',
  'fetch',
  'setTimeout',
]

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly' } } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tests/tsconfig.json'] } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // A procedure adds its messages to the catalogue by extending it.
      '@typescript-eslint/no-empty-object-type': ['error', { allowWithName: '^(Catalogue|Procedures)$' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [reactHooks.configs.flat.recommended],
    plugins: { own: { rules: { 'import-direction': importDirection } } },
    rules: {
      'own/import-direction': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-alert': 'error',
      'no-restricted-imports': [
        'error',
        { paths: [{ name: 'dexie', message: 'Only journal/dexie touches IndexedDB.' }] },
      ],
    },
  },
  { files: ['src/journal/dexie/**'], rules: { 'no-restricted-imports': 'off' } },
  {
    files: [...PURE, 'journal/format'].map((folder) => `src/${folder}/**/*.ts`),
    ignores: ['**/*.test.ts', '**/screens/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['react*', 'dexie*', 'node:*'] }],
      'no-restricted-globals': ['error', ...BROWSER],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name="Date"][arguments.length=0]',
          message: 'Time comes in with the command.',
        },
      ],
    },
  },
  {
    files: ['src/procedures/**/{facts,state}.ts', 'src/exchange/payloads.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: ['react*', 'dexie*', 'node:*'] },
            { group: ['**/limits'], message: 'What is stored keeps to the bounds in station/stored.ts.' },
          ],
        },
      ],
    },
  },
)
