import type { Fetch } from '../../desk/division/request'

/** The browser's own refuses to be called as another object's method. */
export const browserFetch: Fetch = (address, init) => fetch(address, init)

/** One tab at a time. A browser without locks lets two overlap, which the server takes as a repeat. */
export async function inTurn<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  return 'locks' in navigator ? navigator.locks.request(`station-desk:${name}`, work) : work()
}
