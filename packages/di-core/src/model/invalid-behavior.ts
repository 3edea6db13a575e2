/** What happens when a service does not exist, with the names and numbers of Symfony's `ContainerInterface`. */
export const INVALID_BEHAVIORS = {
  RUNTIME_EXCEPTION_ON_INVALID_REFERENCE: 0,
  EXCEPTION_ON_INVALID_REFERENCE: 1,
  NULL_ON_INVALID_REFERENCE: 2,
  IGNORE_ON_INVALID_REFERENCE: 3,
  IGNORE_ON_UNINITIALIZED_REFERENCE: 4,
} as const;

export type ThrowingBehavior = 0 | 1;
export type InvalidBehavior = ThrowingBehavior | 2 | 3 | 4;
