// Apart from the readers in vehicles.ts, because the board needs these and not them.

/** Stands in for the last vehicle of an engine running alone. */
export const LIGHT_ENGINE = 'LIGHT ENGINE'

/** Which end the engine is at, the fastest first. */
export const PROPULSIONS = ['leading', 'pushing', 'pushing-without-brake-van'] as const

/** Such as WAG7 or WDG-4D. Its figure is no engine's number. */
export const ENGINE_CLASS = /\bW(?:D|A|CA?)[GMPS][ -]?\d{1,2}[A-Z]{0,2}\b/

/** A siding's own engine is known by its owner's mark and short number together: "SAN No. 012" is "SAN12". */
function ownNumberOf(engine: string): string[] {
  const own = engine.replace(ENGINE_CLASS, '').replace(/\b(?:NO|LOCO|ENGINE)(?![A-Z])/g, '')
  const words = own.match(/[\p{L}\p{M}]+|[1-9]\d*/gu) ?? []
  return /\d/.test(words.join('')) ? [words.join('')] : []
}

/** The running numbers in an engine's description: "WAG7 27367+27368" has two. */
export const engineNumbers = (engine: string): string[] =>
  engine.split('+').flatMap((one) => one.match(/\d{4,6}/g) ?? ownNumberOf(one))

/** "BVZI 86091510017" and "86091510017" are one vehicle. */
export function isSameVehicle(one: string, other: string): boolean {
  const numberOf = (vehicle: string): string => /\d{11}/.exec(vehicle)?.[0] ?? vehicle.replace(/\D/g, '')
  return numberOf(one) === numberOf(other)
}
