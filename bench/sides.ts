import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'

export interface Side {
  name: string
  command: string[]
  /** Requests before any is measured. */
  warmUp: number
  /** Installs and builds what the side needs. False when this machine can't run it. */
  prepare?(): boolean
}

export function nodeSide(name: string, file: string, ...args: string[]): Side {
  return { name, command: [process.execPath, 'dist/bench/serve.js', file, ...args], warmUp: 60_000 }
}

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] })

/** The first is the baseline of every ratio. */
export const sides: Side[] = [
  nodeSide('fastify', 'dist/bench/sides/fastify.js'),
  // The same code in another process: its ratio is the noise of the method.
  nodeSide('control', 'dist/bench/sides/fastify.js'),
  nodeSide('plugin', 'dist/bench/sides/spring-mapping.js'),
  {
    ...nodeSide('nest', 'bench/peers/dist/peers/nest.js'),
    prepare() {
      if (!existsSync('bench/peers/node_modules')) run('bench/peers', 'npm', 'ci')
      run('.', 'npx', 'tsc', '-p', 'bench/peers')
      return true
    },
  },
  {
    name: 'spring',
    command: [
      'java',
      '-jar',
      'bench/peers/spring/target/bench-1.jar',
      '--server.address=127.0.0.1',
      '--server.port=0',
      '--server.tomcat.max-keep-alive-requests=-1',
      '--spring.main.banner-mode=off',
      '--logging.level.root=off',
    ],
    warmUp: 100_000,
    prepare() {
      if (spawnSync('mvn', ['-v']).status !== 0) return false
      run('bench/peers/spring', 'mvn', '-q', 'package')
      return true
    },
  },
]
