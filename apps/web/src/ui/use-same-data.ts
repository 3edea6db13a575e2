import { isSameData } from '@di-explorer/core/views';
import { useRef } from 'react';

/** The value of an earlier render, for as long as the new one holds the same data. */
export function useSameData<Value>(value: Value): Value {
  const kept = useRef(value);
  if (!isSameData(kept.current, value)) kept.current = value;
  return kept.current;
}
