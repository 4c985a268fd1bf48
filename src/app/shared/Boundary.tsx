import { Component, type ReactNode } from 'react'
import { causeOf } from '../../journal/format/refused'
import { later } from '../../ui/later'
import { t } from '../../ui/words'

const BookNotReady = later(async () => (await import('./rewriting')).BookNotReady)

interface Ways {
  onLeave?: () => void
  onRetry?: () => unknown
}

export function Trouble({ text, onLeave, onRetry }: Ways & { text: string }): ReactNode {
  return (
    <div className="card stack narrow trouble" role="alert">
      <h1 className="unseen">{t('app.name')}</h1>
      <p className="lead">{text}</p>
      <div className="row">
        {onLeave && (
          <button type="button" className="button" onClick={onLeave}>
            {t('back')}
          </button>
        )}
        {onRetry && (
          <button type="button" className="button main" onClick={() => void onRetry()}>
            {t('app.tryAgain')}
          </button>
        )}
      </div>
    </div>
  )
}

interface Props extends Ways {
  /** When this changes, the fault is left behind. */
  at?: string
  children: ReactNode
}

interface State {
  cause: string | null
  error?: unknown
}

/** A fault in one screen leaves a way back, never a blank page. A book that is not ready is waited for. */
export class Boundary extends Component<Props, State> {
  override state: State = { cause: null }

  static getDerivedStateFromError(error: unknown): State {
    return { cause: causeOf(error), error }
  }

  override componentDidUpdate({ at }: Props, { cause }: State): void {
    if (at !== this.props.at && cause !== null) this.clear()
  }

  private readonly clear = (): void => this.setState({ cause: null })

  private readonly retry = async (): Promise<void> => {
    await this.props.onRetry?.()
    this.clear()
  }

  override render(): ReactNode {
    const { cause, error } = this.state
    if (cause === 'NotReady') return <BookNotReady error={error} onReady={this.clear} />
    return cause === null ? (
      this.props.children
    ) : (
      <Trouble
        text={cause.endsWith('ZodError') ? t('app.lineUnreadable') : t('app.screenFailed', { cause })}
        onLeave={this.props.onLeave}
        onRetry={this.retry}
      />
    )
  }
}
