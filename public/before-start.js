// Runs before the app, in any browser: so it is ES5, and in English alone.
/* global document, window */
;(function () {
  // Opening a site's storage takes the browser a while. Asked first of all, it does so while the app's code loads.
  if (window.indexedDB && window.indexedDB.databases) window.indexedDB.databases().catch(function () {})

  var shown
  function show(text) {
    if (!document.body) return document.addEventListener('DOMContentLoaded', show.bind(null, text))
    if (shown) return
    shown = document.createElement('p')
    shown.setAttribute('role', 'alert')
    shown.className = 'screen-only'
    shown.style.cssText = 'margin:0;padding:1em;font:1.1em/1.4 sans-serif;background:#fff3cd;color:#3d2c00'
    shown.textContent = text
    document.body.insertBefore(shown, document.body.firstChild)
  }

  // The newest things that the app uses. It is still let start, so that no books are locked away.
  if (
    ![].toSorted ||
    !window.DecompressionStream ||
    !window.CSS.supports('color', 'color-mix(in srgb, red, red)')
  )
    show(
      'This browser is too old for Station Desk, which needs Chrome 111 or later. Update the browser, and open this ' +
        'page again. Do not clear its data or uninstall it: any books on this tablet are kept in it.',
    )

  window.addEventListener(
    'error',
    function (event) {
      var part = event.target
      var root = document.getElementById('root')
      var needed = part.tagName === 'SCRIPT' || /^(modulepreload|stylesheet)$/.test(part.rel)
      if (needed && !(root && root.firstChild))
        show(
          'Station Desk could not load ' +
            (part.src || part.href) +
            '. Check the network, and reload. If it happens again, tell whoever keeps the host. Any books on this ' +
            'tablet are as they were.',
        )
    },
    true,
  )
})()
