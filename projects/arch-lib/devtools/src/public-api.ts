export { ConsoleLogger } from './console-logger';
export { withHistory, withLogger, withReduxDevtools } from './features';
export { type HistoryEntry, StateHistory } from './state-history';
