import { BookOpen, Hash, Menu, NotebookText, Route, Search, TrainTrack } from 'lucide-react'
import { memo, type FunctionComponent } from 'react'
import { Link } from 'wouter'
import { Icon } from '../ui/Icon'
import { useLanguage } from '../ui/language'
import { t } from '../ui/words'

const ICONS = {
  board: TrainTrack,
  inspect: Search,
  trip: Route,
  register: BookOpen,
  ledger: Hash,
  diary: NotebookText,
  more: Menu,
}
export type Tab = keyof typeof ICONS

const UNDER_MORE = ['setup', 'rules', 'amendments', 'inspect', 'backup', 'verify', 'export']

interface Props {
  /** The first is the home screen. */
  tabs: readonly Tab[]
  /** The first part of the address. */
  at: string
}

export const Tabs: FunctionComponent<Props> = memo(function Tabs({ tabs, at }) {
  useLanguage()
  const current = tabs.find((tab) => tab === at) ?? (UNDER_MORE.includes(at) ? 'more' : tabs[0])
  return (
    <nav>
      {tabs.map((tab) => (
        <Link
          key={tab}
          href={tab === tabs[0] ? '/' : `/${tab}`}
          state="tab"
          aria-current={tab === current ? 'page' : undefined}
        >
          <Icon of={ICONS[tab]} />
          {t(`tab.${tab}`)}
        </Link>
      ))}
    </nav>
  )
})
