import { withEditors } from '../../binding/data-binder/editors.js'
import type { WebDataBinder } from '../../binding/data-binder/web-data-binder.js'
import { setCustomConversion } from '../../handler/arguments/named-value.js'
import type { Feature } from '../../handler/feature.js'
import { andThen } from '../../support/values.js'
import { modelAttributes, undecoratedForms } from './form-object.js'
import { compileBinder, foreseeBinder } from './init-binder.js'

export interface FormOptions {}

export const forms: Feature<FormOptions> = {
  options: {},
  install(_, { argumentResolvers, fallbackResolvers, scope }) {
    argumentResolvers.push(modelAttributes)
    fallbackResolvers.push(undecoratedForms)
    setCustomConversion(scope, (parameter, name, type, standard, setup) => {
      const binderOf = compileBinder(parameter, name, setup)
      if (!binderOf) return undefined
      const converterOf = ({ editors }: WebDataBinder) => withEditors(editors, type, [], standard)
      return {
        of: (exchange) => andThen(binderOf(exchange, undefined), converterOf),
        foresee() {
          const binder = foreseeBinder(parameter, name, setup)
          return binder && { convert: converterOf(binder) }
        },
      }
    })
  },
}
