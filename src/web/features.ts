import type { Feature } from '../handler/feature.js'
import { components, type ComponentOptions } from './components/feature.js'
import { cors, type CorsOptions } from './cors/feature.js'
import { extensions, type ExtensionOptions } from './extensions/feature.js'
import { formats, type FormatOptions } from './formats/feature.js'
import { forms, type FormOptions } from './forms/feature.js'
import { interceptors, type InterceptorOptions } from './interceptors/feature.js'
import { json, type JsonOptions } from './json/feature.js'
import { locale, type LocaleOptions } from './locale/feature.js'
import { multipart, type MultipartFeatureOptions } from './multipart/feature.js'
import { resources, type ResourceOptions } from './resources/feature.js'
import { sessions, type SessionFeatureOptions } from './sessions/feature.js'
import { streaming, type StreamingOptions } from './streaming/feature.js'
import { validation, type ValidationOptions } from './validation/feature.js'
import { versioning, type VersioningOptions } from './versioning/feature.js'
import { views, type ViewOptions } from './views/feature.js'

export interface FeatureOptions
  extends
    JsonOptions,
    FormatOptions,
    FormOptions,
    MultipartFeatureOptions,
    ExtensionOptions,
    ValidationOptions,
    ComponentOptions,
    CorsOptions,
    VersioningOptions,
    SessionFeatureOptions,
    LocaleOptions,
    InterceptorOptions,
    StreamingOptions,
    ViewOptions,
    ResourceOptions {}

/** In the order that they are installed. */
export const FEATURES: readonly Feature<FeatureOptions>[] = [
  json,
  formats,
  forms,
  multipart,
  extensions,
  validation,
  components,
  cors,
  versioning,
  sessions,
  locale,
  interceptors,
  streaming,
  views,
  resources,
]
