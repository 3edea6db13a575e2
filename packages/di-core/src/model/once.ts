/** Calls `provide` the first time, and remembers its answer. */
export function once<T>(provide: () => T): () => T {
  let answer: { value: T } | undefined;
  return () => {
    answer ??= { value: provide() };
    return answer.value;
  };
}
