import type { ReactNode } from 'react'
import type { Ready } from '../../desk/back-up'
import { Desk } from '../../desk/desk'
import { checkPin } from '../../desk/pins'
import type { Restorer } from '../../journal/dexie/backup/take-up'
import type { Parting } from '../../journal/dexie/backup/set-aside'
import { signingKey } from '../../journal/dexie/keys'
import { withBooks } from '../../journal/dexie/with-books'
import type { Job } from '../../journal/format/job'
import { Refused } from '../../journal/format/refused'
import { dateAndTimeOf } from '../../station/time'
import { readOneOf, readPin } from '../../station/typed'
import { Clause } from '../../ui/Clause'
import { Choice, Tick } from '../../ui/form/Choice'
import { useDraft } from '../../ui/form/draft'
import { Form } from '../../ui/form/form'
import { FormPanel } from '../../ui/form/FormPanel'
import { TextField } from '../../ui/form/TextField'
import { say, t } from '../../ui/words'
import { backUpByHand } from '../backup/by-hand'
import { SendFiles } from '../backup/SendBackup'
import { TabSession } from '../session'
import { Help } from '../shared/Help'
import { Progress, useJob } from '../shared/job'
import { SHARED_FIELDS } from '../shared/kept-fields'

const KEPT = [SHARED_FIELDS]

export type Saved = NonNullable<Restorer['saved']> & Pick<Ready, 'where' | 'of'>

/** Who gave the PIN is kept with the files, because the form can be changed while they are made. */
type Allowed = Ready & Pick<Saved, 'allowedBy'>

interface Props {
  parting: Parting
  onSaved: (saved: Saved) => void
}

/** The first of two steps. It only makes a backup, so the books are as they were if the second never comes. */
export function SaveOwnBooks({ parting: { own, gained, sms }, onSaved }: Props): ReactNode {
  const form = new Form(useDraft('set-aside', KEPT), { staff: sms.length === 1 ? (sms[0]?.id ?? '') : '' })
  const work = useJob<Allowed | null>()
  const { result: made } = work
  const staffId = form.read('staff', readOneOf(sms.flatMap(({ id }) => id ?? [])))
  const allowedBy = sms.find(({ id }) => id === staffId)
  const pin = form.read('pin', readPin)

  function onGone({ files, name, header, where, of, allowedBy }: Allowed): void {
    if (files.length > 0) return
    form.draft.discard()
    onSaved({ name, hash: header.hash, allowedBy, where, of })
  }

  const save = (job: Job): Promise<Allowed | null> =>
    withBooks('real', async (database) => {
      const wrongPin = await checkPin(database, staffId ?? '', pin, Date.now())
      if (wrongPin) throw new Refused(wrongPin)
      if (!allowedBy) return null
      const desk = new Desk(database, new TabSession('real'))
      const books = { desk, practice: false, secretKey: await signingKey(database) }
      const allowed = { ...(await backUpByHand(books, 'full', job)), allowedBy }
      onGone(allowed)
      return allowed
    })

  return (
    <FormPanel
      form={form}
      help={<Help on="setAside" />}
      title={t('setAside.title')}
      lead={
        <>
          {t('setAside.lead', { count: own.last - own.first + 1, gained })} <Clause of={['Precaution.19']} />
        </>
      }
      submitLabel={t('setAside.save')}
      refusals={[]}
      submittable
      onSubmit={() => {
        work.run(save)
        return Promise.resolve([])
      }}
      noBack
    >
      <Choice name="staff" options={sms.map(({ id, name }) => [id ?? '', name])} />
      <TextField name="pin" keypad="secret" hint={t('setAside.pin')} wide />
      <div className="field wide">
        <Progress of={work} label={t('backup.working')} />
        {made && (
          <SendFiles made={made} onGone={(ready) => onGone({ ...made, ...ready })} onClose={work.cancel} />
        )}
      </div>
    </FormPanel>
  )
}

/** For the form that takes up the backup. */
export function WhatIsSetAside({ parting: { own }, saved }: { parting: Parting; saved: Saved }): ReactNode {
  return (
    <>
      <div className="notice-box stack file-name">
        <p>
          {saved.of > 1
            ? t(`went.${saved.where}.parts`, { of: saved.of })
            : t(`went.${saved.where}`, { name: saved.name })}
        </p>
        <p>{t('setAside.saved', { first: own.first, last: own.last, file: saved.name })}</p>
        <ul>
          {own.lines.map(({ at, text }, index) => (
            <li key={index}>
              {dateAndTimeOf(at)} {say(text)}
            </li>
          ))}
        </ul>
      </div>
      <Tick name="fileKept" />
    </>
  )
}
