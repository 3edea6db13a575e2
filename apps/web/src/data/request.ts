import type { ApiError, ApiErrorCode } from '@di-explorer/core/graph';

class RequestError extends Error {
  override readonly name = 'RequestError';
  readonly code: ApiErrorCode | 'unreachable';

  constructor(code: RequestError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

/** Fetches from the page's own server. A failure becomes an error whose message is written for the user. */
export async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api/${path}`, init).catch((error: unknown) => {
    if (init?.signal?.aborted) throw error;
    throw new RequestError('unreachable', 'The server does not answer. Start di-explorer again.');
  });
  if (response.ok) return response;
  const body: Partial<ApiError> = await response.json().catch(() => ({}));
  throw new RequestError(body.code ?? 'internal', body.message ?? `The server answered ${response.status}.`);
}

export async function requestJson<T>(path: string, init?: RequestInit): Promise<T> {
  return (await request(path, init)).json();
}
