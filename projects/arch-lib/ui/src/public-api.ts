export { ArchPagedList, type PagedListLabels } from './arch-paged-list';
export { ArchStatus, type StatusLabels, type StatusMessageContext } from './arch-status';
