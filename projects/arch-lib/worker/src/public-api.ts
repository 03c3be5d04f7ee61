export { serveUseCase, type WorkerContext } from './serve-use-case';
