export { HttpSession } from './http-session.js'
export type { SessionCookie, SessionSettings, SessionStore } from './options.js'
