import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'

const FOLDER = '/some/folder'

/** A plain static host that serves the built app under a sub-path. */
export async function startHost() {
  let files = sirv('dist/app')
  let spoilt: { file: RegExp; status: number } | undefined
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${FOLDER}/`)) return void response.writeHead(404).end()
    request.url = request.url.slice(FOLDER.length)
    if (spoilt?.file.test(request.url))
      return void response.writeHead(spoilt.status, { 'content-type': 'text/html' }).end('<p>Not here</p>')
    files(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}/`,
    /** Puts another build in its place. */
    publish: (folder: string) => void (files = sirv(folder)),
    /** Answers for these files with a page of its own, or with no argument serves everything again. */
    spoil: (fault?: typeof spoilt) => void (spoilt = fault),
    stop() {
      server.close()
      server.closeAllConnections()
    },
  }
}
