import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

const PURE = ['kernel', 'station', 'rulebook', 'messages', 'exchange']
const IMPURE = ['journal', 'desk', 'app', 'print', 'ui', 'practice', 'cli']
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
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-alert': 'error',
      'no-restricted-imports': [
        'error',
        { paths: [{ name: 'dexie', message: 'Only journal/ touches IndexedDB.' }] },
      ],
    },
  },
  { files: ['src/journal/**'], rules: { 'no-restricted-imports': 'off' } },
  {
    files: PURE.map((folder) => `src/${folder}/**`),
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['react*', 'dexie*', 'node:*', ...IMPURE.map((folder) => `**/${folder}/**`)] },
      ],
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
)
