export {
  Failure,
  type FailureKind,
  type FailureKinds,
  type FailureOptions,
  type FieldErrors,
} from './result/failure';
export { fail, mapFailure, mapResult, matchResult, ok, type Result, unwrap } from './result/result';
export { type Edit, EditConflict, type EditInput } from './edit/edit';
export { saveEdit } from './edit/save-edit';
export type { FailureResolver } from './result/to-failure';

export type { ArchEvent, ArchObserver, RunEvent } from './observers/arch-event';

export {
  type ArchFeature,
  inspectFields,
  withFailureResolver,
  withObserver,
} from './setup/features';
export type { OwnerOptions } from './setup/owner';
export { UserData } from './setup/user-data';

export type { LifecycleHooks, LifecycleState, StartCause, StopCause } from './lifecycle/hooks';
export { Lifecycle } from './lifecycle/lifecycle';
export { provideArch } from './lifecycle/provide-arch';

export { EventBus } from './live-data/event-bus';
export { type LiveData, liveData, type WritableLiveData } from './live-data/live-data';
export { type LiveState, liveState, type WritableLiveState } from './live-data/live-state';
export {
  type EventType,
  type UiEvents,
  uiEvents,
  type UiEventsOptions,
  type WritableUiEvents,
} from './live-data/ui-events';

export { BackgroundUseCase } from './use-case/background-use-case';
export type { RunOptions } from './use-case/base-use-case';
export type { RunContext, Work } from './use-case/execution';
export { type Recovery, recoverWith } from './use-case/recovery';
export { StreamUseCase } from './use-case/stream-use-case';
export { SyncUseCase } from './use-case/sync-use-case';
export { UseCase } from './use-case/use-case';

export { AppStatus, type StatusMessage } from './app-status/app-status';

export type { AsyncFailure, AsyncSource, AsyncValue } from './task/async-source';
export type { AsyncState, AsyncStatus } from './task/async-state';
export { combineAsync, type CombinedAsync } from './task/combine-async';
export { type Command, command, type CommandOptions } from './task/command';
export { type Query, query, type QueryOptions } from './task/query';
export type {
  Concurrency,
  Runnable,
  Task,
  TaskOptions,
  TaskRunOptions,
  TaskSource,
} from './task/task';
export { type TaskLane, taskLane } from './task/task-lane';
export type { PolicyHooks, PolicyHost, TaskPolicy, TaskRun } from './task/task-policy';

export type { OptimisticTarget } from './task/policies/optimistic-ledger';
export { withDebounce } from './task/policies/with-debounce';
export { type FilterOptions, withFilter } from './task/policies/with-filter';
export { withGlobalFailure } from './task/policies/with-global-failure';
export { withGlobalLoading } from './task/policies/with-global-loading';
export { type OptimisticOptions, withOptimistic } from './task/policies/with-optimistic';
export { type PollingOptions, withPolling } from './task/policies/with-polling';
export { type RetryOptions, withRetry } from './task/policies/with-retry';
export { type ThrottleOptions, withThrottle } from './task/policies/with-throttle';
export { withTimeout } from './task/policies/with-timeout';
export { type TransferOptions, withTransfer } from './task/policies/with-transfer';

export { provideViewModel } from './view-model/provide-view-model';
export { ViewModel } from './view-model/view-model';

export { createScope, type Scope, type ScopeOptions, withScopeProviders } from './scope/scope';
export type { ScopeProviders } from './scope/scope-providers';
export { defineScope, provideScope } from './scope/shared-scope';
export type { SharedScope, SharedScopeOptions } from './scope/shared-scope-definition';
export { SharedScopes } from './scope/shared-scopes';

export type { ScopedDialogConfig } from './dialog/kit-dialog';
export type { ModalDialog } from './dialog/modal-dialog';
export type { NativeDialogRef } from './dialog/native-dialog';
export { type DialogOptions, type NativeDialogOptions, openDialog } from './dialog/open-dialog';
export { pauseWhileOpen } from './dialog/pause-while-open';

export type { Page, PageRequest } from './pagination/page';
export { type Pager, pager } from './pagination/pager';
export type { PagerOptions } from './pagination/pager-options';

export { ArchActive } from './directives/arch-active';
export { ArchAsync, type ArchAsyncContext, type ArchFailureContext } from './directives/arch-async';
export { ArchBuilder, type ArchBuilderContext } from './directives/arch-builder';
export { ArchListener } from './directives/arch-listener';
export { ArchScope, type ArchScopeContext, type ArchScopeSource } from './directives/arch-scope';
export { ArchSelector, type ArchSelectorContext } from './directives/arch-selector';
export { type AsyncViews, withAsyncViews } from './directives/async-views';
export type { SignalSource, SignalValue } from './directives/signal-source';
