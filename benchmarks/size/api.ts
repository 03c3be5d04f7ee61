export async function load(abortSignal?: AbortSignal): Promise<string> {
  return (await fetch('/name', { signal: abortSignal })).text();
}

export async function save(name: string): Promise<void> {
  await fetch('/name', { method: 'PUT', body: name });
}
