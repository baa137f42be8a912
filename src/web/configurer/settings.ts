import { toArray, type OneOrMany } from '../../support/values.js'
import type { ContentNegotiationOptions } from '../extensions/content-negotiation.js'
import type { AsyncOptions } from '../streaming/feature.js'
import type { ApiVersionOptions } from '../versioning/options.js'
import { fluent } from './fluent.js'

export type PathMatchConfigurer = ReturnType<typeof pathMatchConfigurer>
export type ContentNegotiationConfigurer = ReturnType<typeof contentNegotiationConfigurer>
export type ApiVersionConfigurer = ReturnType<typeof apiVersionConfigurer>
export type AsyncSupportConfigurer = ReturnType<typeof asyncSupportConfigurer>

export function pathMatchConfigurer(options: {
  readonly trailingSlash?: boolean
  readonly suffixPattern?: boolean
}) {
  return fluent(options, {
    setUseTrailingSlashMatch: (trailingSlash: boolean) => ({ trailingSlash }),
    setUseSuffixPatternMatch: (suffixPattern: boolean) => ({ suffixPattern }),
  })
}

export function contentNegotiationConfigurer(options: ContentNegotiationOptions) {
  return fluent(options, {
    favorParameter: (favorParameter: boolean) => ({ favorParameter }),
    parameterName: (parameterName: string) => ({ parameterName }),
    mediaType: (format: string, type: string) => ({ mediaTypes: { ...options.mediaTypes, [format]: type } }),
    defaultContentType: (...types: string[]) => ({ defaultContentType: types }),
  })
}

export function apiVersionConfigurer(options: ApiVersionOptions) {
  return fluent(options, {
    useRequestHeader: (header: string) => ({ header }),
    useQueryParam: (param: string) => ({ param }),
    usePathSegment: (pathSegment: number) => ({ pathSegment }),
    useMediaTypeParameter: (type: string, parameter: string) => ({ mediaType: { type, parameter } }),
    setVersionRequired: (required: boolean) => ({ required }),
    setDefaultVersion: (version: string) => ({ default: version }),
    addSupportedVersions: (...versions: OneOrMany<string>[]) => ({
      supported: [...toArray(options.supported), ...versions.flat()],
    }),
    detectSupportedVersions: (detectSupported: boolean) => ({ detectSupported }),
  })
}

export function asyncSupportConfigurer(options: AsyncOptions) {
  return fluent(options, { setDefaultTimeout: (timeout: number) => ({ timeout }) })
}
