import { useEffect, useState, type ReactNode } from 'react'
import { t } from '../../ui/words'
import { NOTICE_RULE, NOTICES_FILE } from './notices-file'
import './notices.css'

async function readNotices(): Promise<string[]> {
  const response = await fetch(NOTICES_FILE)
  if (!response.ok) throw new Error(`${NOTICES_FILE}: ${response.status}`)
  return (await response.text()).split(NOTICE_RULE)
}

export function Notices(): ReactNode {
  const [notices, setNotices] = useState<string[] | Error>([])
  useEffect(() => void readNotices().then(setNotices, setNotices), [])
  if (notices instanceof Error) throw notices
  return (
    <section className="card stack narrow notices">
      <h1>{t('notices.title')}</h1>
      <p>{t('notices.lead')}</p>
      <div lang="en">
        {notices.map((notice) => {
          const [names, ...terms] = notice.split('\n')
          return (
            <details key={names}>
              <summary>{names}</summary>
              <pre>{terms.join('\n').trim()}</pre>
            </details>
          )
        })}
      </div>
    </section>
  )
}
