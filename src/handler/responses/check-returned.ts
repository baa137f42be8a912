import { describeClass } from '../../binding/object-type.js'
import { resolveType } from '../../binding/resolve-type.js'
import type { Class } from '../../support/values.js'
import { ResponseBody } from '../decorators.js'
import type { Method } from '../handler-method.js'
import type { Setup } from '../setup.js'

/** Where the compiler emits the class of a body, its mistakes needn't wait for the first response. */
export function checkReturned(method: Method, { converters, report }: Setup): void {
  const { returnType } = method.info
  const type = typeof returnType === 'function' && describeClass(returnType as Class, resolveType)
  if (!type || !method.findAnnotation(ResponseBody) || method.context.hasResponseSchema) return
  for (const converter of converters) report.attempt(String(method), () => converter.checkWriting?.(type))
}
