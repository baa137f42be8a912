import { statSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { FastifyReply } from 'fastify'
import { Args } from '../../handler/arguments/args.js'
import { PathVariable, Res } from '../../handler/arguments/decorators.js'
import type { Setup } from '../../handler/setup.js'
import { RequestMapping } from '../../mapping/decorators.js'
import { RouteOptions } from '../../handler/route-options.js'
import { loadPeer } from '../../support/optional-peer.js'
import { Problem } from '../../support/problem.js'
import { andThen, toArray, type MaybePromise } from '../../support/values.js'
import { generatedController } from './generated-controller.js'
import type { ResourceMapping } from './options.js'

/** Gives replies `sendFile`, unless the host's `@fastify/static` has. */
export async function registerStatic({ scope }: Setup): Promise<void> {
  if (scope.hasReplyDecorator('sendFile')) return
  const plugin = await loadPeer('@fastify/static', 'Serving static files', () => import('@fastify/static'))
  await scope.register(plugin.default, { serve: false })
}

export function resourceController({
  path,
  root,
  cacheControl,
  lastModified = true,
}: ResourceMapping): object {
  const patterns = toArray(path)
  if (patterns.length === 0 || !patterns.every((pattern) => pattern.endsWith('/**'))) {
    throw new Problem('SPRING_BAD_OPTION', "its path doesn't end in /**.", "Write it as in '/assets/**'.")
  }
  const folders = toArray(root).map((folder) => resolve(folder.replace(/^file:/, '')))
  const missing = folders.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
  if (folders.length === 0 || missing) {
    throw new Problem(
      'SPRING_BAD_OPTION',
      `there is no folder ${missing ?? 'to serve'}.`,
      'Give a path, absolute or from the working directory.',
    )
  }
  const header = typeof cacheControl === 'string' ? cacheControl : cacheControl?.headerValue
  // Spring sends no ETag and serves no index page.
  const options = {
    cacheControl: false,
    etag: false,
    lastModified,
    index: false,
    dotfiles: 'ignore',
  } as const

  // Before version 10, `sendFile` forgets its options when it moves on to a second root, so it gets one.
  const send = (file: string, reply: FastifyReply): unknown =>
    andThen(folderWith(file, folders), (folder) => reply.sendFile(file, folder, options))
  const serve = (file: string, reply: FastifyReply): unknown =>
    file
      .split('/')
      .slice(1)
      .every((name) => name !== '' && !name.startsWith('.')) && file !== ''
      ? send(file, reply)
      : reply.callNotFound()
  // A hook, so that a missing file's 404 isn't cached.
  const onSend = (_request: unknown, reply: FastifyReply, _payload: unknown, done: () => void): void => {
    if (header && reply.statusCode < 400) reply.header('cache-control', header)
    done()
  }
  return generatedController('Resources', serve, [
    RequestMapping({
      path: patterns.map((pattern) => `${pattern.slice(0, -2)}{*file}`),
      method: ['GET', 'HEAD'],
    }),
    Args(PathVariable('file', String), Res),
    RouteOptions({ onSend, schema: { hide: true } as object }),
  ])
}

/** The first folder that has the file, or else the last, where `sendFile` has the final word. */
function folderWith(file: string, [folder, ...others]: readonly string[]): MaybePromise<string> {
  if (others.length === 0) return folder as string
  return stat(join(folder as string, file)).then(
    (found) => (found.isFile() ? (folder as string) : folderWith(file, others)),
    () => folderWith(file, others),
  )
}
