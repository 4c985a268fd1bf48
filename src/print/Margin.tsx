import type { ReactNode } from 'react'

/** A line's buttons stand in a margin, outside the book's own columns. It is never printed. */
export const Margin = ({ children }: { children?: ReactNode }): ReactNode => (
  <td className="margin screen-only">{children}</td>
)
