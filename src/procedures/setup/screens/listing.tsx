import type { ReactNode } from 'react'
import { classes } from '../../../ui/classes'

/** One thing in the set-up. `children` are its buttons. */
export function Row({
  name,
  about,
  children,
}: {
  name: string
  about: string
  children: ReactNode
}): ReactNode {
  return (
    <li className="board-row">
      <div>
        <strong>{name}</strong>
        <p className="quiet">{about}</p>
      </div>
      <div className="row">{children}</div>
    </li>
  )
}

interface GroupProps {
  title: string
  look?: string
  add?: ReactNode
  /** Between the heading and the list. */
  lead?: ReactNode
  children: ReactNode
}

export function Group({ title, look, add, lead, children }: GroupProps): ReactNode {
  return (
    <section className={classes('card stack', look)}>
      <header className="spread">
        <h2>{title}</h2>
        {add}
      </header>
      {lead}
      <ul className="plain-list listing">{children}</ul>
    </section>
  )
}
