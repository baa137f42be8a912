import { expectType } from 'tsd'
import {
  HttpClientErrorException,
  int,
  listOf,
  RestClient,
  RestTemplate,
  type ResponseEntity,
} from '../src/client/index.js'

declare class Pet {
  name: string
}
const retrieved = RestClient.create().get().retrieve()

expectType<Promise<Pet | undefined>>(retrieved.body(Pet))
expectType<Promise<number[]>>(retrieved.requiredBody(listOf(int)))
expectType<Promise<unknown>>(retrieved.body(Object))
expectType<Promise<{ id: number } | undefined>>(retrieved.body<{ id: number }>())
expectType<Promise<ResponseEntity<string>>>(retrieved.toEntity(String))
expectType<Promise<Pet | undefined>>(new RestTemplate().getForObject('/pets/{id}', Pet, 7))
// @ts-expect-error a GET has no body
RestClient.create().get().body('text')

declare const error: HttpClientErrorException
if (error instanceof HttpClientErrorException.NotFound) expectType<404>(error.responseStatus)
else expectType<HttpClientErrorException>(error)
