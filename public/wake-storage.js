// Opening a site's storage takes the browser a while. Asked first of all, it does so while the app's code loads.
globalThis.indexedDB?.databases().catch(() => undefined)
