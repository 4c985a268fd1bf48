import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  reporter: [['list'], ['./tests/e2e/support/every-route.ts']],
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 15_000 },
  globalSetup: './tests/e2e/support/global-setup.ts',
})
