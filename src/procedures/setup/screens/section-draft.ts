import { readCaution } from '../../../app/shared/caution-fields'
import { readRemark } from '../../../app/shared/fields'
import { phrase } from '../../../messages/phrase'
import { readKilometre } from '../../../station/kilometre'
import { STATION, type PlaceId } from '../../../station/lines'
import { MEANS, needsMeans, PLAIN_SECTION, SYSTEMS, type Section } from '../../../station/setup'
import { optional, readLength, readName, readOneOf, readSpeed, readWhole } from '../../../station/typed'
import { readHours } from '../../../station/typed-hours'
import type { Texts } from '../../../ui/form/draft'
import type { Form } from '../../../ui/form/form'

// A section as the texts of its form, and back.

export const ENDS = ['siding', 'stop-board'] as const
export const KILOMETRES = ['rising', 'falling'] as const
export const PUSHING = ['no', 'no-reversal', 'authorised'] as const
export const GATES = ['unmanned', 'manned'] as const

const LONGEST_USUAL_MINUTES = 2880

const tick = (ticked: boolean): string => (ticked ? 'yes' : '')

export function textsOf(old: Section | undefined): Texts {
  const section = old ?? PLAIN_SECTION
  const texts: Texts = {
    name: old?.name,
    startsAt: old?.from ?? STATION,
    end: section.end,
    system: old?.system,
    speed: old?.speedKmph.toString(),
    length: section.lengthKm?.toString(),
    usualMinutes: section.usualMinutes?.toString(),
    freeHours: section.freeHours?.toString(),
    kilometres: section.kilometres,
    meansProvided: old?.means.join(),
    pushing: section.pushing,
    pushingInstructions: section.pushingInstructions,
    isolated: tick(section.isolated),
    ownEngines: tick(section.ownEngines),
    'list:crossings': section.crossings.map((_, index) => `x${index}`).join(),
    'list:cautions': section.cautions.map((_, index) => `c${index}`).join(),
  }
  for (const [index, { name, km, manned }] of section.crossings.entries())
    Object.assign(texts, {
      [`crossingName#x${index}`]: name,
      [`km#x${index}`]: km,
      [`manned#x${index}`]: manned ? 'manned' : 'unmanned',
    })
  for (const [index, { km, speedKmph, reason }] of section.cautions.entries())
    Object.assign(texts, {
      [`km#c${index}`]: km,
      [`speed#c${index}`]: String(speedKmph),
      [`reason#c${index}`]: reason,
    })
  return texts
}

export function readSection(form: Form, id: string, starts: PlaceId[]): Section {
  const end = form.chosen('end', ENDS) ?? 'siding'
  const pushing = form.chosen('pushing', PUSHING) ?? 'no'
  const name = form.read('name', readName)
  const system = form.read('system', readOneOf(SYSTEMS))
  const freeHours = end === 'siding' && form.read('freeHours', optional(readHours))
  return {
    id,
    name,
    end,
    from: form.chosen('startsAt', starts) ?? STATION,
    system: system ?? 'one-pilot',
    speedKmph: form.read('speed', readSpeed),
    lengthKm: form.read('length', optional(readLength)),
    usualMinutes: form.read('usualMinutes', optional(readWhole(LONGEST_USUAL_MINUTES))),
    ...(freeHours && { freeHours }),
    means: form.read('meansProvided', () => {
      const value = MEANS.filter((means) => form.list('meansProvided').includes(means))
      return value.length > 0 || !needsMeans(system) ? { value } : { value, problem: phrase('typed.choose') }
    }),
    kilometres: form.chosen('kilometres', KILOMETRES) ?? 'rising',
    crossings: form.list('list:crossings').map((row) => ({
      name: form.read(`crossingName#${row}`, readName),
      km: form.read(`km#${row}`, readKilometre),
      manned: form.read(`manned#${row}`, readOneOf(GATES)) === 'manned',
    })),
    cautions: form.list('list:cautions').map((row) => readCaution(form, row)),
    pushing,
    pushingInstructions: pushing === 'no' ? '' : readRemark(form, 'pushingInstructions'),
    isolated: form.ticked('isolated'),
    ownEngines: end === 'siding' && form.ticked('ownEngines'),
  }
}
