import type { ReactNode } from 'react'
import type { Account } from '../../store/tables'
import { at } from '../paths'
import { Form } from './forms'

const TABS = [
  { path: '/', label: 'Stations', routes: /^\/office\/?(stations|add-station|$)/ },
  { path: '/search', label: 'Search', routes: /^\/office\/search/ },
  { path: '/figures', label: 'Figures', routes: /^\/office\/figures/ },
  { path: '/accounts', label: 'Accounts', routes: /^\/office\/(accounts|add-account)/, administrators: true },
  { path: '/record', label: 'Record', routes: /^\/office\/record/, administrators: true },
]

interface Props {
  title: string
  account: Account | undefined
  route: string
  children: ReactNode
}

export function Frame({ title, account, route, children }: Props): ReactNode {
  const tabs = TABS.filter(({ administrators }) => !administrators || account?.role === 'administrator')
  return (
    <html lang="en-IN">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Station Desk office`}</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href={at('/office.css')} />
      </head>
      <body>
        <header className="top">
          <p className="brand">
            <b>Station Desk</b> Office
          </p>
          {account && (
            <>
              <nav aria-label="Office" className="screen-only">
                {tabs.map(({ path, label, routes }) => (
                  <a key={path} href={at(path)} aria-current={routes.test(route) ? 'true' : undefined}>
                    {label}
                  </a>
                ))}
              </nav>
              <div className="who screen-only">
                <a href={at('/password')}>
                  <bdi>{account.name}</bdi>
                  <span className="unseen">: your account</span>
                </a>
                <Form action={at('/sign-out')} className="">
                  <button>Sign out</button>
                </Form>
              </div>
            </>
          )}
        </header>
        <main className={account ? 'stack' : 'stack outside'}>
          <h1>{title}</h1>
          {children}
        </main>
        <footer className="quiet">
          Times are Indian Standard Time. These pages are a copy of what stations have sent, and are not live.
        </footer>
      </body>
    </html>
  )
}
