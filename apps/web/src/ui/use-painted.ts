import { startTransition, useEffect, useState } from 'react';

/** Runs once the next frame has been painted. Returns the function that calls it off. */
export function afterPaint(run: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => {
    timer = setTimeout(run);
  });
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}

/**
 * The value as it was when the page was last painted, for what can follow the answer by a frame. `useDeferredValue`
 * starts on that work at once, and a long stretch of it can still hold up the frame.
 */
export function usePainted<Value extends object | string>(value: Value): Value | undefined {
  const [painted, setPainted] = useState<Value>();
  useEffect(() => afterPaint(() => startTransition(() => setPainted(value))), [value]);
  return painted;
}
