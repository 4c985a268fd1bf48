import type { Page } from '@playwright/test'

/** The app changes its address just after the paint. This waits in the same queue, behind it. */
export const addressSettled = (page: Page) =>
  page.evaluate(
    () => new Promise((idle) => requestAnimationFrame(() => requestIdleCallback(idle, { timeout: 100 }))),
  )
