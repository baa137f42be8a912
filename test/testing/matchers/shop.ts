import {
  BindingResult,
  Controller,
  Field,
  GetMapping,
  HttpSession,
  Model,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  ResponseBody,
  ResponseEntity,
  ResponseStatusException,
  int,
} from '../../../index.js'

export class Pet {
  @Field(int) age?: number
}

export const JSON_BODY =
  '{"name":"Leo","tame":true,"id":9007199254740993,"owner":null,"tags":["cat","old"],"vet":{"id":2}}'
export const XML_BODY = '<pet tame="true"><name>Leo</name><age>3</age></pet>'

@Controller
export class Shop {
  @GetMapping('/status/{code}')
  status(@PathVariable('code', int) code: number) {
    return ResponseEntity.status(code).build()
  }

  @GetMapping('/refused')
  refused() {
    throw new ResponseStatusException(409, 'Taken')
  }

  @GetMapping('/json')
  json() {
    return ResponseEntity.ok()
      .contentType('application/json')
      .header('X-Count', '9007199254740993')
      .header('X-Tag', 'a', 'b')
      .header('X-Seen', 'Thu, 01 Jan 1970 00:00:05 GMT')
      .header(
        'Set-Cookie',
        'id=7; Max-Age=60; Path=/p; Domain=localhost; Secure; HttpOnly; SameSite=Lax; Partitioned',
      )
      .body(Buffer.from(JSON_BODY))
  }

  @GetMapping('/text/{kind}')
  text(@PathVariable('kind') kind: string) {
    const [type, text] = {
      xml: ['application/xml', XML_BODY],
      guarded: ['text/plain', ")]}',[1]"],
      form: ['application/x-www-form-urlencoded', 'a=1&a=2&b=x+y'],
      parts: [
        'multipart/form-data; boundary=B',
        '--B\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n' +
          '--B\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\nhi\r\n--B--\r\n',
      ],
    }[kind]!
    return ResponseEntity.ok().contentType(type!).body(Buffer.from(text!))
  }

  @PostMapping('/form')
  form(@ModelAttribute('pet') _pet: Pet, _result: BindingResult, model: Model, session: HttpSession) {
    model.addAttribute('title', 'New')
    session.setAttribute('user', 'ann')
    return 'pets/form'
  }

  @PostMapping('/save')
  save(attributes: RedirectAttributes) {
    attributes.addFlashAttribute('message', 'Saved')
    return 'redirect:/pets/7/visits'
  }

  @GetMapping('/forward')
  forward() {
    return 'forward:/status/200'
  }

  @GetMapping('/later')
  @ResponseBody
  async later() {
    return Promise.resolve('done')
  }
}
