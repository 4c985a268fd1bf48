import { createElement, type ReactNode } from 'react'
import type { Paper } from '../../kernel/registry'
import type { Coded, Marked } from '../../print/Sheet'
import { allScreens, type PaperScreens } from '../shared/screens'
export function screensFor(paper: Paper): PaperScreens<Paper> {
  const [found] = allScreens().flatMap(({ papers }) => papers?.[paper.kind] ?? [])
  if (!found) throw new Error(`No procedure prints a ${paper.kind}`)
  // It is filed under this paper's kind.
  return found as PaperScreens<Paper>
}

export function PaperPage(props: Marked & Coded & { paper: Paper }): ReactNode {
  return createElement(screensFor(props.paper).Form, props)
}
