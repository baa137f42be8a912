// The same failures as in the problems suite, met by an advice instead.
export { default } from '../problems/requests.js'
