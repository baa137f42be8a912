import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import type { FastifyInstance } from 'fastify'
import type { SpringStartupError } from '../../index.js'
import { assertAnswers } from '../app.js'
import { folderWith } from './folder.js'

const ENTRY = `import { start } from '${new URL('../app.js', import.meta.url).href}'
  export const app = await start({ scan: new URL('.', import.meta.url) })`

const CONTROLLER = `import * as s from '${new URL('../../index.js', import.meta.url).href}'
  export class Home { get() { return 'home' } }
  s.GetMapping('/')(Home.prototype, 'get', Object.getOwnPropertyDescriptor(Home.prototype, 'get'))
  s.RestController(Home)`

const load = (folder: string, name: string) =>
  import(pathToFileURL(join(folder, name)).href) as Promise<{ app: FastifyInstance }>

test('a test can import a main module that scans its own folder', async (t) => {
  const { app } = await load(
    folderWith(t, { 'main.mjs': ENTRY, 'main.controller.mjs': CONTROLLER }),
    'main.mjs',
  )
  await assertAnswers(app, [['GET /', 'home']])
})

test('any other module that waits for its own scan is named', async (t) => {
  const folder = folderWith(t, { 'server.mjs': ENTRY, 'home.mjs': CONTROLLER })
  await assert.rejects(load(folder, 'server.mjs'), ({ problems }: SpringStartupError) => {
    assert.equal(problems.length, 1)
    assert.match(problems[0]!.message, /^SPRING_BAD_SCAN .*server\.mjs: it is still loading/)
    return true
  })
})
