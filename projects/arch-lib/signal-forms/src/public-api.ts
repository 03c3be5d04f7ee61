export { ArchNullable } from './arch-nullable';
export { ArchOptions } from './arch-options';
export { signalSubmission } from './signal-submission';
export { validateWith } from './validate-with';
