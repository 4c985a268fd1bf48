import { useEffect, useEffectEvent, useId, useRef, type KeyboardEvent, type ReactNode } from 'react'
import SignaturePad from 'signature_pad'
import { phrase } from '../../messages/phrase'
import { MOST_SIGNATURE_CHARACTERS, SIGNATURE_BOX, signatureSchema } from '../../station/signature'
import type { Reader } from '../../station/typed'
import { Signature } from '../Signature'
import { t } from '../words'
import { useFieldMessage } from './FieldMessage'
import { useFormState } from './form'

/** A dot or a slip of the finger is not a signature. */
const FEWEST_POINTS = 5

const KEY_STEP = 20
const KEY_STEPS: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
}

export const readSignature: Reader<string> = (path) => {
  if (path.length > MOST_SIGNATURE_CHARACTERS) return { value: '', problem: phrase('signature.tooLong') }
  const written = signatureSchema.safeParse(path).success && path.split('L').length >= FEWEST_POINTS
  return written ? { value: path } : { value: '', problem: phrase('signature.tooShort') }
}

/** The pad draws the stroke in hand. Finished strokes live in the draft, so they survive a reload or a rotation. */
export function SignatureField({ label, name }: { label: string; name: string }): ReactNode {
  const { form } = useFormState()
  const id = useId()
  const canvas = useRef<HTMLCanvasElement>(null)
  const message = useFieldMessage('signature', id, true)
  const path = form.text('signature')
  const addStroke = useEffectEvent((stroke: string) => form.draft.set('signature', path + stroke))

  useEffect(() => {
    const element = canvas.current
    if (!element) return undefined
    const pad = new SignaturePad(element, { minDistance: 3, throttle: 0 })
    pad.addEventListener('beginStroke', () => {
      element.width = element.clientWidth
      element.height = element.clientHeight
    })
    pad.addEventListener('endStroke', () => {
      const scale = SIGNATURE_BOX.width / element.clientWidth
      const points = pad.toData().flatMap((stroke) => stroke.points)
      pad.clear()
      addStroke(`M${points.map(({ x, y }) => `${Math.round(x * scale)} ${Math.round(y * scale)}`).join('L')}`)
    })
    return () => pad.off()
  }, [])

  function drawByKey(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key]
    if (!step) return
    event.preventDefault()
    const start = path || `M${KEY_STEP} ${SIGNATURE_BOX.height / 2}`
    const [x = 0, y = 0] = start.split(/[ML]/).at(-1)?.split(' ').map(Number) ?? []
    const within = (at: number, most: number): number => Math.min(Math.max(at, 0), most)
    form.draft.set(
      'signature',
      `${start}L${within(x + step[0], SIGNATURE_BOX.width)} ${within(y + step[1], SIGNATURE_BOX.height)}`,
    )
  }

  return (
    <div className="field wide" data-field="signature">
      <span className="label">{label}</span>
      <div className="pad-row">
        <div className="pad">
          <Signature path={path} label={t('signature.of', { name })} />
          <canvas
            ref={canvas}
            tabIndex={0}
            role="application"
            aria-label={t('signature.byKeys')}
            onKeyDown={drawByKey}
          />
        </div>
        <button type="button" className="button" onClick={() => form.draft.set('signature', '')}>
          {t('signature.clear')}
        </button>
      </div>
      {message.node}
    </div>
  )
}
