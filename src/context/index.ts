export { ApplicationContext } from './context.js'
export {
  Bean,
  Component,
  Configuration,
  PostConstruct,
  PreDestroy,
  Primary,
  Profile,
  Repository,
  RequestScope,
  Service,
  SessionScope,
} from './decorators.js'
export { Environment } from './environment.js'
export { Autowired, Qualifier, Value } from './injection-decorators.js'
export { Order, Ordered } from './order.js'
export { InjectionToken, type BeanType } from './token.js'
