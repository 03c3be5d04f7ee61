export async function load(id: number, abortSignal?: AbortSignal): Promise<string> {
  return (await fetch(`/names/${id}`, { signal: abortSignal })).text();
}

export async function save(name: string): Promise<void> {
  await fetch('/names', { method: 'PUT', body: name });
}
