export { Order, Ordered } from './order.js'
