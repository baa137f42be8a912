import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { PARITY_FOLDER, suiteFile } from './suites.js'

const PROJECT = join(PARITY_FOLDER, 'spring')
const SOURCES = join(PROJECT, 'src/main/java/parity')

export interface Build {
  suite: string
  /** For the suite's classes, log and temporary files. */
  folder: string
  classpath: string
  versions: Record<'springBoot' | 'springFramework' | 'tomcat', string | undefined>
}

/** Compiles one suite's package alone, so no other suite's code or dependencies can affect it. */
export function build(suite: string): Build {
  const libraries = resolveLibraries(suite)
  const folder = join(PROJECT, 'target', suite)
  const classes = join(folder, 'classes')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(classes, { recursive: true })

  const javaPackage = join(SOURCES, suite.replaceAll('-', '_'))
  const files = readdirSync(javaPackage, { recursive: true, encoding: 'utf8' })
  const sources = files.filter((file) => file.endsWith('.java')).map((file) => join(javaPackage, file))
  const flags = ['-J-XX:TieredStopAtLevel=1', '-parameters', '-proc:none', '-encoding', 'UTF-8']
  run('javac', [...flags, '-cp', libraries, '-d', classes, join(SOURCES, 'Application.java'), ...sources])

  const version = (jar: string) => new RegExp(`${jar}-(\\d[\\w.-]*)\\.jar`).exec(libraries)?.[1]
  return {
    suite,
    folder,
    classpath: [classes, suiteFile(suite, 'resources'), libraries].join(delimiter),
    versions: {
      springBoot: version('spring-boot'),
      springFramework: version('spring-webmvc'),
      tomcat: version('tomcat-embed-core'),
    },
  }
}

/** Asks Maven for the jars, once for each distinct set of dependencies. */
function resolveLibraries(suite: string): string {
  const extras = suiteFile(suite, 'dependencies.xml')
  const added = existsSync(extras) ? readFileSync(extras, 'utf8').replace(/<\/?dependencies>/g, '') : ''
  const pom = readFileSync(join(PROJECT, 'pom.xml'), 'utf8').replace('</dependencies>', (end) => added + end)
  const folder = join(PROJECT, 'target/maven', createHash('sha256').update(pom).digest('hex').slice(0, 12))
  const list = join(folder, 'classpath.txt')
  if (!existsSync(list)) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'pom.xml'), pom)
    run('mvn', ['-B', '-q', '-f', folder, 'dependency:build-classpath', `-Dmdep.outputFile=${list}`])
  }
  return readFileSync(list, 'utf8').trim()
}

function run(command: string, args: string[]): void {
  const { error, status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' })
  if (error) throw new Error(`Recording needs JDK 17 and Maven on the PATH: ${error.message}`)
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`)
}
