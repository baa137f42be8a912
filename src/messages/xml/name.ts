const START = String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`
let pattern: RegExp | undefined

export function isXmlName(name: string): boolean {
  pattern ??= new RegExp(String.raw`^[${START}][\u0300-\u036f${START}\d.\xb7\u203f\u2040-]*$`, 'u')
  return pattern.test(name)
}
