import type { ReactNode } from 'react'
import { atBranch, inApp } from '../paths'

const SCREENS = {
  '/register': 'Register',
  '/ledger': 'PN ledger',
  '/diary': 'Diary',
  '/inspect': 'Search',
  '/inspect/board': 'Past board',
  '/inspect/pack': 'Inquiry pack',
}

/** `files` are the names of the history's backup files. The app reads the same ones. */
export function Books({ code, branch, files }: { code: string; branch: string; files: string[] }): ReactNode {
  if (files.length === 0) return <p>No whole file of this history has come yet, so it cannot be opened.</p>
  return (
    <>
      <p className="row">
        {Object.entries(SCREENS).map(([path, words]) => (
          <a key={path} className="button" href={inApp(code, branch, path)}>
            {words}
          </a>
        ))}
      </p>
      <p className="quiet">
        They open in the tablet’s own app, for reading only. To open them, or to download the journal, is
        recorded as an export.{files.length > 1 && ' Keep both files together.'}
      </p>
      <ul className="plain-list files">
        {files.map((name, index) => (
          <li key={name}>
            <a href={atBranch(code, branch, `/files/${index}`)}>Download {name}</a>
          </li>
        ))}
      </ul>
    </>
  )
}
