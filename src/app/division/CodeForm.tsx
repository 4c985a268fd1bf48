import { ScanLine } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { codeIn } from '../../exchange/division'
import { phrase, type Phrase } from '../../messages/phrase'
import { reader } from '../../station/typed'
import type { Form } from '../../ui/form/form'
import { FormPanel, type PanelProps } from '../../ui/form/FormPanel'
import { TextField } from '../../ui/form/TextField'
import { useBackSteps } from '../../ui/trail'
import { t } from '../../ui/words'
import { Help } from '../shared/Help'
import { Progress, type Work } from '../shared/job'
import { Scanner } from '../shared/Scanner'

const readCode = reader('', (text) => {
  const value = codeIn(text)
  return value ? { value } : { value: '', problem: phrase('division.code.malformed') }
})

interface Props extends PanelProps {
  form: Form
  work: Omit<Work<unknown>, 'run'>
  working: string
  onCode: (code: string) => void
  onBack: () => void
}

/** Asks for a one-time code from the office. Scanning only fills it in, so that no code is spent without a tap. */
export function CodeForm({ form, work, working, onCode, children, ...panel }: Props): ReactNode {
  const [scanning, setScanning] = useState(false)
  useBackSteps(Number(scanning), () => setScanning(false))
  const code = form.read('officeCode', readCode)

  function fill(text: string): Phrase | undefined {
    const seen = codeIn(text)
    if (!seen) return phrase('division.code.notOurs')
    form.draft.set('officeCode', seen.replace(/.{4}(?!$)/g, '$&-'))
    setScanning(false)
    return undefined
  }

  if (scanning)
    return (
      <Scanner
        title={t('division.code.scan')}
        lead={t('division.code.scan.lead')}
        onCode={fill}
        onBack={() => setScanning(false)}
      />
    )
  return (
    <FormPanel
      {...panel}
      form={form}
      help={<Help on="officeCode" />}
      refusals={[]}
      submittable
      onSubmit={() => {
        onCode(code)
        return Promise.resolve([])
      }}
    >
      <TextField name="officeCode" hint={t('division.code.hint')} wide>
        <div className="chips">
          <button type="button" className="button" onClick={() => setScanning(true)}>
            <ScanLine />
            {t('division.code.scan')}
          </button>
        </div>
      </TextField>
      {children}
      {(work.busy || work.problem) && (
        <div className="field wide">
          <Progress of={work} label={working} />
        </div>
      )}
    </FormPanel>
  )
}
