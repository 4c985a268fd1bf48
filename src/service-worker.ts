import { clientsClaim } from 'workbox-core'
import { addPlugins, cleanupOutdatedCaches, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching'
import { faultIn, HOST_FAULTS } from './app/installation/host-fault'

declare const self: {
  __WB_MANIFEST: PrecacheEntry[]
  skipWaiting(): Promise<void>
  addEventListener(type: 'message', listener: (event: MessageEvent<{ type?: string } | null>) => void): void
}

// One bad file fails the whole installation, and the browser tells the page nothing of why.
addPlugins([
  {
    fetchDidSucceed({ request, response }) {
      const fault = faultIn(request.url, response)
      if (!fault) return Promise.resolve(response)
      new BroadcastChannel(HOST_FAULTS).postMessage(fault)
      return Promise.reject(new Error(`The host answered ${fault.answer} for ${fault.file}`))
    },
  },
])

// Every screen is a hash route of one page, so the precache is all that is needed offline.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/.*/] })
cleanupOutdatedCaches()
clientsClaim()

// A new version waits for the SM's word, so that it never reloads in the middle of a form.
self.addEventListener('message', ({ data }) => {
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting()
})
