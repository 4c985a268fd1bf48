// What may be typed as an account's name or password.
import { tidy } from '../../../station/typed'
import { read, text } from '../input'
import { Problem } from '../problem'

export const PASSWORD = { shortest: 12, longest: 200, different: 5 } as const

export const plainOf = (name: string): string => tidy(name).toLowerCase()

/** Beginning with a letter or a figure, it cannot pass for the command line in the record. */
export function nameIn(body: unknown): string {
  const name = read({ name: text() }, { name: tidy(read({ name: text() }, body).name) }).name
  if (!/^[\p{L}\p{N}]/u.test(name))
    throw new Problem(400, 'Give a name that begins with a letter or a figure.', 'name')
  return name
}

export function newPasswordIn(body: unknown, name: string): string {
  const { password, again } = read({ password: text(PASSWORD.longest), again: text(PASSWORD.longest) }, body)
  if (password.length < PASSWORD.shortest)
    throw new Problem(400, `A password needs ${PASSWORD.shortest} characters or more.`, 'password')
  if (plainOf(password) === plainOf(name) || new Set(password).size < PASSWORD.different)
    throw new Problem(400, 'That password is too easy to guess.', 'password')
  if (again !== password) throw new Problem(400, 'The two passwords differ. Type both again.', 'again')
  return password
}
