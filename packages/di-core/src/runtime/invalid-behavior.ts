export type ThrowingBehavior = 0 | 1;
export type InvalidBehavior = ThrowingBehavior | 2 | 3 | 4;

/** What happens when a service does not exist, with Symfony's names and numbers. Containers inherit them, as there. */
// biome-ignore lint/complexity/noStaticOnlyClass: a base class is the only way to inherit constants
export abstract class InvalidBehaviors {
  static readonly RUNTIME_EXCEPTION_ON_INVALID_REFERENCE = 0;
  static readonly EXCEPTION_ON_INVALID_REFERENCE = 1;
  static readonly NULL_ON_INVALID_REFERENCE = 2;
  static readonly IGNORE_ON_INVALID_REFERENCE = 3;
  static readonly IGNORE_ON_UNINITIALIZED_REFERENCE = 4;
}
