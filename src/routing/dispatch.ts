import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify'
import { Exchange } from '../handler/exchange.js'
import { Incoming, type RawRequest } from '../handler/incoming.js'
import type { PathPattern } from '../mapping/pattern.js'
import type { Variables } from '../mapping/segment.js'
import type { Match, Verdict } from '../mapping/select.js'
import { corsRegistries } from '../web/cors/registry.js'
import { answerPreflight, applyPolicy } from '../web/cors/respond.js'
import { haveSameHooks, type Decision } from './decision.js'
import type { Endpoint, Registration } from './endpoint.js'
import { judge } from './judge.js'
import { logRefusal } from './log-refusal.js'
import { planPreflight } from './preflight.js'
import type { ServerRouter } from './server-router.js'

function run(
  endpoint: Endpoint,
  pattern: PathPattern,
  variables: Variables,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const exchange = new Exchange(request, reply, endpoint.method, pattern, variables)
  exchange.incoming.limitTo(endpoint.registration.limits)
  endpoint.serve(exchange)
}

/** The fast path: the router's own match is the verdict. */
export function uncontestedHandler(
  endpoint: Endpoint,
  pattern: PathPattern,
  router: ServerRouter,
): RouteHandlerMethod {
  const { names } = pattern
  const checked = checkedHandler([endpoint], endpoint.registration, router)
  return function (request, reply) {
    const variables = request.params as Variables
    let plain = Incoming.existing(request.raw)?.routing === undefined
    // The router lets a parameter be empty, and Spring doesn't.
    for (const name of names) plain &&= variables[name] !== ''
    if (plain) run(endpoint, pattern, variables, request, reply)
    else checked.call(this, request, reply)
  }
}

/** Acts on the verdict. `own` are the endpoints whose hooks this route runs: none for the catch-all. */
export function checkedHandler(
  own: readonly Endpoint[],
  registration: Registration,
  router: ServerRouter,
): RouteHandlerMethod {
  return (request, reply) => {
    const decision = router.decisionFor(request.raw)
    const verdict = decision.verdict ?? judge(decision.candidates, Incoming.of(request.raw))
    if (verdict.kind === 'preflight') {
      const exchange = new Exchange(request, reply)
      return answerPreflight(planPreflight(verdict, decision.candidates, exchange.incoming).policy, exchange)
    }
    if (verdict.kind !== 'match') {
      logRefusal(request.log, verdict, decision.candidates, request.raw)
      return refuse(verdict, decision.candidates[0]?.target.registration ?? registration, request, reply)
    }
    if (own.includes(verdict.target) || (decision.verdict === undefined && isFormSibling(verdict, own))) {
      run(verdict.target, verdict.patterns[0], verdict.variables, request, reply)
    } else if (decision.verdict === undefined) {
      routeAgain({ ...decision, verdict, labels: verdict.target.labels }, request, reply)
    } else {
      // A handler never runs behind the hooks of another route.
      const error = new Error(`The router missed the route of ${String(verdict.target.method)}`)
      registration.recover(error, new Exchange(request, reply))
    }
  }
}

function isFormSibling({ target, patterns }: Match<Endpoint>, own: readonly Endpoint[]): boolean {
  return own.some(
    (endpoint) =>
      haveSameHooks(endpoint, target) &&
      endpoint.mapping.patterns.some(({ text }) => text === patterns[0].text),
  )
}

/** The form has named the winner, whose own hooks have yet to run. */
function routeAgain(decision: Decision, request: FastifyRequest, reply: FastifyReply): void {
  const raw: RawRequest = request.raw
  Incoming.of(raw).routing = decision
  raw.url = raw.originalUrl ?? raw.url
  reply.hijack()
  request.server.routing(raw, reply.raw)
}

function refuse(
  verdict: Exclude<Verdict<Endpoint>, Match<Endpoint>>,
  { recover, scope }: Registration,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  switch (verdict.kind) {
    case 'not found':
      return reply.callNotFound()
    case 'error': {
      const exchange = new Exchange(request, reply)
      const { accept } = exchange.incoming
      // Routing only knows that nothing was acceptable. In place of a header over its limit stands the reason.
      if (accept !== request.raw.headers.accept) request.log.warn(accept)
      return recover(verdict.error, exchange)
    }
    case 'ambiguous': {
      const methods = verdict.rivals.map(({ target }) => String(target.method)).join(' and ')
      return recover(new Error(`${methods} fit this request equally well`), new Exchange(request, reply))
    }
    case 'options': {
      const exchange = new Exchange(request, reply)
      if (!applyPolicy(corsRegistries.get(scope)?.policyFor(exchange.incoming), exchange)) return
      void reply
        .headers({
          allow: verdict.allow.join(','),
          'accept-patch': verdict.acceptPatch.join(', '),
          'accept-query': verdict.acceptQuery.join(', '),
        })
        .send()
    }
  }
}
