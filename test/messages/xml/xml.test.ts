import { test } from 'node:test'
import {
  enumOf,
  Field,
  GetMapping,
  int,
  int64,
  JacksonXmlElementWrapper,
  JacksonXmlProperty,
  listOf,
  PostMapping,
  RequestBody,
  RestController,
} from '../../../index.js'
import { assertAnswers, sending, start } from '../../app.js'

class Parcel {
  @JacksonXmlProperty({ isAttribute: true }) @Field(int64) trackingId?: bigint
  @JacksonXmlElementWrapper({ useWrapping: false }) @Field(listOf(int)) stop?: number[]
  @JacksonXmlElementWrapper({ localName: 'sizes' }) @Field(listOf(enumOf(['S', 'L']))) size?: string[]
}

@RestController
class Parcels {
  @PostMapping('/parcel') parcel(@RequestBody parcel: Parcel) {
    return parcel
  }
  @PostMapping('/any') any(@RequestBody any: unknown) {
    return any
  }
  @GetMapping('/plain') plain() {
    return { text: '"1" true', parcels: [new Parcel()] }
  }
}

const xml = (body: string) => sending('application/xml', body, { accept: 'application/xml' })

test('a document comes back as it went in, with every digit', async () => {
  const app = await start({
    controllers: [Parcels],
    xml: true,
    json: { propertyNamingStrategy: 'SNAKE_CASE' },
  })
  const document =
    '<Parcel tracking_id="9223372036854775807"><sizes><size>L</size></sizes><stop>1</stop><stop>2</stop></Parcel>'
  await assertAnswers(app, [
    ['POST /parcel', document, xml(document)],
    [
      'POST /parcel',
      '<Parcel><sizes/><stop>1</stop><stop>2</stop></Parcel>',
      xml('<p><stop>1</stop><sizes/><stop>2</stop></p>'),
    ],
    [
      'GET /plain',
      '<Map><text>"1" true</text><parcels><stop xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/></parcels></Map>',
      { headers: { accept: 'text/xml' } },
    ],
  ])
})

test('limits, DTDs and prototype names are refused', async () => {
  const app = await start({ controllers: [Parcels], xml: true, limits: { depth: 3, digits: 4 } })
  await assertAnswers(app, [
    ['POST /any', 200, xml('<a><a><a/></a></a>')],
    ['POST /any', 400, xml('<a><a><a><a/></a></a></a>')],
    ['POST /parcel', 200, xml('<p trackingId="1234"/>')],
    ['POST /parcel', 400, xml('<p trackingId="12345"/>')],
    ['POST /any', 400, xml('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')],
    ['POST /any', 400, xml('<a><__proto__><b>1</b></__proto__></a>')],
    ['POST /any', 400, xml('<a><constructor><prototype/></constructor></a>')],
  ])
})

test('XML is off unless asked for', async () => {
  await assertAnswers(await start({ controllers: [Parcels] }), [['POST /parcel', 415, xml('<p/>')]])
})
