import { TriangleAlert } from 'lucide-react'
import { createContext, memo, use, type ComponentType, type FunctionComponent, type ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import { alike } from '../../../../kernel/alike'
import { lineName, type PlaceId } from '../../../../station/lines'
import type { Section } from '../../../../station/setup'
import { classes } from '../../../../ui/classes'
import { Icon } from '../../../../ui/Icon'
import { useLanguage } from '../../../../ui/language'
import { useRoom } from '../../../../ui/use-room'
import { t } from '../../../../ui/words'
import { depthOf, lineShown, type SectionShown } from '../../line-shown'
import './diagram.css'

/** The rem that a line one, two or three sections deep needs to be drawn across. Otherwise it runs down the page. */
const ACROSS_FROM = [27, 37, 50]
const DeepestAcross = createContext(0)

interface Drawn {
  /** Fills a place's box, under its name. */
  Standing?: ComponentType<{ place: PlaceId }>
  /** Draws a section in place of the track that shows who holds it. */
  Rail?: ComponentType<{ section: Section }>
  /** On the live board, a place and a restriction can be tapped for more. */
  onOpen?: () => void
}

type Props = Drawn & SectionShown

function Track({ section, state, cutOff, markers, speedKmph, onOpen }: Props): ReactNode {
  const Sign = onOpen ? 'button' : 'span'
  const about = [state !== 'cutOff' && cutOff && t('state.cutOff'), t(`system.short.${section.system}`)]
  return (
    <div className={`track ${state}`}>
      <div className="markers">
        {markers.map(({ id, name, heading }) => (
          <span key={id} className={classes('marker', heading)}>
            {name}
          </span>
        ))}
        {speedKmph !== null && (
          <Sign className="restricted" onClick={onOpen}>
            <Icon of={TriangleAlert} />
            {t('board.restricted', { speedKmph })}
          </Sign>
        )}
      </div>
      <span className="caption">
        <strong>{t(`state.${state}`)}</strong> · {about.filter(Boolean).join(' · ')}
      </span>
    </div>
  )
}

/** It is given only what it shows, so a line that an entry leaves alone is not drawn again. */
const Branch: FunctionComponent<Props> = memo(function Drawing(props) {
  useLanguage()
  const { section, standing, beyond, Standing, Rail, onOpen } = props
  const Place = onOpen ? 'button' : 'div'
  return (
    <div className="branch">
      {Rail ? <Rail section={section} /> : <Track {...props} />}
      <Place className={`place ${section.end}`} onClick={onOpen}>
        <strong>{section.name}</strong>
        {standing.map(({ id, name }) => (
          <span key={id} className="standing">
            {name}
          </span>
        ))}
        {Standing && <Standing place={section.id} />}
      </Place>
      {beyond.length > 0 && (
        <div className={classes('beyond', beyond.length > 1 && 'fork')}>
          {beyond.map((next) => (
            <Branch key={next.section.id} {...props} {...next} />
          ))}
        </div>
      )}
    </div>
  )
}, alike)

/** One siding line. `children` go beside and below its track. */
export function Line({
  lineId,
  children,
  ...drawn
}: Drawn & { lineId: string; children?: ReactNode }): ReactNode {
  const { position } = useStation()
  const shown = lineShown(position, lineId)
  const across = depthOf(shown) <= use(DeepestAcross)
  return (
    <section
      className={classes('line', across ? 'across' : 'down')}
      aria-label={lineName(position.setup, lineId)}
    >
      <Branch {...shown} {...drawn} />
      {children}
    </section>
  )
}

/** The whole station, as on the panel on the SM's desk. Lines keep the set-up's order, so each is where the eye expects it. */
export function Diagram({ children }: { children: ReactNode }): ReactNode {
  const [ref, deepest] = useRoom(ACROSS_FROM)
  return (
    <div ref={ref} className="diagram">
      <p className="home">
        <span>{useStation().position.setup.name}</span>
      </p>
      <div className="lines">
        <DeepestAcross value={deepest}>{children}</DeepestAcross>
      </div>
    </div>
  )
}
