import { Observable } from 'rxjs';
import { Failure } from '../result/failure';

/** What `serveUseCase` posts. That entry point cannot import this one, which needs Angular. */
type Reply<O, P> =
  | { readonly type: 'ready' }
  | { readonly type: 'progress'; readonly progress: P }
  | { readonly type: 'value'; readonly value: O }
  | { readonly type: 'thrown'; readonly thrown: unknown };

/** Sends one input to a worker and gives its output. The worker ends with the subscription. */
export function runInWorker<O, P>(
  worker: Worker,
  input: unknown,
  transfer: Transferable[] | undefined,
  onProgress: (progress: P) => void,
): Observable<O> {
  return new Observable((subscriber) => {
    // Added first, so that an input that cannot be cloned also ends the worker.
    subscriber.add(() => worker.terminate());
    // A message to a worker that is not listening yet is lost, while a port keeps it until it is.
    const { port1: sender, port2: inbox } = new MessageChannel();
    subscriber.add(() => sender.close());
    worker.onmessage = ({ data }: MessageEvent<Reply<O, P>>) => {
      if (data.type === 'ready') worker.postMessage(undefined, [inbox]);
      else if (data.type === 'progress') onProgress(data.progress);
      else if (data.type === 'value') subscriber.next(data.value);
      else if (data.type === 'thrown') subscriber.error(asFailure(data.thrown));
    };
    worker.onerror = (event) => {
      // Otherwise the browser reports it a second time, as an uncaught error.
      event.preventDefault();
      subscriber.error(
        new Error(event.message || 'The worker could not be loaded.', { cause: event }),
      );
    };
    worker.onmessageerror = (event) =>
      subscriber.error(new Error("The worker's reply could not be read.", { cause: event }));
    sender.postMessage(input, transfer ?? []);
  });
}

export function rethrowAsFailure(thrown: unknown): never {
  throw asFailure(thrown);
}

/** Worker code cannot import `Failure`, so anything that it throws with a `kind` stands for one. */
function asFailure(thrown: unknown): unknown {
  const { kind, message, fieldErrors } = Object(thrown) as Partial<Failure>;
  if (typeof kind !== 'string' || thrown instanceof Failure) return thrown;
  return new Failure(kind, message, { fieldErrors, cause: thrown });
}
