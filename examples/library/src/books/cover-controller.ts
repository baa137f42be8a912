import {
  Controller,
  ExceptionHandler,
  GetMapping,
  MaxUploadSizeExceededException,
  MultipartFile,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  RequestMapping,
  RequestParam,
  ResponseEntity,
} from 'fastify-spring-mapping'
import { notFound } from '../web/not-found.js'
import { notice } from '../web/notice.js'
import { BookRepository } from './book-repository.js'
import { CoverRepository } from './cover-repository.js'
import { readCover } from './cover.js'

@Controller
@RequestMapping('/books/{id}/cover')
export class CoverController {
  constructor(
    private readonly books: BookRepository,
    private readonly covers: CoverRepository,
  ) {}

  @GetMapping
  download(@PathVariable id: number) {
    const cover = this.covers.findByBook(id) ?? notFound()
    return ResponseEntity.ok().contentType(cover.type).eTag(cover.digest).body(cover.content)
  }

  @PostMapping
  async upload(
    @PathVariable id: number,
    @RequestParam('cover') file: MultipartFile,
    redirect: RedirectAttributes,
  ) {
    const book = this.books.findById(id) ?? notFound()
    const cover = readCover(await file.getBytes())
    if (cover) {
      this.covers.save(book.id, cover)
      redirect.addFlashAttribute('notice', notice('cover.saved'))
    } else {
      redirect.addFlashAttribute('problem', 'cover.unreadable')
    }
    return 'redirect:/books/{id}'
  }

  @ExceptionHandler(MaxUploadSizeExceededException)
  tooLarge(redirect: RedirectAttributes) {
    redirect.addFlashAttribute('problem', 'cover.tooLarge')
    return 'redirect:/books/{id}'
  }
}
