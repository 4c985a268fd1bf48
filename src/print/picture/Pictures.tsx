import { Image, Share2 } from 'lucide-react'
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import * as z from 'zod/mini'
import { phrase, type Phrase } from '../../messages/phrase'
import { Dialog } from '../../ui/Dialog'
import { Pick } from '../../ui/form/Pick'
import { shareOrDownload, type Gone } from '../../ui/hand-over'
import { kept } from '../../ui/kept'
import { Problem } from '../../ui/Problem'
import { WhereItWent } from '../../ui/WhereItWent'
import { t } from '../../ui/words'
import type { Roll } from '../Sheet'
import { makePictures, WIDTHS, type Picture, type PictureSet, type Width } from './make'
import './picture.css'

const chosen = kept('localStorage', 'picture-width', z.enum(WIDTHS))

export function PictureButton({ onClick }: { onClick: () => void }): ReactNode {
  return (
    <button type="button" className="button" onClick={onClick}>
      <Image />
      {t('picture.open')}
    </button>
  )
}

function ShareButton({
  main,
  onClick,
  children,
}: {
  main: boolean
  onClick: () => void
  children: string
}): ReactNode {
  return (
    <button type="button" className={main ? 'button main' : 'button'} onClick={onClick}>
      <Share2 />
      {children}
    </button>
  )
}

interface Props {
  /** How the files' names begin. */
  name: string
  roll?: Roll | null
  /** Counts the set as one copy, just before the first of it leaves. Resolves to whether it may. */
  handOut?: () => Promise<boolean>
  /** Each leaves once, since a second would be an unmarked duplicate. */
  once?: boolean
  problem?: Phrase | null
  onClose: () => void
  /** The sheets. */
  children: ReactNode
}

/** The pictures are made as it opens, because Chrome shares a file only within about five seconds of a tap. */
export function Pictures({ name, roll, handOut, once, problem, onClose, children }: Props): ReactNode {
  const [width, setWidth] = useState<Width>(() => chosen.read() ?? (roll === '80' ? '576' : '384'))
  const [made, setMade] = useState<{ width: Width; set: PictureSet | null } | null>(null)
  const [sent, setSent] = useState<Partial<Record<number, Gone>>>({})
  const layout = useRef<HTMLDivElement>(null)
  const counted = useRef(false)
  const busy = useRef(false)

  useEffect(() => {
    let wanted = true
    if (layout.current)
      void makePictures(layout.current, width, name)
        .catch(() => null)
        .then((set) => wanted && setMade({ width, set }))
    return () => void (wanted = false)
  }, [width, name])

  // The browser's own Print would spend the original, which these may show.
  const close = useEffectEvent(() => flushSync(onClose))
  useEffect(() => {
    const listening = new AbortController()
    window.addEventListener('beforeprint', () => close(), { signal: listening.signal })
    return () => listening.abort()
  }, [])

  async function share({ file }: Picture, places: number[]): Promise<void> {
    if (busy.current) return
    busy.current = true
    try {
      counted.current ||= (await handOut?.()) ?? true
      const went = counted.current && (await shareOrDownload(file))
      if (went) setSent((old) => ({ ...old, ...Object.fromEntries(places.map((place) => [place, went])) }))
    } finally {
      busy.current = false
    }
  }

  const mayGo = (places: number[]): boolean => !(once && places.some((place) => sent[place]))
  const set = made?.width === width ? made.set : undefined
  const { each = [], together = null } = set ?? {}
  return (
    <Dialog title={t('picture.title')} onClose={onClose}>
      <Pick
        legend={t('picture.width')}
        values={WIDTHS}
        chosen={width}
        label={(one) => <span>{t(`picture.width.${one}`)}</span>}
        onPick={(one) => {
          chosen.write(one)
          setWidth(one)
        }}
      />
      <p className="quiet">
        {t('picture.lead')} {once && t('picture.once')}
      </p>
      <Problem of={set === null ? phrase('picture.failed') : problem} />
      {set === undefined && <p role="status">{t('picture.making')}</p>}
      {each.some(({ lacksCode }) => lacksCode) && <Problem of={phrase('picture.lacksCode')} />}
      {together && mayGo([...each.keys()]) && (
        <ShareButton main onClick={() => void share(together, [...each.keys()])}>
          {t('picture.shareAll', { count: each.length })}
        </ShareButton>
      )}
      {each.map((picture, place) => {
        const counts = { number: place + 1, count: each.length }
        const label = each.length > 1 ? t('picture.shareOne', counts) : t('picture.share')
        return (
          <div key={picture.file.name} className="picture">
            {mayGo([place]) && (
              <ShareButton main={each.length === 1} onClick={() => void share(picture, [place])}>
                {label}
              </ShareButton>
            )}
            <WhereItWent of={sent[place]} />
            {/* A canvas, because a long press on an image would share it uncounted. */}
            <div
              role="img"
              aria-label={t('picture.of', counts)}
              ref={(frame) => frame?.replaceChildren(picture.canvas)}
            />
          </div>
        )
      })}
      <div className="picture-layout" aria-hidden>
        <div ref={layout} className={`roll dots dots-${width}`}>
          {children}
        </div>
      </div>
    </Dialog>
  )
}
