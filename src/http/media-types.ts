import { parseMime } from './mime-parser.js'

/**
 * Common media types, as plain strings. Both of Java's spellings work.
 *
 * @example GetMapping({ path: '/pets', produces: MediaType.APPLICATION_JSON_VALUE })
 */
export const MediaType = {
  ALL: '*/*',
  ALL_VALUE: '*/*',
  APPLICATION_ATOM_XML: 'application/atom+xml',
  APPLICATION_ATOM_XML_VALUE: 'application/atom+xml',
  APPLICATION_CBOR: 'application/cbor',
  APPLICATION_CBOR_VALUE: 'application/cbor',
  APPLICATION_FORM_URLENCODED: 'application/x-www-form-urlencoded',
  APPLICATION_FORM_URLENCODED_VALUE: 'application/x-www-form-urlencoded',
  APPLICATION_GRAPHQL_RESPONSE: 'application/graphql-response+json',
  APPLICATION_GRAPHQL_RESPONSE_VALUE: 'application/graphql-response+json',
  APPLICATION_JSON: 'application/json',
  APPLICATION_JSON_VALUE: 'application/json',
  APPLICATION_OCTET_STREAM: 'application/octet-stream',
  APPLICATION_OCTET_STREAM_VALUE: 'application/octet-stream',
  APPLICATION_PDF: 'application/pdf',
  APPLICATION_PDF_VALUE: 'application/pdf',
  APPLICATION_PROBLEM_JSON: 'application/problem+json',
  APPLICATION_PROBLEM_JSON_VALUE: 'application/problem+json',
  APPLICATION_PROBLEM_XML: 'application/problem+xml',
  APPLICATION_PROBLEM_XML_VALUE: 'application/problem+xml',
  APPLICATION_PROTOBUF: 'application/x-protobuf',
  APPLICATION_PROTOBUF_VALUE: 'application/x-protobuf',
  APPLICATION_RSS_XML: 'application/rss+xml',
  APPLICATION_RSS_XML_VALUE: 'application/rss+xml',
  APPLICATION_NDJSON: 'application/x-ndjson',
  APPLICATION_NDJSON_VALUE: 'application/x-ndjson',
  APPLICATION_JSONL: 'application/jsonl',
  APPLICATION_JSONL_VALUE: 'application/jsonl',
  APPLICATION_XHTML_XML: 'application/xhtml+xml',
  APPLICATION_XHTML_XML_VALUE: 'application/xhtml+xml',
  APPLICATION_XML: 'application/xml',
  APPLICATION_XML_VALUE: 'application/xml',
  APPLICATION_YAML: 'application/yaml',
  APPLICATION_YAML_VALUE: 'application/yaml',
  IMAGE_GIF: 'image/gif',
  IMAGE_GIF_VALUE: 'image/gif',
  IMAGE_JPEG: 'image/jpeg',
  IMAGE_JPEG_VALUE: 'image/jpeg',
  IMAGE_PNG: 'image/png',
  IMAGE_PNG_VALUE: 'image/png',
  MULTIPART_FORM_DATA: 'multipart/form-data',
  MULTIPART_FORM_DATA_VALUE: 'multipart/form-data',
  MULTIPART_MIXED: 'multipart/mixed',
  MULTIPART_MIXED_VALUE: 'multipart/mixed',
  MULTIPART_RELATED: 'multipart/related',
  MULTIPART_RELATED_VALUE: 'multipart/related',
  TEXT_EVENT_STREAM: 'text/event-stream',
  TEXT_EVENT_STREAM_VALUE: 'text/event-stream',
  TEXT_HTML: 'text/html',
  TEXT_HTML_VALUE: 'text/html',
  TEXT_MARKDOWN: 'text/markdown',
  TEXT_MARKDOWN_VALUE: 'text/markdown',
  TEXT_PLAIN: 'text/plain',
  TEXT_PLAIN_VALUE: 'text/plain',
  TEXT_XML: 'text/xml',
  TEXT_XML_VALUE: 'text/xml',

  /** Returns the media type as written, or throws `InvalidMediaTypeException` if it is malformed. */
  parseMediaType: (text: string): string => {
    parseMime(text)
    return text.trim()
  },
} as const

/** A media type, such as `text/plain;charset=UTF-8`. */
export type MediaType = string
