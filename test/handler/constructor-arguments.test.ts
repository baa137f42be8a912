import assert from 'node:assert/strict'
import { it } from 'node:test'
import { ExceptionHandler, Field, GetMapping, PostMapping, RequestBody, RestController } from '../../index.js'
import { sending, start } from '../app.js'

class Guest {
  @Field readonly name: string
  constructor(name: string) {
    this.name = name.trim()
  }
}

class Room {
  @Field name?: string
  constructor(name?: string) {
    this.name = name
  }
}

@RestController
class Api {
  @PostMapping('/guest') body(@RequestBody _guest: Guest) {}
  @GetMapping('/guest') form(_guest: Guest) {}
  @PostMapping('/room') room(@RequestBody room: Room) {
    return room
  }
  @ExceptionHandler(Error) explain(error: Error) {
    return error.message
  }
}

const app = await start({ controllers: [Api] })
const json = { ...sending('application/json', '{"name":"a"}'), method: 'POST' } as const

it('names a class that can’t be made without arguments', async () => {
  const explanation = /new Guest\(\) failed\. A bound class is made without arguments/
  assert.match((await app.inject({ ...json, url: '/guest' })).body, explanation)
  assert.match((await app.inject('/guest?name=a')).body, explanation)
})

it('binds a class whose constructor can do without them', async () => {
  assert.equal((await app.inject({ ...json, url: '/room' })).body, '{"name":"a"}')
})
