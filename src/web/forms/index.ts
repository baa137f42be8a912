export { StringTrimmerEditor, type PropertyEditor } from '../../binding/data-binder/editors.js'
export { WebDataBinder } from '../../binding/data-binder/web-data-binder.js'
export { InitBinder } from './init-binder.js'
