// TypeScript 7 has no stable API, so the types are read with the compiler that tsd brings.
import ts from '@tsd/typescript'

/** How far members, results and parameters are followed through types that have no public name. */
const DEPTH = 4

const isOurs = (symbol: ts.Symbol | undefined): boolean =>
  symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes('/node_modules/')) ?? false

const isInternal = (node: ts.Node): boolean =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')

function isPublic(member: ts.Symbol): boolean {
  // A member of a mapped type, such as `status().isOk`, may have no declaration.
  if (!member.declarations?.length) return member.name !== 'prototype'
  const isShown = (node: ts.Declaration) =>
    !isInternal(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private)
  return (
    isOurs(member) && !/^(#|~|__@(?!\w*[iI]terator))/.test(member.name) && member.declarations.some(isShown)
  )
}

/**
 * A line for each type that a program can reach from the entry points, with its members: `Sort: and ascending …`.
 * `typeof Sort` holds static members, `status()` those of a result, and `GetMapping(0)` those of a parameter.
 */
export function publicMembers(entries: Record<string, string>): string[] {
  const program = ts.createProgram(Object.values(entries), {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    strict: true,
    types: ['node'],
  })
  const checker = program.getTypeChecker()
  const exported = new Map<ts.Symbol, string>()
  const typeOnly = new Set<ts.Symbol>()
  for (const [entry, file] of Object.entries(entries)) {
    const names = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
    for (const name of names.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const symbol = name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name
      if (name.declarations?.some(ts.isTypeOnlyExportDeclaration)) typeOnly.add(symbol)
      if (!exported.has(symbol)) exported.set(symbol, `${entry} ${name.name}`)
    }
  }

  const declared = [...exported.keys()].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol))
  const named = new Set(declared.flatMap((type) => (type.isUnion() ? type.types : type)))

  function* describe(type: ts.Type, path: string, seen: Set<ts.Type>, depth = 0): Generator<string> {
    const hasOwnLine = named.has(type) || exported.has(type.aliasSymbol ?? type.symbol)
    if (depth > DEPTH || seen.has(type) || (depth > 0 && hasOwnLine)) return
    seen.add(type)
    const follow = (next: ts.Type, step = '') => describe(next, path + step, seen, depth + 1)
    const bound = type.isTypeParameter() && checker.getBaseConstraintOfType(type)
    if (bound) return yield* describe(bound, path, seen, depth)
    if (type.isUnion()) {
      for (const each of type.types) yield* describe(each, path, seen, depth)
      return
    }
    if (checker.isArrayLikeType(type) || type.symbol?.name === 'Promise') {
      for (const each of checker.getTypeArguments(type as ts.TypeReference))
        yield* describe(each, path, seen, depth || 1)
      return
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return
    const members = checker.getPropertiesOfType(type).filter(isPublic)
    const nameOf = ({ name }: ts.Symbol) => name.replace(/^__@(\w+)@\d+$/, '[Symbol.$1]')
    if (members.length > 0) yield `${path}: ${members.map(nameOf).sort().join(' ')}`
    for (const member of members) yield* follow(checker.getTypeOfSymbol(member), `.${nameOf(member)}`)
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      const { declaration } = signature
      if (
        !declaration ||
        isInternal(declaration) ||
        declaration.getSourceFile().fileName.includes('/node_modules/')
      )
        continue
      if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) continue
      for (const [index, parameter] of signature.parameters.entries())
        yield* follow(checker.getTypeOfSymbol(parameter), `(${index})`)
      yield* follow(signature.getReturnType(), '()')
    }
  }

  const lines = [...exported].flatMap(([symbol, path]) => {
    const isType = symbol.flags & ts.SymbolFlags.Type
    const isValue = symbol.flags & ts.SymbolFlags.Value && !typeOnly.has(symbol)
    const seen = new Set<ts.Type>()
    return [
      ...(isType ? describe(checker.getDeclaredTypeOfSymbol(symbol), path, seen) : []),
      ...(isValue
        ? describe(checker.getTypeOfSymbol(symbol), isType ? path.replace(' ', ' typeof ') : path, seen)
        : []),
    ]
  })
  return [...new Set(lines)].sort()
}
