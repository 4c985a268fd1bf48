import { ENGLISH, pluralOf } from '../../../messages/language'
import { MINUTE_MS, type Instant } from '../../../station/time'

export const figure = (count: number): string => count.toLocaleString('en-IN')

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${figure(count)} ${pluralOf(ENGLISH, count) === 'one' ? one : many}`

export const entriesText = (count: number): string => counted(count, 'entry', 'entries')

export function durationText(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60]
  return [hours > 0 && `${figure(hours)} h`, (rest > 0 || hours === 0) && `${rest} min`]
    .filter(Boolean)
    .join(' ')
}

export function ageText(at: Instant, now: Instant): string {
  const minutes = Math.floor((now - at) / MINUTE_MS)
  if (minutes < -5) return 'ahead of the server’s clock'
  if (minutes < 1) return 'under a minute ago'
  return `${minutes < 48 * 60 ? durationText(minutes) : counted(Math.floor(minutes / (24 * 60)), 'day')} ago`
}

export const stationText = ({ code, name }: { code: string; name: string }): string =>
  name ? `${name} (${code})` : code
