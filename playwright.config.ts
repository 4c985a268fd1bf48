import { defineConfig } from '@playwright/test'
import { fileURLToPath } from 'node:url'

// Added this way, because `--reporter` would replace one that was listed below.
process.env.PW_TEST_REPORTER = fileURLToPath(new URL('tests/e2e/support/every-route.ts', import.meta.url))

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  reporter: 'list',
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 15_000 },
  globalSetup: './tests/e2e/support/global-setup.ts',
})
