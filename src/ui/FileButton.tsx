import type { ReactNode } from 'react'
import { classes } from './classes'

interface Props {
  look?: string
  several?: boolean
  onFiles: (files: [File, ...File[]]) => void
  children: ReactNode
}

/** It takes a file of any name, because mail and messengers rename them. */
export function FileButton({ look, several, onFiles, children }: Props): ReactNode {
  return (
    <label className={classes('button file', look)}>
      {children}
      <input
        type="file"
        multiple={several}
        onChange={({ target }) => {
          const [first, ...rest] = target.files ?? []
          if (first) onFiles([first, ...rest])
          target.value = ''
        }}
      />
    </label>
  )
}
