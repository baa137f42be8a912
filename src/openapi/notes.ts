import type { Annotation } from '../metadata/decorator-types.js'
import { annotationsOf } from '../metadata/reflection.js'
import { Site } from '../metadata/site.js'
import type { Class } from '../support/values.js'

/** What a documenting decorator says of a property, or of a method's parameter. */
interface Note {
  readonly annotation: Annotation
  readonly key: string | symbol | undefined
  readonly index: number | undefined
  readonly attributes: unknown
}

const Notes: Annotation<Note> = { annotationName: 'Notes' }

/** Any decorator on a property makes it bindable, and one on a parameter can change its resolver. So these go on the class. */
export function recordNote(site: Site, annotation: Annotation, attributes: unknown): void {
  if (site.kind === 'class' || site.kind === 'method') return site.record(annotation, attributes)
  const index = site.kind === 'parameter' ? site.index : undefined
  new Site('class', site.owner).record(Notes, { annotation, key: site.key, index, attributes })
}

export type NoteReader = <T>(annotation: Annotation<T>) => T | undefined

export function notesOn(type: Class, key: string | symbol, index?: number): NoteReader {
  const notes = annotationsOf(type)
    .inherited(Notes)
    .filter((note) => note.key === key && note.index === index)
  return (annotation) => notes.findLast((note) => note.annotation === annotation)?.attributes as never
}

/** The properties that have notes, in the order declared. */
export function notedProperties(type: Class): string[] {
  const notes = annotationsOf(type).inherited(Notes).toReversed()
  return [
    ...new Set(
      notes.flatMap(({ key, index }) => (index === undefined && typeof key === 'string' ? key : [])),
    ),
  ]
}
