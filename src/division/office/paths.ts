export const OFFICE_PATH = '/office'

type Query = Record<string, string | number | undefined>

/** An address in the office. What is empty is left out of its query. */
export function at(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []))
  return `${OFFICE_PATH}${path}${given.length > 0 ? `?${new URLSearchParams(given).toString()}` : ''}`
}

export const atStationPage = (code: string, path = '', query: Query = {}): string =>
  at(`/stations/${encodeURIComponent(code)}${path}`, query)

export const atBranch = (code: string, branch: string, path: string): string =>
  atStationPage(code, `/branches/${encodeURIComponent(branch)}${path}`)

/** A screen of the tablet's own app, reading this history. */
export const inApp = (code: string, branch: string, path: string): string =>
  `/#/from-division/${encodeURIComponent(code)}/${encodeURIComponent(branch)}${path}`
