// The browser takes a while to open a site's storage. Asked first of all, it does so while the rest of the code loads.
if ('indexedDB' in globalThis) indexedDB.databases().catch(() => undefined)

export {}
