/** A fault in what the command was given. Its message says it all, so it is shown without a stack. */
export class Mistake extends Error {}
