// Records RestClient and WebTestClient from Spring. Needs Java 17 and Maven.
// npm run build:all && node dist/test/client/spring/record.js
import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { FOLDERS, linesOf, parseCase, sourcePath, type Recorded } from './cases.js'
import { startServer } from './server.js'

const run = promisify(execFile)
const suites = Object.values(FOLDERS).map((folder) => ({ folder, lines: linesOf(`${folder}/cases.txt`) }))
const lines = suites.flatMap((suite) => suite.lines)
const statements = lines.map(parseCase).map(({ java, replies }) => {
  return `record(new String[] {"${replies.join('", "')}"}, reply -> ${java});`
})
const source = `import org.springframework.http.*;
import org.springframework.test.json.*;
import org.springframework.web.client.*;
import java.util.*;
class Cases extends Words { public static void main(String[] args) throws Exception { start(args[0]);
${statements.join('\n')}
System.exit(0); } }`

const recorded: Recorded[] = []
const server = await startServer((outcomes) => {
  recorded.push({ line: lines[recorded.length]!, sent: server.takeSent(), outcomes })
})
const work = mkdtempSync(join(tmpdir(), 'spring-clients-'))
try {
  const [jars, cases] = [join(work, 'class-path'), join(work, 'Cases.java')]
  const pom = sourcePath(`${FOLDERS.client}/pom.xml`)
  await run('mvn', ['-q', '-f', pom, 'dependency:build-classpath', `-Dmdep.outputFile=${jars}`])
  const classPath = ['-cp', readFileSync(jars, 'utf8') + delimiter + work]
  writeFileSync(cases, source)
  const words = sourcePath(`${FOLDERS.client}/Words.java`)
  await run('javac', [...classPath, '-encoding', 'UTF-8', '-proc:none', '-nowarn', '-d', work, words, cases])
  await run('java', [...classPath, '-Dfile.encoding=UTF-8', 'Cases', server.url])
  for (const { folder, lines: own } of suites) {
    const text = recorded.splice(0, own.length).map((each) => `${JSON.stringify(each)}\n`)
    writeFileSync(sourcePath(`${folder}/answers.jsonl`), text.join('').replaceAll(server.url, '(server)'))
  }
} finally {
  server.close()
  rmSync(work, { recursive: true })
}
