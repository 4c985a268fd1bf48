import type { ReactNode } from 'react'
import { longFingerprintOf } from '../../../exchange/keys'
import type { Instant } from '../../../station/time'
import type { Held } from '../../journals/stations'
import type { Branch } from '../../store/tables'
import { Section, When } from '../page/parts'
import { entriesText, figure } from '../page/words'
import { atBranch } from '../paths'
import { Books } from './Books'

function partingText({ id, parent, shared }: Branch, all: Branch[]): string {
  const partings = [
    ...(parent ? [`From ${parent} after entry ${figure(shared)}`] : []),
    ...all
      .filter((one) => one.parent === id)
      .map((one) => `From ${one.id} after entry ${figure(one.shared)}`),
  ]
  return partings.join('. ') || 'From its first entry: it shares none'
}

export function BranchFacts({ branch, held, now }: { branch: Branch; held: Held; now: Instant }): ReactNode {
  return (
    <dl className="facts">
      <div>
        <dt>Parts</dt>
        <dd>{partingText(branch, held.branches)}</dd>
      </div>
      <div>
        <dt>Tablet</dt>
        <dd className="key">{longFingerprintOf(branch.keeper)}</dd>
      </div>
      <div>
        <dt>Holds</dt>
        <dd>{entriesText(branch.last)}</dd>
      </div>
      <div>
        <dt>Last grew</dt>
        <dd>
          <When at={branch.grewAt} now={now} />
        </dd>
      </div>
    </dl>
  )
}

interface Props {
  held: Held
  filesOf: (branch: Branch) => string[]
  mayChoose: boolean
  now: Instant
}

export function Histories({ held, filesOf, mayChoose, now }: Props): ReactNode {
  const { station, branches, chosen } = held
  const isOpen = branches.some(({ settled }) => !settled)
  return (
    <Section title={isOpen ? 'Two tablets have worked this station' : 'Histories'}>
      {isOpen && (
        <p className="problem">
          Telephone the station, and find out which tablet is in use: it shows its key under More.{' '}
          {mayChoose ? 'Then choose its history.' : 'An administrator must then choose its history.'} All stay
          readable.
        </p>
      )}
      <div className="side-by-side">
        {branches.map((branch) => (
          <div key={branch.id} className="card stack">
            <h3>
              {branch.id}:{' '}
              {branch === chosen ? 'the station’s at present' : branch.settled ? 'set aside' : 'kept apart'}
            </h3>
            <BranchFacts branch={branch} held={held} now={now} />
            <details>
              <summary>Read {branch.id}</summary>
              <div className="stack">
                <Books code={station.code} branch={branch.id} files={filesOf(branch)} />
              </div>
            </details>
            {mayChoose && (isOpen || branch !== chosen) && (
              <p>
                <a className="button" href={atBranch(station.code, branch.id, '/choose')}>
                  Choose this one…<span className="unseen"> {branch.id}</span>
                </a>
              </p>
            )}
          </div>
        ))}
      </div>
    </Section>
  )
}
