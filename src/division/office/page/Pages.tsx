import type { ReactNode } from 'react'
import { figure } from './words'

export interface Paged<Item> {
  items: Item[]
  page: number
  hasMore: boolean
  /** Such as "51 to 100 of 7,000". */
  range: string
}

/** Past the end, it gives the last page. */
export function pageOf<Item>(all: Item[], wanted: number, size: number): Paged<Item> {
  const page = Math.max(1, Math.min(wanted, Math.ceil(all.length / size)))
  const [from, to] = [(page - 1) * size, Math.min(page * size, all.length)]
  const range = `${figure(from + 1)} to ${figure(to)} of ${figure(all.length)}`
  return { items: all.slice(from, to), page, hasMore: to < all.length, range }
}

interface Props {
  page: number
  hasMore: boolean
  range?: string
  to: (page: number) => string
}

export function Pages({ page, hasMore, range, to }: Props): ReactNode {
  if (page === 1 && !hasMore) return null
  return (
    <nav aria-label="Pages" className="row pages">
      {page > 1 && (
        <a className="button" rel="prev" href={to(page - 1)}>
          Previous page
        </a>
      )}
      <span>{range ?? `Page ${page}`}</span>
      {hasMore && (
        <a className="button" rel="next" href={to(page + 1)}>
          Next page
        </a>
      )}
    </nav>
  )
}
