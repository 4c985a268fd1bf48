import type { FastifyReply } from 'fastify'
import type { ReactNode } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { CONTROLS } from '../input'
import { problemIn, type Problem } from '../problem'
import { formTokenOf, visitOf } from '../visit'
import { FillingContext, type Filling } from './context'
import { Frame } from './Frame'

const typedIn = (given: unknown): Filling['typed'] =>
  Object.fromEntries(
    Object.entries(given ?? {}).map(([name, value]) => [name, String(value).replace(CONTROLS, '')]),
  )

export function show(
  reply: FastifyReply,
  title: string,
  content: ReactNode,
  problem?: Problem,
): FastifyReply {
  const { request } = reply
  const { account, secret } = visitOf(request)
  const token = secret ? formTokenOf(request) : ''
  const typed = problem ? typedIn(request.body ?? request.query) : {}
  const page = renderToStaticMarkup(
    <FillingContext value={{ token, typed, problem }}>
      <Frame title={title} account={account} route={request.routeOptions.url ?? ''}>
        {content}
      </Frame>
    </FillingContext>,
  )
  return reply.type('text/html; charset=utf-8').send(`<!doctype html>${page}`)
}

/** Does what a form asks. If that is refused, it shows the form again with the cause and with what was typed. */
export async function orAgain(
  reply: FastifyReply,
  title: string,
  form: ReactNode,
  work: () => Promise<FastifyReply>,
): Promise<FastifyReply> {
  try {
    return await work()
  } catch (error) {
    const problem = problemIn(error)
    if (!problem || problem.status === 404 || problem.status === 410) throw error
    return show(reply.code(problem.status), title, form, problem)
  }
}
