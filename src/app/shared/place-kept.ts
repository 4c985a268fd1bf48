import { useEffect, type MouseEvent } from 'react'

/** The line last worked on, and how far down the screen its card then stood. */
let place: { cardId: string; top: number } | null = null

export const cardIdOf = (lineId: string): string => `line-${lineId}`

/** The board will next open at this line. */
export function keepPlaceAt(lineId: string | null): void {
  place = lineId === null ? null : { cardId: cardIdOf(lineId), top: 0 }
}

/** Back from a line's form, its card is where it was. From anything else, or under an alarm or a question, the board starts at the top. */
export function usePlaceKept(): (event: MouseEvent) => void {
  useEffect(() => {
    const card =
      place && !document.querySelector('.alarm, [data-asks]') && document.getElementById(place.cardId)
    if (place && card) {
      scrollBy(0, card.getBoundingClientRect().top - place.top)
      card.scrollIntoView({ block: 'nearest' })
    }
    place = null
  }, [])
  return ({ target }) => {
    const card = target instanceof Element ? target.closest('a')?.closest('.line-card[id]') : null
    place = card ? { cardId: card.id, top: card.getBoundingClientRect().top } : null
  }
}
