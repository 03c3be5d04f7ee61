/** What work is given, in a worker or, where there is none, on the main thread. */
export interface WorkerContext<P = number> {
  /** Matters on the main thread only: a cancelled worker is terminated. */
  readonly abortSignal: AbortSignal;
  readonly progress: (progress: P) => void;
  /** Names parts of the output to move from the worker instead of copying them. */
  readonly transfer: (...objects: Transferable[]) => void;
}

/**
 * Serves a `BackgroundUseCase`. Call it once, in the worker's script, which may await its set-up
 * first. To fail in an expected way, throw an Error that has a `kind`, such as `'validation'`, and
 * optionally `fieldErrors`.
 *
 * @example
 * serveUseCase(buildReport);
 */
export function serveUseCase<I, O, P = number>(
  work: (input: I, context: WorkerContext<P>) => O | PromiseLike<O>,
): void {
  addEventListener('message', ({ ports }) => {
    for (const port of ports)
      port.onmessage = ({ data }: MessageEvent<I>) => void serve(work, data);
  });
  // A rejection that the work does not await would otherwise leave the caller waiting for good.
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    postThrown(event.reason);
  });
  postMessage({ type: 'ready' });
}

async function serve<I, O, P>(
  work: (input: I, context: WorkerContext<P>) => O | PromiseLike<O>,
  input: I,
): Promise<void> {
  const transfer: Transferable[] = [];
  try {
    const value = await work(input, {
      abortSignal: new AbortController().signal,
      progress: (progress) => postMessage({ type: 'progress', progress }),
      transfer: (...objects) => transfer.push(...objects),
    });
    postMessage({ type: 'value', value }, { transfer });
  } catch (thrown) {
    postThrown(thrown);
  }
}

function postThrown(thrown: unknown): void {
  const { kind, message, fieldErrors } = Object(thrown) as Record<string, unknown>;
  try {
    // Cloning keeps an Error's message and stack but not its own fields, so they travel apart.
    const reply = typeof kind === 'string' ? { kind, message, fieldErrors } : thrown;
    postMessage({ type: 'thrown', thrown: reply });
  } catch {
    postMessage({ type: 'thrown', thrown: String(message ?? thrown) });
  }
}
