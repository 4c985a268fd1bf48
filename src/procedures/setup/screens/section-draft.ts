import { readCaution } from '../../../app/shared/caution-fields'
import { readRemark } from '../../../app/shared/fields'
import { phrase } from '../../../messages/phrase'
import { readKilometre } from '../../../station/kilometre'
import { STATION, type PlaceId } from '../../../station/lines'
import { notGivenOn } from '../../../station/not-given'
import { DETAILS, MEANS, needsMeans, SYSTEMS, type Detail, type Section } from '../../../station/setup'
import { optional, readLength, readName, readOneOf, readSpeed, readWhole } from '../../../station/typed'
import { readHours } from '../../../station/typed-hours'
import type { Texts } from '../../../ui/form/draft'
import type { Form } from '../../../ui/form/form'

// A section as the texts of its form, and back. A question that is left open is not given, which is not the same as “no”.

export const ENDS = ['siding', 'stop-board'] as const
export const KILOMETRES = ['rising', 'falling'] as const
export const PUSHING = ['no', 'no-reversal', 'authorised'] as const
export const GATES = ['unmanned', 'manned'] as const
export const YES_NO = ['yes', 'no'] as const

const LONGEST_USUAL_MINUTES = 2880

export const NEW_SECTION: Texts = { startsAt: STATION, end: 'siding' }

const answered = (section: Section, detail: Detail, text: string): string =>
  notGivenOn(section).includes(detail) ? '' : text

const yesOrNo = (yes: boolean): string => (yes ? 'yes' : 'no')
const tickIfNone = (list: unknown[]): string => (list.length === 0 ? 'yes' : '')

/** How a section is worked, which another may share. What lies on its own ground is never copied. */
export const textsToCopy = (section: Section): Texts => ({
  startsAt: section.from,
  end: section.end,
  system: section.system,
  speed: String(section.speedKmph),
  meansProvided: section.means.join(),
  noMeans: answered(section, 'meansProvided', tickIfNone(section.means)),
  freeHours: section.freeHours?.toString(),
  kilometres: answered(section, 'kilometres', section.kilometres),
  pushing: answered(section, 'pushing', section.pushing),
  pushingInstructions: section.pushingInstructions,
})

export function textsOf(section: Section): Texts {
  const texts: Texts = {
    ...textsToCopy(section),
    name: section.name,
    length: section.lengthKm?.toString(),
    usualMinutes: section.usualMinutes?.toString(),
    isolated: answered(section, 'isolated', yesOrNo(section.isolated)),
    ownEngines: section.end === 'siding' ? answered(section, 'ownEngines', yesOrNo(section.ownEngines)) : '',
    noCrossings: answered(section, 'crossings', tickIfNone(section.crossings)),
    noCautions: answered(section, 'cautions', tickIfNone(section.cautions)),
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

function notGivenIn(form: Form, { end, means, crossings, cautions }: Section): Detail[] {
  const isOpen: Record<Detail, boolean> = {
    meansProvided: means.length === 0 && !form.ticked('noMeans'),
    crossings: crossings.length === 0 && !form.ticked('noCrossings'),
    cautions: cautions.length === 0 && !form.ticked('noCautions'),
    kilometres: !form.chosen('kilometres', KILOMETRES),
    pushing: !form.chosen('pushing', PUSHING),
    isolated: !form.chosen('isolated', YES_NO),
    ownEngines: end === 'siding' && !form.chosen('ownEngines', YES_NO),
  }
  return DETAILS.filter((detail) => isOpen[detail])
}

export function readSection(form: Form, id: string, starts: PlaceId[]): Section {
  const end = form.chosen('end', ENDS) ?? 'siding'
  const pushing = form.chosen('pushing', PUSHING) ?? 'no'
  const name = form.read('name', readName)
  const speedKmph = form.read('speed', readSpeed)
  const system = form.read('system', readOneOf(SYSTEMS))
  const freeHours = end === 'siding' && form.read('freeHours', optional(readHours))
  const section: Section = {
    id,
    name,
    end,
    from: form.chosen('startsAt', starts) ?? STATION,
    system: system ?? 'one-pilot',
    speedKmph,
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
  const notGiven = notGivenIn(form, section)
  return notGiven.length > 0 ? { ...section, notGiven } : section
}
