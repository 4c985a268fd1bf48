const MARGIN_PX = 12

/** Keeps the field being typed in, and the form's button, above the on-screen keyboard. */
export function keepAboveKeyboard(): void {
  const view = window.visualViewport
  const { style } = document.documentElement

  function adjust(): void {
    // Android shrinks the page. An iPad lays its keyboard over it, and the page must make room itself.
    const covered = view?.scale === 1 ? Math.max(0, innerHeight - view.height - view.offsetTop) : 0
    style.setProperty('--keyboard', `${covered}px`)
    const field = document.activeElement
    if (!field?.matches('.box > *')) return
    const footer = field.closest('form')?.querySelector('footer')?.offsetHeight ?? 0
    const header = Math.max(0, document.querySelector('.top')?.getBoundingClientRect().bottom ?? 0)
    const { top, bottom } = field.getBoundingClientRect()
    const hidden = bottom - (innerHeight - covered - footer)
    if (hidden > 0) scrollBy(0, Math.min(hidden + MARGIN_PX, top - header))
  }

  view?.addEventListener('resize', adjust)
  // A field reached by the keyboard's own Next key. One that is tapped must not move under the finger.
  document.addEventListener('keyup', ({ key }) => (key === 'Tab' || key === 'Enter') && adjust())
}
