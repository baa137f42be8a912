import type { FastifyInstance } from 'fastify'
import springMapping, {
  BindingResult,
  ControllerAdvice,
  GetMapping,
  InitBinder,
  int,
  listOf,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RequestMapping,
  RequestParam,
  RestController,
  StringTrimmerEditor,
  WebDataBinder,
} from '../../../../index.js'
import { Address, Client, Order, Upload } from './beans.js'
import { Binders } from './binders.js'

const roman = {
  targetType: int,
  parse(text: string) {
    if (!/^I+$/.test(text)) throw new RangeError(text)
    return text.length
  },
  print: (value: number) => 'I'.repeat(value),
}

function show(target: Order, { fieldErrors }: BindingResult) {
  const errors = fieldErrors.map((e) => [e.objectName, e.field, e.code, e.rejectedValue, e.bindingFailure])
  return { target, errors }
}

@ControllerAdvice
class Shared {
  @InitBinder('advised', 'overruled') guard(binder: WebDataBinder) {
    binder.setDisallowedFields('id')
  }
}

@RestController
class Forms {
  @InitBinder('overruled') overrule(binder: WebDataBinder) {
    binder.setDisallowedFields('name')
  }

  @InitBinder('allowed') allow(binder: WebDataBinder) {
    binder.setAllowedFields('name', 'address.*', '*.qty', 'extras[a]')
  }

  @InitBinder('denied') deny(binder: WebDataBinder) {
    binder.setDisallowedFields('ID', 'gift', '*.zip', 'extras[a]', 'tags', 'lines[0].qty')
  }

  @InitBinder('required') require(binder: WebDataBinder) {
    binder.setRequiredFields('name', 'address.city')
  }

  @InitBinder('trimmed', 'word', 'words') trim(binder: WebDataBinder) {
    binder.registerCustomEditor(String, new StringTrimmerEditor(true))
  }

  @InitBinder('roman', 'count') readRoman(binder: WebDataBinder) {
    binder.addCustomFormatter(roman)
  }

  @InitBinder('partly') readPartly(binder: WebDataBinder) {
    binder.addCustomFormatter(roman, 'lines.qty', 'codes')
  }

  @InitBinder('strict') beStrict(binder: WebDataBinder) {
    binder.setIgnoreUnknownFields(false)
  }

  @InitBinder('asked') ask(binder: WebDataBinder, @RequestParam deny: string) {
    binder.setDisallowedFields(deny)
  }

  @RequestMapping(['/order', '/order/{id}'])
  order(@ModelAttribute order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping('/plain') plain(address: Address) {
    return address
  }

  @GetMapping('/unbound') unbound(@ModelAttribute({ binding: false }) address: Address) {
    return address
  }

  @GetMapping('/client') client(client: Client) {
    return client
  }

  @GetMapping('/advised')
  advised(@ModelAttribute('advised') order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping('/overruled')
  overruled(@ModelAttribute('overruled') order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping('/allowed')
  allowed(@ModelAttribute('allowed') order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping(['/denied', '/denied/{id}'])
  denied(@ModelAttribute('denied') order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping('/required')
  required(@ModelAttribute('required') order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping('/trimmed')
  trimmed(@ModelAttribute('trimmed') order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping('/roman')
  roman(@ModelAttribute('roman') order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping('/partly')
  partly(@ModelAttribute('partly') order: Order, result: BindingResult) {
    return show(order, result)
  }

  @GetMapping('/strict') strict(@ModelAttribute('strict') address: Address) {
    return address
  }

  @GetMapping('/asked') asked(@ModelAttribute('asked') address: Address) {
    return address
  }

  @GetMapping('/word') word(@RequestParam word: string) {
    return `[${word}]`
  }

  @GetMapping('/word/default') wordOr(@RequestParam({ defaultValue: ' none ' }) word: string) {
    return `[${word}]`
  }

  @GetMapping('/words') words(@RequestParam('words', listOf(String)) words: string[]) {
    return words
  }

  @GetMapping('/count/{count}') count(@PathVariable('count', int) count: number) {
    return count
  }

  @PostMapping('/upload') upload({ note, file, more }: Upload, result: BindingResult) {
    const errors = result.fieldErrors.map(({ field, code }) => `${field} ${code}`)
    return [note, file?.originalFilename, more?.map((each) => each.originalFilename), errors]
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Forms, Binders, Shared], errors: { notFound: true } })
