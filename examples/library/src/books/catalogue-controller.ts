import {
  BindingResult,
  Controller,
  GetMapping,
  Model,
  Pageable,
  PageableDefault,
  PostMapping,
  RedirectAttributes,
  RequestMapping,
  RequestParam,
  Valid,
} from 'fastify-spring-mapping'
import { Feed } from '../feed/feed.js'
import { notice } from '../web/notice.js'
import { BookRepository, SORTABLE } from './book-repository.js'
import { BookForm } from './book.js'
import { RecentBooks } from './recent-books.js'

@Controller
@RequestMapping('/books')
export class CatalogueController {
  constructor(
    private readonly books: BookRepository,
    private readonly recent: RecentBooks,
    private readonly feed: Feed,
  ) {}

  @GetMapping
  search(
    @RequestParam({ defaultValue: '' }) q: string,
    @PageableDefault({ size: 12, sort: 'title' }) pageable: Pageable,
    model: Model,
  ) {
    const recent = this.recent.ids.flatMap((id) => this.books.findById(id) ?? [])
    model.addAttribute('page', this.books.search(q, pageable))
    model.addAttribute('q', q)
    model.addAttribute('sort', pageable.sort.orders[0]?.property)
    model.addAttribute('sortable', SORTABLE)
    model.addAttribute('recent', recent)
    return 'books/list'
  }

  @GetMapping('/new')
  blank(form: BookForm) {
    return 'books/form'
  }

  @PostMapping('/new')
  add(@Valid form: BookForm, result: BindingResult, redirect: RedirectAttributes) {
    if (result.hasErrors()) return 'books/form'
    const id = this.books.insert(form)
    this.feed.publish('feed.added', form.title)
    redirect.addAttribute('id', id).addFlashAttribute('notice', notice('book.saved', form.title))
    return 'redirect:/books/{id}'
  }
}
