/** `TEST_HTTP2=1 npm test` sends the suite's requests over cleartext HTTP/2. See docs/http2.md. */
export const OVER_HTTP2 = Boolean(process.env.TEST_HTTP2)
