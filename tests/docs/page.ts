import { resolve } from 'node:path'
import { expect } from 'vitest'
import { pageWith } from './markdown'

/** Checks that the generated parts of a page are up to date. `npm run docs` rewrites them. */
export async function expectPage(path: string, parts: Record<string, string>) {
  await expect(await pageWith(path, parts)).toMatchFileSnapshot(resolve(path))
}
