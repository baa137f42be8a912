import {
  BindingResult,
  GetMapping,
  InitBinder,
  ModelAttribute,
  NotBlank,
  PostMapping,
  RequestBody,
  RestController,
  Valid,
  WebDataBinder,
  type Validator,
} from '../../../../index.js'
import { Address, Order } from './beans.js'

class Account {
  @NotBlank name?: string
}

const refusing = (name: string): Validator => ({
  supports: (type) => type === Account,
  validate(target, errors) {
    if ((target as Account).name === name) errors.rejectValue('name', name)
  },
})

const codes = ({ fieldErrors }: BindingResult) => fieldErrors.map(({ field, code }) => `${field} ${code}`)

@RestController
export class Binders {
  @InitBinder('few') initFew(binder: WebDataBinder) {
    binder.setAutoGrowCollectionLimit(2)
  }

  @InitBinder('many') initMany(binder: WebDataBinder) {
    binder.setAutoGrowCollectionLimit(300)
  }

  @InitBinder('account', 'address') set(binder: WebDataBinder) {
    binder.setValidator(refusing('root'))
  }

  @InitBinder('replaced') replace(binder: WebDataBinder) {
    binder.addValidators(refusing('admin'))
    binder.setValidator(refusing('root'))
    binder.addValidators(refusing('guest'))
  }

  @GetMapping('/few') few(@ModelAttribute('few') order: Order) {
    return order
  }

  @GetMapping('/many') many(@ModelAttribute('many') order: Order) {
    return order
  }

  @GetMapping('/account') form(@Valid _account: Account, result: BindingResult) {
    return codes(result)
  }

  @PostMapping('/account') body(@Valid @RequestBody _account: Account, result: BindingResult) {
    return codes(result)
  }

  @GetMapping('/account/unmarked') unmarked(_account: Account, result: BindingResult) {
    return codes(result)
  }

  @GetMapping('/account/thrown') thrown(@Valid account: Account) {
    return account
  }

  @GetMapping('/account/replaced')
  replaced(@Valid @ModelAttribute('replaced') _account: Account, result: BindingResult) {
    return codes(result)
  }

  @GetMapping('/unsupported') unsupported(@Valid address: Address) {
    return address
  }
}
