import type { ReactNode } from 'react'
import { join } from '../../desk/division/join'
import { t } from '../../ui/words'
import { useJob } from '../shared/job'
import { useStation } from '../shared/station'
import { useForm } from '../shared/use-form'
import { CodeForm } from './CodeForm'
import { browserFetch } from './network'

interface Props {
  onJoined: () => void
  onBack: () => void
}

export function Join({ onJoined, onBack }: Props): ReactNode {
  const station = useStation()
  const form = useForm()
  const work = useJob()
  return (
    <CodeForm
      form={form}
      title={t('division.join')}
      lead={t('division.join.lead')}
      submitLabel={t('division.join.submit')}
      work={work}
      working={t('division.asking')}
      onCode={(code) => work.run((job) => join(station, browserFetch, code, job).then(onJoined))}
      onBack={onBack}
    />
  )
}
