/** The base of every error that the container throws. */
export class ContainerException extends Error {
  override name = 'ContainerException';
}

export class ServiceNotFoundException extends ContainerException {
  override name = 'ServiceNotFoundException';
  readonly id: string;

  constructor(id: string, message: string) {
    super(message);
    this.id = id;
  }
}

export class ParameterNotFoundException extends ContainerException {
  override name = 'ParameterNotFoundException';
}

export class EnvNotFoundException extends ContainerException {
  override name = 'EnvNotFoundException';
}

/** A lazy dependency was used while the service that it leads back to was still being constructed. */
export class ServiceCircularReferenceException extends ContainerException {
  override name = 'ServiceCircularReferenceException';
  readonly path: readonly string[];

  constructor(path: readonly string[]) {
    super(
      `"${path[0]}" is needed while it is being constructed: ${path.join(' → ')}. ` +
        'Use the lazy dependency in a method rather than in the constructor.',
    );
    this.path = path;
  }
}

export class AsyncServiceException extends ContainerException {
  override name = 'AsyncServiceException';
  readonly id: string;

  constructor(id: string, advice = 'Use "await getAsync()" instead of "get()".') {
    super(`"${id}" takes an "await" to build, and is not built yet. ${advice}`);
    this.id = id;
  }
}

/** A scoped service was asked for outside a scope, or a scope was given what belongs to the container. */
export class ScopeException extends ContainerException {
  override name = 'ScopeException';
}

export interface StartFailure {
  /** The service that failed; absent for an environment variable that no shared service has read. */
  id?: string;
  error: unknown;
}

/** Everything that failed in `container.start()`, in one error. */
export class StartException extends ContainerException {
  override name = 'StartException';
  readonly failures: readonly StartFailure[];

  constructor(failures: readonly StartFailure[]) {
    const lines = failures.map(({ id, error }) => `- ${id === undefined ? '' : `"${id}": `}${messageOf(error)}`);
    const count = failures.length === 1 ? '1 failure' : `${failures.length} failures`;
    super([`The container cannot start, with ${count}:`, ...lines].join('\n'));
    this.failures = failures;
  }
}

/** A refused connection to a host with several addresses is an `AggregateError` with no message of its own. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** Runs `provide`. If it meets an async service, the error gives this advice, since the caller did not call `get()`. */
export function withAsyncAdvice<T>(provide: () => T, advice: string): T {
  try {
    return provide();
  } catch (error) {
    throw error instanceof AsyncServiceException ? new AsyncServiceException(error.id, advice) : error;
  }
}

export function sentences(...parts: (string | undefined)[]): string {
  return parts.filter((part) => part).join(' ');
}
