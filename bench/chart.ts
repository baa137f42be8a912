export interface Group {
  title: string
  ratios: Map<string, number>
}

const BARS = new Map([
  ['plugin', ['this plugin', '#2e7d32']],
  ['nest', ['NestJS', '#c62828']],
  ['spring', ['Spring Boot', '#757575']],
])
const [LEFT, WIDTH, ROW] = [100, 520, 18]

/** CPU per request over hand-written Fastify, as an SVG bar chart. */
export function chart(groups: Group[]): string {
  const scale = WIDTH / Math.max(...groups.flatMap(({ ratios }) => [...ratios.values()]))
  const parts = [
    '<text x="10" y="20">CPU per request. The dashed line is hand-written Fastify; shorter is better.</text>',
  ]
  let y = 30
  for (const { title, ratios } of groups) {
    parts.push(`<text x="10" y="${(y += ROW + 8)}" font-weight="bold">${title}</text>`)
    const top = y + 4
    for (const [side, [label, colour]] of BARS) {
      const ratio = ratios.get(side)
      if (ratio === undefined) continue
      const length = Math.round(ratio * scale)
      parts.push(
        `<text x="10" y="${(y += ROW)}">${label}</text>`,
        `<rect x="${LEFT}" y="${y - 11}" width="${length}" height="13" fill="${colour}"/>`,
        `<text x="${LEFT + Math.max(length, Math.round(scale)) + 6}" y="${y}">${ratio.toFixed(2)}</text>`,
      )
    }
    parts.push(
      `<path d="M${Math.round(LEFT + scale)} ${top}V${y + 5}" stroke="#000" stroke-dasharray="3 2"/>`,
    )
  }
  const size = `width="${LEFT + WIDTH + 60}" height="${y + ROW}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">\n<rect ${size} fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`
}
