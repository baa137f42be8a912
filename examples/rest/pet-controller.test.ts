import { test } from 'node:test'
import {
  content,
  del,
  get,
  header,
  jsonPath,
  post,
  RestTestClient,
  standaloneSetup,
  status,
} from 'fastify-spring-mapping/testing'
import { PetAdvice } from './pet-advice.js'
import { PetController } from './pet-controller.js'
import { PetService } from './pet-service.js'
import { Status, type Pet } from './pet.js'

const store = () =>
  standaloneSetup(new PetController(new PetService())).setControllerAdvice(PetAdvice).build()

test('lists the pets of one status', async () => {
  const mvc = await store()
  await mvc
    .perform(get('/pets').param('status', 'SOLD'))
    .andExpectAll(status().isOk(), jsonPath('$.length()').value(1), jsonPath('$[0].name').value('Tom'))
  await mvc.perform(get('/pets').param('status', 'LOST')).andExpect(status().isBadRequest())
})

test('adds a pet, unless its name is blank', async () => {
  const mvc = await store()
  const add = (name: string) =>
    post('/pets').contentType('application/json').content(JSON.stringify({ name }))
  await mvc
    .perform(add('Bella'))
    .andExpect(status().isCreated())
    .andExpect(header().string('Location', '/pets/3'))
  await mvc
    .perform(add(' '))
    .andExpect(status().isBadRequest())
    .andExpect(jsonPath('$.detail').value('name must not be blank'))
})

test('answers with a problem for a pet that is gone', async () => {
  const mvc = await store()
  await mvc.perform(del('/pets/{id}', 1)).andExpect(status().isNoContent())
  await mvc
    .perform(get('/pets/{id}', 1))
    .andExpect(status().isNotFound())
    .andExpect(content().contentType('application/problem+json'))
    .andExpect(content().json({ petId: 1 }))
})

test('lists a pet that was added, in the whole application', async () => {
  const client = RestTestClient.bindToApplicationContext({
    controllers: [PetController, PetAdvice],
    components: [PetService],
  })
    .baseUrl('/pets')
    .build()
  await client.post().body({ name: 'Bella' }).exchange().expectStatus().isCreated()
  await client
    .get()
    .exchange()
    .expectBodyList<Pet>()
    .hasSize(3)
    .contains({ id: 3, name: 'Bella', status: Status.AVAILABLE })
})
