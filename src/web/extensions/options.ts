import { parseMime } from '../../http/mime.js'
import { is, type Rule, type Shape } from '../../support/shape.js'
import { isPlainObject, toArray } from '../../support/values.js'

type Members = Record<string, unknown>

function isMediaType(value: unknown): boolean {
  try {
    return typeof value === 'string' && Boolean(parseMime(value))
  } catch {
    return false
  }
}

function has(item: Members, ...methods: string[]): boolean {
  return methods.every((name) => typeof item[name] === 'function')
}

function listOf(members: string, test: (item: Members) => boolean): Rule {
  return {
    expected: `an array of objects (not classes) with ${members}`,
    test: (value) =>
      Array.isArray(value) &&
      value.every((item) => typeof item === 'object' && item !== null && test(item as Members)),
  }
}

function isConverter(item: Members): boolean {
  const { supportedMediaTypes: types } = item
  const pairs = [
    ['canRead', 'read'],
    ['canWrite', 'write'],
  ].filter((pair) => pair.some((name) => name in item))
  return (
    Array.isArray(types) &&
    types.length > 0 &&
    types.every(isMediaType) &&
    pairs.length > 0 &&
    has(item, ...pairs.flat())
  )
}

export const EXTENSION_OPTIONS: Shape = {
  xml: is.boolean,
  messageConverters: listOf(
    'supportedMediaTypes, and canRead() and read() or canWrite() and write()',
    isConverter,
  ),
  argumentResolvers: listOf('supportsParameter() and resolveArgument()', (item) =>
    has(item, 'supportsParameter', 'resolveArgument'),
  ),
  returnValueHandlers: listOf('supportsReturnType() and handleReturnValue()', (item) =>
    has(item, 'supportsReturnType', 'handleReturnValue'),
  ),
  contentNegotiation: {
    keys: {
      favorParameter: is.boolean,
      parameterName: is.string,
      mediaTypes: {
        expected: 'an object of media types',
        test: (value) => isPlainObject(value) && Object.values(value).every(isMediaType),
      },
      defaultContentType: {
        expected: 'a media type or an array of them',
        test: (value) => toArray(value).every(isMediaType),
      },
    },
  },
}
