import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Build } from './build.js'
import { suiteFile } from './suites.js'

const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xshare:auto', '-Xmx384m']
const SAME_ON_EVERY_MACHINE = [
  '-Dfile.encoding=UTF-8',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Duser.timezone=UTC',
]

/** Runs a built suite on a free loopback port for as long as `use` takes. Its log goes to `spring.log`. */
export async function withSpring<T>(
  { suite, folder, classpath }: Build,
  properties: string[],
  use: (port: number) => Promise<T>,
): Promise<T> {
  const java = spawn('java', [
    ...QUICK_START,
    ...SAME_ON_EVERY_MACHINE,
    `-Djava.io.tmpdir=${folder}`,
    '-cp',
    classpath,
    'parity.Application',
    '--server.address=127.0.0.1',
    '--server.port=0',
    '--server.shutdown=immediate',
    '--spring.main.banner-mode=off',
    `--spring.config.additional-location=optional:file:${suiteFile(suite, 'application.properties')}`,
    ...properties.map((property) => `--${property}`),
  ])
  let log = ''
  const closed = new Promise((resolve) => java.on('close', resolve))
  try {
    const port = await new Promise<number>((resolve, reject) => {
      let listening: string | undefined
      const read = (chunk: string) => {
        log += chunk
        listening ??= /^LISTENING (\d+)\r?\n/m.exec(log)?.[1]
        if (listening) resolve(Number(listening))
      }
      java.stdout.setEncoding('utf8').on('data', read)
      java.stderr.setEncoding('utf8').on('data', read)
      java.on('error', reject)
      java.on('close', () => reject(new Error(`Spring did not start:\n${log}`)))
    })
    return await use(port)
  } finally {
    java.kill()
    await closed
    writeFileSync(join(folder, 'spring.log'), log)
  }
}
