import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { Gate } from '../../../app/shared/SignIn'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { fittedTo, readSetupFile, SETUP_FILE_LIMITS, writeSetupFile } from '../../../exchange/setup-file'
import { fileNameStart } from '../../../exchange/text-file'
import { phrase, type Phrase } from '../../../messages/phrase'
import type { Setup } from '../../../station/setup'
import { FileButton } from '../../../ui/FileButton'
import { download, type Gone } from '../../../ui/hand-over'
import { Problem } from '../../../ui/Problem'
import { WhereItWent } from '../../../ui/WhereItWent'
import { t } from '../../../ui/words'
import { everyone } from '../..'
import { SetupForm } from './SetupForm'

type Chosen = { name: string; setup: Setup } | { problem: Phrase }

async function read(file: File): Promise<Chosen> {
  const { name, size } = file
  const { bytes: most } = SETUP_FILE_LIMITS
  if (size > most) return { problem: phrase('file.tooLarge', { name, megabytes: most / 1e6 }) }
  const bytes = await file.arrayBuffer().catch(() => null)
  return bytes
    ? { name, ...readSetupFile(name, new Uint8Array(bytes), everyone.packChoices) }
    : { problem: phrase('file.unreadable', { name }) }
}

function Preview({ name, setup, onBack }: { name: string; setup: Setup; onBack: () => void }): ReactNode {
  return (
    <SetupForm
      form={useForm()}
      title={t('setupFile.preview', { name })}
      lead={t('setupFile.preview.lead')}
      setup={setup}
      showsAll
      submitLabel={t('setupFile.submit')}
      next="/setup"
      onBack={onBack}
    />
  )
}

export function SetupFile(): ReactNode {
  const { position, practice } = useStation()
  const { setup, duty } = position
  const [gone, setGone] = useState<Gone>()
  const [chosen, setChosen] = useState<Chosen>()

  async function choose(file: File): Promise<void> {
    const found = await read(file)
    if ('problem' in found) return setChosen(found)
    const fitted = fittedTo(
      setup,
      setup.staff.find(({ id }) => id === duty.sm?.id),
      found.setup,
    )
    const same = writeSetupFile(fitted) === writeSetupFile(setup)
    setChosen(same ? { problem: phrase('setupFile.same', { name: file.name }) } : { ...found, setup: fitted })
  }

  const save = (): void =>
    setGone(
      download(
        new File([writeSetupFile(setup)], `${fileNameStart(setup.code, practice)}-setup.json`, {
          type: 'application/json',
        }),
      ),
    )

  if (chosen && 'setup' in chosen)
    return (
      <Gate onDuty>
        <Preview {...chosen} onBack={() => setChosen(undefined)} />
      </Gate>
    )
  return (
    <section className="card stack narrow file-name">
      <h1>{t('setupFile.title')}</h1>
      <p>{t('setupFile.about')}</p>
      <Problem of={chosen?.problem} />
      <div className="row">
        <Link href="/setup" className="button" replace>
          {t('back')}
        </Link>
        <button type="button" className="button" onClick={save}>
          {t('setupFile.export')}
        </button>
        <FileButton onFiles={([file]) => void choose(file)}>{t('setupFile.choose')}</FileButton>
      </div>
      <WhereItWent of={gone} />
    </section>
  )
}
