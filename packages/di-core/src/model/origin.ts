/** A place in a file. The path is relative to the project and uses '/'; line and column count from 1. */
export interface Source {
  file: string;
  line: number;
  column?: number;
}

export const ORIGIN_KINDS = [
  'declared',
  'id',
  'parent',
  'defaults',
  'instanceof',
  'autoconfigure',
  'binding',
  'autowire',
  'attribute',
  'resource',
  'decoration',
  'dump',
] as const;

export type OriginKind = (typeof ORIGIN_KINDS)[number];

/** Why a fact holds. */
export interface Origin {
  kind: OriginKind;
  source?: Source;
  /**
   * What the fact came through: the ancestor (parent), the type (instanceof, autoconfigure, autowire),
   * the key (binding), the attribute's class (attribute) or the id that it moved away from (decoration).
   */
  via?: string;
  /** The declared parameters that a class, a callable or a tag was written with. */
  parameters?: string[];
}

/** A value with its reason. Facts are replaced, never changed, so definitions may share them. */
export interface Fact<T> {
  readonly value: T;
  readonly origin: Origin;
}

export function declaredAt(source: Source | undefined): Origin {
  return { kind: 'declared', source };
}

export function placeText({ file, line }: Source): string {
  return `${file}:${line}`;
}
