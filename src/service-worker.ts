import { clientsClaim } from 'workbox-core'
import { addPlugins, cleanupOutdatedCaches, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching'
import { faultIn, HOST_FAULTS } from './app/installation/host-fault'
import { clearOldLanguages, fetchKeptLanguages } from './app/installation/kept-languages'
import { KEEP_LANGUAGES } from './languages/listing'

interface WorkerEvent {
  data?: { type?: string } | null
  waitUntil(work: Promise<void>): void
}

declare const self: {
  __WB_MANIFEST: PrecacheEntry[]
  registration: ServiceWorkerRegistration
  skipWaiting(): Promise<void>
  addEventListener(type: 'install' | 'activate' | 'message', listener: (event: WorkerEvent) => void): void
}

// One bad file fails the whole installation, and the browser tells the page nothing of why.
function checked(address: string, response: Response): Promise<Response> {
  const fault = faultIn(address, response)
  if (!fault) return Promise.resolve(response)
  new BroadcastChannel(HOST_FAULTS).postMessage(fault)
  return Promise.reject(new Error(`The host answered ${fault.answer} for ${fault.file}`))
}
addPlugins([{ fetchDidSucceed: ({ request, response }) => checked(request.url, response) }])

// Every screen is a hash route of one page, so the precache and the chosen languages are all that is needed offline.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/.*/] })
cleanupOutdatedCaches()
clientsClaim()

const keepLanguages = (): Promise<void> =>
  fetchKeptLanguages(self.registration.active !== null, async (address) =>
    checked(address, await fetch(address)),
  )

self.addEventListener('install', (event) => event.waitUntil(keepLanguages()))
self.addEventListener('activate', (event) => event.waitUntil(clearOldLanguages()))

self.addEventListener('message', (event) => {
  // A new version waits for the SM's word, so that it never reloads in the middle of a form.
  if (event.data?.type === 'SKIP_WAITING') void self.skipWaiting()
  if (event.data?.type === KEEP_LANGUAGES) event.waitUntil(keepLanguages())
})
