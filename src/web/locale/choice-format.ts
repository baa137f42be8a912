interface Choice<T> {
  readonly limit: number
  readonly isExclusive: boolean
  readonly result: T
}

const CHOICE = /^([^#<≤]*)([#<≤])(.*)$/s

/** Reads `0#none|1#one|1<many`. A number below the first limit gets the first choice. */
export function compileChoice<T>(style: string, compile: (text: string) => T): (value: number) => T {
  const choices = splitChoices(style).map((choice): Choice<T> => {
    const [, written = '', relation, text = ''] = CHOICE.exec(choice) ?? []
    const limit = written.trim() === '' ? NaN : Number(written.replace('∞', 'Infinity'))
    if (Number.isNaN(limit))
      throw new SyntaxError(`The choice "${choice}" has no limit. Write choices as 0#none|1#one|1<many.`)
    return { limit, isExclusive: relation === '<', result: compile(text) }
  })
  const [first] = choices
  if (!first || choices.some((choice, index) => index > 0 && !follows(choice, choices[index - 1] ?? first)))
    throw new SyntaxError(`The choices "${style}" need limits in rising order.`)
  return (value) =>
    (choices.findLast(({ limit, isExclusive }) => (isExclusive ? value > limit : value >= limit)) ?? first)
      .result
}

function follows(choice: Choice<unknown>, before: Choice<unknown>): boolean {
  return choice.limit === before.limit
    ? choice.isExclusive && !before.isExclusive
    : choice.limit > before.limit
}

/** Also takes off one level of quotes. */
function splitChoices(style: string): string[] {
  const choices = []
  let text = ''
  let isQuoted = false
  for (let at = 0; at < style.length; at++) {
    const char = style.charAt(at)
    if (char === "'" && style[at + 1] === "'") text += style.charAt(at++)
    else if (char === "'") isQuoted = !isQuoted
    else if (char !== '|' || isQuoted) text += char
    else {
      choices.push(text)
      text = ''
    }
  }
  return text.trim() === '' ? choices : [...choices, text]
}
