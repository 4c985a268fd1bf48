// The plugin's own helper neither reloads a page that began with no worker, nor says why a worker failed.
import * as z from 'zod/mini'
import { afterTheBoard } from '../../ui/later'
import { Watched } from '../../ui/watched'
import { faultIn, HOST_FAULTS, type HostFault } from './host-fault'
import { whenQuiet } from './when-quiet'

const WORKER = './service-worker.js'
const LOOK_EVERY_MS = 60 * 60_000

export interface Installation {
  readyOffline: boolean
  /** A new version, whole and waiting for the SM's word. */
  next: ServiceWorker | null
  fault: HostFault | null
}

export const installation: Watched<Installation> = new Watched<Installation>({
  readyOffline: false,
  next: null,
  fault: null,
})

const note = (change: Partial<Installation>): void => installation.set({ ...installation.get(), ...change })

export const dismissFault = (): void => note({ fault: null })

function follow(registration: ServiceWorkerRegistration): void {
  const look = (): void => {
    const { installing, waiting, active } = registration
    installing?.addEventListener('statechange', look)
    if (waiting && active) note({ next: waiting, fault: null })
  }
  registration.onupdatefound = look
  look()
}

/** The browser names the cause only in words of its own, so the file is asked for again. No answer is no network. */
async function whyNoWorker(): Promise<HostFault | null> {
  const response = await fetch(WORKER, { cache: 'no-store' }).catch(() => null)
  return response && faultIn(response.url, response)
}

/** A first installation that fails leaves no registration, so each look registers again. */
export async function lookForVersion(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register(WORKER)
    follow(registration)
    if (registration.active) await registration.update()
  } catch {
    // A tablet that is whole has lost nothing, and looks again within the hour.
    if (!installation.get().readyOffline) note({ fault: await whyNoWorker() })
  }
}

/** Another tab may have taken it up already. */
export function takeUp(next: ServiceWorker): void {
  if (next.state !== 'installed') return location.reload()
  next.addEventListener('statechange', () => location.reload(), { once: true })
  // A request that comes while the old worker is stopping starts it again, and Chrome then leaves the new one waiting.
  whenQuiet(() => next.postMessage({ type: 'SKIP_WAITING' }))
}

const told = z.object({ file: z.string(), answer: z.string() })

export function install(): void {
  if (!('serviceWorker' in navigator)) return
  // A worker becomes active only once it has cached every file.
  void navigator.serviceWorker.ready.then(() => note({ readyOffline: true, fault: null }))
  afterTheBoard(() => {
    const look = (): void => void lookForVersion()
    new BroadcastChannel(HOST_FAULTS).onmessage = ({ data }) =>
      note({ fault: told.safeParse(data).data ?? null })
    // A tablet stays open for weeks, and a browser looks for a new version only when a page loads.
    setInterval(look, LOOK_EVERY_MS)
    addEventListener('online', look)
    look()
  })
}
