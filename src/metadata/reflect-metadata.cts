// Node scans a CommonJS file for its exports when a module imports it. For this library, that takes longer than running it.
require('reflect-metadata/lite')
