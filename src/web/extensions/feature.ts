import { isRequestBodyAdvice } from '../../handler/arguments/body-advice.js'
import type { Feature } from '../../handler/feature.js'
import { isResponseBodyAdvice } from '../../handler/responses/body-advice.js'
import type { Setup } from '../../handler/setup.js'
import type { MessageConverter } from '../../messages/converter.js'
import { formConverter } from '../../messages/form-converter.js'
import type { PropertyDefaults } from '../../messages/property-names.js'
import { loadPeer } from '../../support/optional-peer.js'
import { Problem } from '../../support/problem.js'
import { classOf } from '../../support/values.js'
import type { JsonOptions } from '../json/feature.js'
import { installNegotiation, type ContentNegotiationOptions } from './content-negotiation.js'
import { adaptConverter, type HttpMessageConverter } from './message-converter.js'
import {
  adaptResolver,
  adaptReturnValueHandler,
  type HandlerMethodArgumentResolver,
  type HandlerMethodReturnValueHandler,
} from './method-extensions.js'
import { EXTENSION_OPTIONS } from './options.js'

export interface ExtensionOptions {
  /** Reads and writes XML as Jackson does. Needs the package `saxes`. */
  readonly xml?: boolean
  /** Asked before the built-in converters. */
  readonly messageConverters?: readonly HttpMessageConverter[]
  /** Asked after the built-in decorators and types, and before an undecorated parameter is bound by name. */
  readonly argumentResolvers?: readonly HandlerMethodArgumentResolver[]
  /** Asked after entities and `@ResponseBody`. */
  readonly returnValueHandlers?: readonly HandlerMethodReturnValueHandler[]
  readonly contentNegotiation?: ContentNegotiationOptions
}

export const extensions: Feature<ExtensionOptions & JsonOptions> = {
  options: EXTENSION_OPTIONS,
  async install(options, setup) {
    const { messageConverters = [], argumentResolvers = [], returnValueHandlers = [], xml = false } = options
    checkBodyAdvice(setup)
    setup.converters.unshift(...messageConverters.map(adaptConverter))
    setup.converters.push(formConverter)
    setup.argumentResolvers.push(...argumentResolvers.map(adaptResolver))
    setup.fallbackHandlers.push(...returnValueHandlers.map(adaptReturnValueHandler))
    installNegotiation(options.contentNegotiation ?? {}, xml, setup)
    if (xml) setup.converters.push(await loadXml(options.json ?? {}, setup))
  },
}

async function loadXml(defaults: PropertyDefaults, { converters, limits }: Setup): Promise<MessageConverter> {
  const { SaxesParser } = await loadPeer('saxes', 'XML', () => import('saxes'))
  const { createXmlConverter } = await import('../../messages/xml/converter.js')
  const json = converters.find(({ isJson }) => isJson) as MessageConverter
  return createXmlConverter({ Parser: SaxesParser, json, defaults, limits })
}

function checkBodyAdvice({ advice, report }: Setup): void {
  for (const bean of advice) {
    if (!(isRequestBodyAdvice(bean) || isResponseBodyAdvice(bean)) || typeof bean.supports === 'function')
      continue
    const description = 'it has a method of body advice, but no supports().'
    report.add(
      new Problem('SPRING_BAD_ADVICE', description, 'Add: supports() { return true }', classOf(bean).name),
    )
  }
}
