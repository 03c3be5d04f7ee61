export { ArchLoadState } from './arch-load-state';
export { ArchNotFound } from './arch-not-found';
export { ArchPagedList, type PagedListLabels } from './arch-paged-list';
export { ArchStatus, type StatusLabels, type StatusMessageContext } from './arch-status';
export { confirmation } from './confirmation';
export { ConfirmationDialog, type Question } from './confirmation-dialog';
