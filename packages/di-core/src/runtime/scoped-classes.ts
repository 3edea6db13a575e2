const marked = new WeakSet<object>();

export function markScoped(type: object): void {
  marked.add(type);
}

/** Whether a class has `@Scoped`. A container that is wired by hand reads no source, and must still know. */
export function isMarkedScoped(type: object): boolean {
  return marked.has(type);
}
