import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { OwnPnField, readOwnPn } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { readPn } from '../../../station/private-number'
import { optional } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { readSignature, SignatureField } from '../../../ui/form/SignatureField'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { SIGNERS, WAYS_OF_SIGNING } from '../facts'
import { answerText, findLoad, loadText, standsText, stillToDo } from '../load'
import { clauseFor } from '../pack'
import type { StabledLoad } from '../state'
import { AnswerFields, readAnswer } from './answer-fields'

interface Props {
  load: StabledLoad
}

function CheckLoad({ load }: Props): ReactNode {
  const form = useForm({ checksMade: load.checks.flatMap(({ id, made }) => (made ? id : [])).join() })
  return (
    <CommandForm
      form={form}
      title={t('stabled.do.checks')}
      lead={say(standsText(load))}
      command={{
        type: 'checkLoad',
        loadId: load.id,
        ...readAnswer(form),
        happenedAt: readWhen(form, useNow()),
      }}
    >
      <AnswerFields checks={load.checks} />
      <WhenField />
    </CommandForm>
  )
}

function TellControl({ load }: Props): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('stabled.do.control')}
      command={{
        type: 'adviseControlOfLoad',
        loadId: load.id,
        controller: readWho(form, 'controllerTold'),
        pn: readOwnPn(form, setup),
        theirPn: form.read('theirPn', optional(readPn)) ?? '',
        happenedAt: readWhen(form, useNow()),
      }}
      next={setup.pnSource === 'tablet' ? '/stabled' : '/'}
    >
      <Say to={t('field.controllerTold')}>{`${say(standsText(load))} ${say(answerText(load))}`}</Say>
      <TextField name="controllerTold" />
      <OwnPnField />
      <TextField name="theirPn" optional keypad="digits" />
      <WhenField />
    </CommandForm>
  )
}

function Sign({ load, signer }: Props & { signer: (typeof SIGNERS)[number] }): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const how = form.chosen('howSigned', WAYS_OF_SIGNING)
  const name = how === 'absent' ? '' : readWho(form, 'fullName')
  const signature = how === 'here' ? form.read('signature', readSignature) : ''
  return (
    <CommandForm
      form={form}
      title={t(`stabled.do.${signer}`)}
      lead={`${say(standsText(load))} ${say(answerText(load))}`}
      command={{ type: 'signForLoad', loadId: load.id, signer, how, name, signature }}
    >
      <Choice
        name="howSigned"
        options={optionsOf(WAYS_OF_SIGNING, (way) => t(`stabled.how.${way}`))}
        clause={clauseFor(setup, 'signatures')}
      />
      {how !== 'absent' && <TextField name="fullName" />}
      {how === 'here' && <SignatureField label={t('field.signature')} name={name} />}
    </CommandForm>
  )
}

function Release({ load }: Props): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('stabled.release')}
      lead={say(loadText(load))}
      command={{
        type: 'releaseLoad',
        loadId: load.id,
        by: readWho(form, 'releasedBy'),
        remark: readRemark(form, 'remarks'),
        happenedAt: readWhen(form, useNow()),
      }}
    >
      <TextField name="releasedBy" placeholder={t('form.nameAndPost')} />
      <WhenField />
      <TextField name="remarks" optional wide placeholder={t('stabled.release.example')} />
    </CommandForm>
  )
}

export function LoadStep({ id, step }: { id: number; step: string }): ReactNode {
  const load = findLoad(useStation().position, id)
  if (load && step === 'checks') return <CheckLoad load={load} />
  if (load && step === 'release') return <Release load={load} />
  if (load && step === 'control') return <TellControl load={load} />
  const signer = load && SIGNERS.find((one) => one === step && stillToDo(load).includes(one))
  return load && signer ? <Sign load={load} signer={signer} /> : <Redirect to="/" replace />
}
