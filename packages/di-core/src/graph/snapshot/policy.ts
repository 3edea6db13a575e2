/**
 * What a snapshot does with each field of a record. Every field must be listed, so a field that is new in the schema
 * fails the type check until someone has decided about it. A field that is not listed is never copied.
 */
export type Policy<T> = {
  [Field in keyof Required<T>]: (value: Exclude<T[Field], undefined>, record: T) => T[Field];
};

/** For names and flags. It takes no record, which needs a policy of its own. */
export function keep<T extends string | number | boolean | null | string[]>(value: T): T {
  return value;
}

export function drop(): undefined {
  return undefined;
}

export function each<T>(redact: (value: T) => T): (values: T[]) => T[] {
  return (values) => values.map((value) => redact(value));
}

export function allow<T extends object>(policy: NoInfer<Policy<T>>): (record: T) => T {
  const fields = Object.keys(policy) as (keyof T)[];
  return (record) => {
    const copy = {} as T;
    for (const field of fields) {
      const value = record[field] as Exclude<T[keyof T], undefined> | undefined;
      const kept = value === undefined ? undefined : policy[field](value, record);
      if (kept !== undefined) copy[field] = kept;
    }
    return copy;
  };
}
