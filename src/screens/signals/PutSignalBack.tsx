import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { t } from '../../messages/phrase'
import { mayHoldAuthority } from '../../protocols/signals/commands'
import { packFor } from '../../rulebook/packs'
import { optionsOf } from '../../ui/form/Choice'
import { answerTo, Interview, saidYes, yesOrNo, type Question } from '../../ui/form/Interview'
import { TextField } from '../../ui/form/TextField'
import { useStation } from '../app/station'
import { CommandButton } from '../shared/CommandButton'
import { CommandForm } from '../shared/CommandForm'
import { readRemark, readWho } from '../shared/fields'
import { Follows } from '../shared/procedure'
import { useForm } from '../shared/use-form'

const STATES = ['approaching', 'standing'] as const

export function PutSignalBack(): ReactNode {
  const { setup } = useStation().position
  const [, navigate] = useLocation()
  const form = useForm()
  const { cites } = packFor(setup, 'signals')
  const state = answerTo(form, 'state', STATES)
  const questions: Question[] = [
    {
      id: 'state',
      text: t('signal.ask.state'),
      options: optionsOf(STATES, (one) => t(`signal.train.${one}`)),
      shortcut: (
        <CommandButton command={{ type: 'avertAtOnce' }} next="/" look="shrinks">
          {t('signal.avertAtOnce')}
        </CommandButton>
      ),
    },
    ...(mayHoldAuthority(setup, state)
      ? [{ id: 'authority', text: t('signal.ask.authority'), options: yesOrNo(), clause: cites.authority }]
      : []),
  ]
  return (
    <Interview
      form={form}
      title={t('outOfCourse.signal')}
      footnote={<Follows procedure="signals" />}
      questions={questions}
      onLeave={() => navigate('/', { replace: true })}
    >
      {(back) =>
        state && (
          <CommandForm
            form={form}
            title={t('signal.which')}
            lead={<p className="notice-box">{t(`signal.lead.${state}`)}</p>}
            command={{
              type: 'putSignalBack',
              state,
              train: readWho(form, 'train'),
              signals: readRemark(form, 'signals'),
              reason: readRemark(form, 'reason'),
              holdsAuthority: mayHoldAuthority(setup, state) && saidYes(form, 'authority') === true,
            }}
            submitLabel={t('record')}
            onBack={back}
          >
            <TextField name="train" wide />
            <TextField name="signals" optional wide chips={t(`signal.usual.${state}`).split(';')} />
            <TextField
              name="reason"
              optional
              wide
              chips={state === 'standing' ? t('signal.usual.reasons').split(';') : []}
            />
          </CommandForm>
        )
      }
    </Interview>
  )
}
