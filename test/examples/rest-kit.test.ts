// The example's own tests, as part of `npm test`.
import '../../examples/rest/pet-controller.test.js'
