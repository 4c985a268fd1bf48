import { phrase } from '../messages/phrase'
import { reader, type Reader } from './typed'

/** "5", "5.5" or "5:30". "5.30" could be either, so it is refused. */
export const readHours: Reader<number> = reader(1, (text) => {
  const [, hours, decimal = '', minutes = '0'] =
    /^(\d{1,3})(?:(\.(?:\d|25|75))|:([0-5]\d))? ?(?:h|hrs?|hours?)?$/i.exec(text) ?? []
  const value = Math.round((Number(`${hours}${decimal}`) + Number(minutes) / 60) * 1000) / 1000
  return value > 0 ? { value } : { value: 1, problem: phrase('typed.hours') }
})
