/** Says what is to stand for a value that was found under a name. */
export type Replace = (value: string, name: string) => string

const JSON_TOKEN = /"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?|-?\d[\d.eE+-]*|[[\]{}]/g

/** Each has three groups: what leads up to the value, the name within that, and the value. */
const NAMED_VALUES = [
  // A query, a form or a matrix variable
  /((?:^|[?&;#])([\w.%[\]-]{1,100})=)((?:[^?&;#\s"'<>\\]+|\?(?![\w.%[\]-]{1,100}=))+)/g,
  // An XML element
  /(<([\w:.-]{1,100})(?:\s[^<>]*)?>)([^<]+)(?=<\/)/g,
  // An HTML input or meta element
  /(\bname=["']([^"'<>]{1,100})["'][^<>]{0,200}?\s(?:value|content)=["'])([^"'<>]+)/g,
  // A multipart field
  /(; name="([^"\r\n]{1,100})"\r\n(?:[^\r\n]+\r\n){0,5}\r\n)([^\r\n]+)/g,
  // JSON inside other text, such as an event stream
  /("([\w.-]{1,100})"\s*:\s*")([^"\\]+(?:\\.[^"\\]*)*)/g,
]

/** Replaces each value that a URL or a body holds under a secret name. */
export function replaceNamed(text: string, isSecret: (name: string) => boolean, replace: Replace): string {
  return NAMED_VALUES.reduce(
    (rest, pattern) =>
      rest.replace(pattern, (whole, lead: string, name: string, value: string) =>
        isSecret(name) ? lead + replace(value, name) : whole,
      ),
    /^\s*[[{]/.test(text) ? replaceInJson(text, isSecret, replace) : text,
  )
}

/** Everything below a secret key is secret. The rest of the text keeps its spelling. */
function replaceInJson(text: string, isSecret: (name: string) => boolean, replace: Replace): string {
  const enclosing: (string | undefined)[] = []
  let secretKey: string | undefined
  return text.replace(JSON_TOKEN, (token, string: string | undefined, colon: string | undefined) => {
    if (token === '{' || token === '[') enclosing.push(secretKey)
    else if (token === '}' || token === ']') secretKey = (enclosing.pop(), enclosing.at(-1))
    else if (colon && string !== undefined) secretKey = isSecret(string) ? string : enclosing.at(-1)
    else if (secretKey !== undefined && string !== '') return `"${replace(string ?? token, secretKey)}"`
    return token
  })
}
