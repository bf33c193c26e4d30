const TIMEOUT_MS = 20_000;

/** Gets a fragment, or posts for one. Undefined if the server did not answer. */
export async function ask(url: string, body?: URLSearchParams): Promise<Document | undefined> {
  try {
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { 'HX-Request': 'true' },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return new DOMParser().parseFromString(await response.text(), 'text/html');
  } catch {
    return undefined;
  }
}
