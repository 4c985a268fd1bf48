import type { Tablet } from './tablet'

/** Whatever can be scrolled, or lies outside the window. The last entries run on for as long as there is room. */
export const overflowing = ({ page }: Tablet) =>
  page.evaluate(() =>
    [...document.querySelectorAll('html, .board, .board *')]
      .filter((box) => box.matches('html') || getComputedStyle(box).overflowY === 'auto')
      .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
      .map((box) => box.className || box.tagName)
      .filter((name) => !name.includes('last-entries')),
  )
