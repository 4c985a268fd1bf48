import { Component, type ReactNode } from 'react'
import { causeOf } from '../journal/format/refused'
import { t } from '../messages/phrase'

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

/** A fault in one screen leaves a way back, never a blank page. */
export class Boundary extends Component<Props, { cause: string | null }> {
  override state: { cause: string | null } = { cause: null }

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: causeOf(error) }
  }

  override componentDidUpdate({ at }: Props, { cause }: { cause: string | null }): void {
    if (at !== this.props.at && cause !== null) this.setState({ cause: null })
  }

  private readonly retry = async (): Promise<void> => {
    await this.props.onRetry?.()
    this.setState({ cause: null })
  }

  override render(): ReactNode {
    const { cause } = this.state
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
