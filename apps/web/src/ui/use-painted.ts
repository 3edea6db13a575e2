import { startTransition, useEffect, useState } from 'react';

/**
 * The value as it was when the page was last painted, for what can follow the answer by a frame. `useDeferredValue`
 * starts on that work at once, and a long stretch of it can still hold up the frame.
 */
export function usePainted<Value extends object | string>(value: Value): Value | undefined {
  const [painted, setPainted] = useState<Value>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => startTransition(() => setPainted(value)));
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [value]);
  return painted;
}
