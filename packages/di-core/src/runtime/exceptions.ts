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

  constructor(id: string) {
    super(`"${id}" needs an async factory and is not built yet. Use "await getAsync()" instead of "get()".`);
  }
}

export function sentences(...parts: (string | undefined)[]): string {
  return parts.filter((part) => part).join(' ');
}
