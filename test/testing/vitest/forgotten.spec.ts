// Both tests must fail: vitest.test.ts checks that they do.
import { get, standaloneSetup, status, WebTestClient } from 'fastify-spring-mapping/testing'
import { test } from 'vitest'
import { PetController } from '../../../examples/rest/pet-controller.js'
import { PetService } from '../../../examples/rest/pet-service.js'

const mvc = await standaloneSetup(new PetController(new PetService())).build()

test('MockMvc without await', () => {
  mvc.perform(get('/pets')).andExpect(status().isGone())
})

test('WebTestClient without await', () => {
  WebTestClient.bindTo(mvc).build().get().uri('/pets').exchange().expectStatus().isConflict()
})
