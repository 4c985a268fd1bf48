import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readTrain, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { Follows } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { isSameStationLine } from '../../../station/station-line'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { checksFor } from '../load'
import { STABLING_PACKS } from '../pack'
import { AnswerFields, readAnswer } from './answer-fields'

export function StableLoad(): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const known = [...new Set([...setup.receptionLines, ...(setup.steepLines ?? []).map(({ line }) => line)])]
  const typed = readWho(form, 'stabledOn')
  const line = known.find((one) => isSameStationLine(one, typed)) ?? typed
  const { train, engine } = readTrain(form)
  const wagons = readRemark(form, 'stabledWagons')
  const checks = checksFor(setup, line, { wagons: wagons !== '' || engine === '', engine: engine !== '' })
  return (
    <CommandForm
      form={form}
      title={t('stabled.add')}
      lead={t('stabled.add.lead')}
      command={{
        type: 'stableLoad',
        line,
        train,
        wagons,
        engine,
        ...readAnswer(form),
        happenedAt: readWhen(form, useNow()),
      }}
      back="/stabled"
      next="/stabled"
    >
      <TextField name="stabledOn" suggestions={known}>
        {line !== '' && setup.receptionLines.length > 0 && !known.includes(line) && (
          <p className="warning">{t('stabled.otherLine')}</p>
        )}
      </TextField>
      <TextField name="train" />
      <TextField name="stabledWagons" placeholder={t('permit.load.example')} />
      <TextField name="engine" label={t('stabled.engine')} keypad="mostly-digits" />
      <AnswerFields checks={checks} />
      <WhenField />
      <div className="wide">
        <Follows packs={STABLING_PACKS} />
      </div>
    </CommandForm>
  )
}
