import { expect, test, vi } from 'vitest'
import { PetController } from '../../../examples/rest/pet-controller.js'
import { PetService } from '../../../examples/rest/pet-service.js'
import { Status } from '../../../examples/rest/pet.js'
import { get, jsonPath, standaloneSetup, status, WebTestClient } from 'fastify-spring-mapping/testing'

const pets = new PetService()
const find = vi.spyOn(pets, 'find').mockReturnValue({ id: 7, name: 'Leo', status: Status.SOLD })
const mvc = await standaloneSetup(new PetController(pets)).build()

test('MockMvc takes mocks and asymmetric matchers', async () => {
  await mvc
    .perform(get('/pets/{id}', 7))
    .andExpect(status().isOk())
    .andExpect(jsonPath('$').value(expect.objectContaining({ name: expect.stringMatching(/^L/) })))
  expect(find).toHaveBeenCalledWith(7)
  await expect(
    mvc.perform(get('/pets/7')).andExpect(jsonPath('$.id').value(expect.any(String))),
  ).rejects.toThrow('Actual: 7')
})

test('so does WebTestClient', async () => {
  await WebTestClient.bindTo(mvc)
    .build()
    .get()
    .uri('/pets/7')
    .exchange()
    .expectBody()
    .jsonPath('$.id')
    .isEqualTo(expect.any(Number))
    .jsonPath('$.name')
    .value((name: string) => expect(name).toBe('Leo'))
})
