import type { ReactNode } from 'react'
import { dateAndTimeOf, type Instant } from '../../../station/time'
import type { Account } from '../../store/tables'
import { Choice, Field, Form, Refusal, Submit } from '../page/forms'
import { Back, Section, Table } from '../page/parts'
import { counted } from '../page/words'
import { at } from '../paths'
import { LINK_LASTS_HOURS } from './links'

export type Listed = Account & { stations: string[] }

const ROLES = { inspector: 'Inspector', administrator: 'Administrator' }
const CODES_LISTED = 12

function stationsText({ role, stations }: Listed): string {
  if (role === 'administrator') return 'All'
  return stations.length > CODES_LISTED ? counted(stations.length, 'station') : stations.join(', ') || 'None'
}

const stateText = ({ disabled, password }: Account): string =>
  disabled ? 'Disabled' : password ? 'In use' : 'Has yet to choose a password'

export function Accounts({ accounts }: { accounts: Listed[] }): ReactNode {
  return (
    <>
      <Back to={at('/add-account')}>Add an account</Back>
      <div className="card">
        <Table
          caption="Accounts"
          heads={['Name', 'Role', 'Stations', 'State']}
          rows={accounts.map((one) => [
            <a href={at(`/accounts/${one.id}`)}>{one.name}</a>,
            ROLES[one.role],
            stationsText(one),
            stateText(one),
          ])}
        />
      </div>
    </>
  )
}

function PowerFields({ account }: { account?: Listed }): ReactNode {
  return (
    <>
      <Choice name="role" label="Role" options={ROLES} value={account?.role ?? 'inspector'} />
      <Field
        name="stations"
        label="An inspector’s stations"
        hint="Their codes, with commas between. An inspector only reads these. An administrator sees every station, and manages tablets and accounts."
        value={account?.stations.join(', ')}
        rows={3}
      />
    </>
  )
}

export function NewAccount(): ReactNode {
  return (
    <Form action={at('/add-account')} className="card stack small">
      <Refusal fields={['name', 'role', 'stations']} />
      <Field
        name="name"
        label="Name"
        hint="The person signs in with it. It cannot be changed."
        autoComplete="off"
        required
      />
      <PowerFields />
      <Submit back={at('/accounts')}>Add, and show the link</Submit>
    </Form>
  )
}

export function OneAccount({ account, isOwn }: { account: Listed; isOwn: boolean }): ReactNode {
  const path = `/accounts/${account.id}`
  return (
    <div className="stack small">
      <Form action={at(path)} className="card stack">
        <Refusal fields={['role', 'stations', 'state']} />
        <PowerFields account={account} />
        <Choice
          name="state"
          label="State"
          options={{ enabled: 'Enabled', disabled: 'Disabled' }}
          value={account.disabled ? 'disabled' : 'enabled'}
        />
        <p className="quiet">A change ends this account’s {isOwn && 'other '}sign-ins.</p>
        <Submit back={at('/accounts')}>Save</Submit>
      </Form>
      {!account.disabled && (
        <Section title="Password">
          {!account.password && <p>None has been chosen yet.</p>}
          <Back to={at(isOwn ? '/password' : `${path}/reset`)}>
            {isOwn ? 'Change your password' : account.password ? 'Reset the password…' : 'Make a new link…'}
          </Back>
        </Section>
      )}
    </div>
  )
}

export function Reset({ account: { id, name, links } }: { account: Account }): ReactNode {
  return (
    <Form action={at(`/accounts/${id}/reset`)} values={{ links }} className="card stack small">
      <Refusal />
      <p>
        Any password, link and sign-in of <b>{name}</b> stops working now. You get a link to pass on, with
        which to choose a new password within {LINK_LASTS_HOURS} hours.
      </p>
      <Submit back={at(`/accounts/${id}`)}>Reset, and show the link</Submit>
    </Form>
  )
}

export function LinkShown({
  name,
  link,
}: {
  name: string
  link?: { url: string; expiresAt: Instant }
}): ReactNode {
  return (
    <div className="card stack small">
      {link ? (
        <>
          <p>
            Give this link to <b>{name}</b>, and to nobody else. Whoever opens it chooses the account’s
            password.
          </p>
          <p className="secret">{link.url}</p>
          <p>
            It works once, until {dateAndTimeOf(link.expiresAt)}. Copy it now: the server does not keep it.
          </p>
        </>
      ) : (
        <p>The link has been used, has run out, or was made in another sign-in, so it cannot be shown.</p>
      )}
      <Back to={at('/accounts')}>Back to the accounts</Back>
    </div>
  )
}
