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
} from 'fastify-spring-mapping'
import { LoanRepository } from '../loans/loan-repository.js'
import { notFound } from '../web/not-found.js'
import { notice } from '../web/notice.js'
import { MemberRepository } from './member-repository.js'
import { ALLOWANCE, MemberForm, Role } from './member.js'

@Controller
@RequestMapping('/members')
export class MemberController {
  constructor(
    private readonly members: MemberRepository,
    private readonly loans: LoanRepository,
  ) {}

  @ModelAttribute
  rules(model: Model) {
    model.addAttribute('roles', Object.values(Role)).addAttribute('allowance', ALLOWANCE)
  }

  @GetMapping
  list(model: Model) {
    model.addAttribute('members', this.members.findAll())
    return 'members/list'
  }

  @GetMapping('/{card}')
  show(@PathVariable card: string, model: Model) {
    const member = this.members.findByCard(card) ?? notFound()
    model.addAttribute('member', member)
    model.addAttribute('loans', this.loans.findOpenByMember(member.id))
    return 'members/show'
  }

  @GetMapping('/new')
  blank(form: MemberForm) {
    return 'members/form'
  }

  @PostMapping('/new')
  add(@Valid form: MemberForm, result: BindingResult, redirect: RedirectAttributes) {
    if (this.members.findByCard(form.card)) result.rejectValue('card', 'member.card.taken')
    if (result.hasErrors()) return 'members/form'
    this.members.insert(form)
    redirect.addFlashAttribute('notice', notice('member.saved', form.card))
    return 'redirect:/members'
  }
}
