import { createElement, type ReactNode } from 'react'
import type { Receipt } from '../../kernel/books/receipt'
import type { Paper } from '../../kernel/registry'
import { ReceiptContext, type Coded, type Marked } from '../../print/Sheet'
import { everyone } from '../../procedures'
import { allScreens, type PaperScreens } from '../shared/screens'

export function screensFor(paper: Paper): PaperScreens<Paper> {
  const [found] = allScreens().flatMap(({ papers }) => papers?.[paper.kind] ?? [])
  if (!found) throw new Error(`No procedure prints a ${paper.kind}`)
  // It is filed under this paper's kind.
  return found as PaperScreens<Paper>
}

export function PaperPage({
  receipt,
  ...props
}: Marked & Coded & { paper: Paper; receipt: Receipt }): ReactNode {
  return (
    <ReceiptContext value={everyone.isSignedFor(props.paper) ? receipt : null}>
      {createElement(screensFor(props.paper).Form, props)}
    </ReceiptContext>
  )
}
