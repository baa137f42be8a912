import {
  BindingResult,
  Controller,
  GetMapping,
  Model,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  RequestMapping,
  Valid,
  int,
} from 'fastify-spring-mapping'
import { LoanRepository } from '../loans/loan-repository.js'
import { LoanService } from '../loans/loan-service.js'
import { LoanForm, LoanRefusedException } from '../loans/loan.js'
import { notFound } from '../web/not-found.js'
import { notice } from '../web/notice.js'
import { BookRepository } from './book-repository.js'
import { type Book, BookForm } from './book.js'
import { RecentBooks } from './recent-books.js'

@Controller
@RequestMapping('/books/{id}')
export class BookController {
  constructor(
    private readonly books: BookRepository,
    private readonly loans: LoanRepository,
    private readonly desk: LoanService,
    private readonly recent: RecentBooks,
  ) {}

  @ModelAttribute
  load(@PathVariable('id', int) id: number, model: Model) {
    model.addAttribute('book', this.books.findById(id) ?? notFound())
    model.addAttribute('loans', this.loans.findOpenByBook(id))
  }

  @GetMapping
  show(@PathVariable id: number, form: LoanForm) {
    this.recent.add(id)
    return 'books/show'
  }

  @PostMapping
  lend(
    @ModelAttribute({ name: 'book', binding: false }) book: Book,
    @Valid form: LoanForm,
    result: BindingResult,
    redirect: RedirectAttributes,
  ) {
    if (result.hasErrors()) return 'books/show'
    try {
      this.desk.lend(book.id, form.card)
    } catch (error) {
      if (!(error instanceof LoanRefusedException)) throw error
      result.rejectValue('card', error.code)
      return 'books/show'
    }
    redirect.addFlashAttribute('notice', notice('loan.lent', book.title, form.card))
    return 'redirect:/books/{id}'
  }

  @GetMapping('/edit')
  edit(@ModelAttribute({ name: 'book', binding: false }) book: Book, model: Model) {
    model.addAttribute(BookForm.editing(book))
    return 'books/form'
  }

  @PostMapping('/edit')
  update(
    @ModelAttribute({ name: 'book', binding: false }) book: Book,
    @Valid form: BookForm,
    result: BindingResult,
    redirect: RedirectAttributes,
  ) {
    if (form.copies && form.copies < book.onLoan)
      result.rejectValue('copies', 'book.copies.lent', [book.onLoan])
    if (result.hasErrors()) return 'books/form'
    this.books.update(book.id, form)
    redirect.addFlashAttribute('notice', notice('book.saved', form.title))
    return 'redirect:/books/{id}'
  }
}
