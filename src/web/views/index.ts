export { ModelAndView } from './model-and-view.js'
export { Model, Model as ModelMap } from './model.js'
export { View, type ViewResolver } from './view.js'
