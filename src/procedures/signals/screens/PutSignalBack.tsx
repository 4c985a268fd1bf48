import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWho } from '../../../app/shared/fields'
import { Help } from '../../../app/shared/Help'
import { Follows } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { packFor } from '../../../rulebook/packs'
import { usualAnswers } from '../../../ui/form/chips'
import { optionsOf } from '../../../ui/form/Choice'
import { answerTo, Interview, saidYes, yesOrNo, type Question } from '../../../ui/form/Interview'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { mayHoldAuthority } from '../commands'
import { SIGNAL_PACKS } from '../pack'

const STATES = ['approaching', 'standing'] as const

export function PutSignalBack(): ReactNode {
  const { setup } = useStation().position
  const [, navigate] = useLocation()
  const form = useForm()
  const { cites } = packFor(setup, SIGNAL_PACKS)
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
      help={<Help on="putSignalBack" />}
      title={t('outOfCourse.signal')}
      footnote={<Follows packs={SIGNAL_PACKS} />}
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
            onBack={back}
          >
            <TextField name="train" wide />
            <TextField name="signals" optional wide chips={usualAnswers(`signal.usual.${state}`)} />
            <TextField
              name="reason"
              optional
              wide
              chips={state === 'standing' ? usualAnswers('signal.usual.reasons') : []}
            />
          </CommandForm>
        )
      }
    </Interview>
  )
}
