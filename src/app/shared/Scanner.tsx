import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { whyStopped } from '../../journal/format/refused'
import type { Phrase } from '../../messages/phrase'
import { FileButton } from '../../ui/FileButton'
import { Problem } from '../../ui/Problem'
import { t } from '../../ui/words'
import { codeInFile, watchCamera } from './sources'
import './scan.css'

interface Props {
  title: string
  lead: string
  /** Resolves to why the code will not do, if it will not. */
  onCode: (text: string) => Promise<Phrase | undefined> | Phrase | undefined
  /** For a scanner that is a step of a form. Otherwise Back leads to the home screen. */
  onBack?: () => void
  children?: ReactNode
}

export function Scanner({ title, lead, onCode, onBack, children }: Props): ReactNode {
  const video = useRef<HTMLVideoElement>(null)
  const [cameraFault, setCameraFault] = useState<string | null>(null)
  const [problem, setProblem] = useState<Phrase>()
  const offer = async (found: string | Phrase): Promise<void> =>
    setProblem(typeof found === 'string' ? await Promise.resolve(onCode(found)).catch(whyStopped) : found)
  const onSeen = useEffectEvent((text: string) => void offer(text))

  useEffect(() => {
    const watching = new AbortController()
    if (video.current)
      watchCamera(video.current, watching.signal, (text) => watching.signal.aborted || onSeen(text)).catch(
        (error: unknown) => setCameraFault(error instanceof Error ? error.name : ''),
      )
    return () => watching.abort()
  }, [])

  return (
    <section className="card stack narrow scanner">
      <h1>{title}</h1>
      <p className="quiet">{lead}</p>
      <Problem of={problem} />
      {cameraFault === null ? (
        <video ref={video} autoPlay muted playsInline aria-label={t('scan.camera')} />
      ) : (
        <p className="notice-box">
          {t(cameraFault === 'NotAllowedError' ? 'scan.notAllowed' : 'scan.noCamera')}
        </p>
      )}
      <div className="row">
        {onBack ? (
          <button type="button" className="button" onClick={onBack}>
            {t('back')}
          </button>
        ) : (
          <Link href="/" className="button" replace>
            {t('back')}
          </Link>
        )}
        <FileButton onFiles={([file]) => void codeInFile(file).then(offer)}>{t('scan.file')}</FileButton>
        {children}
      </div>
    </section>
  )
}
