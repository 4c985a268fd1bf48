import type { ReactNode } from 'react'
import { english } from '../../../messages/phrase'
import { writeKm } from '../../../station/kilometre'
import type { StripPart } from './order'
import './strip.css'

function wordsFor({ speed }: StripPart): string {
  if (typeof speed === 'string') return english(`strip.${speed}`)
  return speed === null ? english('strip.normal') : english('paper.speed', { speed })
}

/** The line as the train meets it, read from left to right. It is not to scale. */
export function Strip({ parts, from, to }: { parts: StripPart[]; from: string; to: string }): ReactNode {
  return (
    <figure className="strip">
      <ol className="plain-list">
        {parts.map((part, index) => (
          <li
            key={index}
            className={part.speed === 'stop' ? 'stop' : part.speed === null ? 'normal' : 'slow'}
          >
            <span>
              {part.km === null
                ? from
                : part.km === parts[index - 1]?.km
                  ? english('strip.then')
                  : (part.place ?? writeKm(part.km))}
            </span>{' '}
            <strong>{wordsFor(part)}</strong>
          </li>
        ))}
      </ol>
      <figcaption>{english('strip.towards', { station: to })}</figcaption>
    </figure>
  )
}
