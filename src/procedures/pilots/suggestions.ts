import type { Position } from '../../kernel/position'
import { engineNumbers } from '../../station/consist'
import { isSameName } from '../../station/names'

interface Suggestions {
  train: string
  inCharge: string
  work: string
  engines: string[]
}

/** What a dispatch starts from: the line's last trip and the latest engines, less whatever is still out. */
export function suggestionsFor({ sections, recent, pilots }: Position, lineId: string): Suggestions {
  const last = sections[lineId]?.lastTrip
  const [train, inCharge] = [last?.train ?? '', last?.inCharge.name ?? '']
  const numbersOut = pilots.flatMap(({ engine }) => [engine, ...engineNumbers(engine)])
  return {
    train: pilots.some((out) => isSameName(out.train, train)) ? '' : train,
    inCharge: pilots.some((out) => !out.stabled && isSameName(out.inCharge.name, inCharge)) ? '' : inCharge,
    work: last?.work ?? '',
    engines: recent.engines.filter(
      (engine) => ![engine, ...engineNumbers(engine)].some((number) => numbersOut.includes(number)),
    ),
  }
}
