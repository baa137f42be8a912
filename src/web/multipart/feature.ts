import { access, constants, stat } from 'node:fs/promises'
import type { Feature } from '../../handler/feature.js'
import { Problem } from '../../support/problem.js'
import { is } from '../../support/shape.js'
import { uploadedFiles, webRequestFields } from './files.js'
import { requestParts } from './request-part.js'
import { settingsByScope, type MultipartOptions } from './settings.js'
import { bodyStreams } from './stream.js'

export interface MultipartFeatureOptions {
  readonly multipart?: MultipartOptions
}

export const multipart: Feature<MultipartFeatureOptions> = {
  options: { multipart: { keys: { location: is.string, fileSizeThreshold: is.count } } },
  async install({ multipart: settings = {} }, setup) {
    settingsByScope.set(setup.scope, settings)
    setup.argumentResolvers.unshift(webRequestFields, uploadedFiles, requestParts, bodyStreams)
    if (settings.location !== undefined) await checkLocation(settings.location)
  },
}

async function checkLocation(location: string): Promise<void> {
  try {
    await access(location, constants.W_OK)
    if ((await stat(location)).isDirectory()) return
  } catch {
    // Reported below.
  }
  throw new Problem(
    'SPRING_BAD_OPTION',
    `${location} is not a directory that can be written to.`,
    "Create it, or leave the option out to use the system's.",
    'multipart.location',
  )
}
