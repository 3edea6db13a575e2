import type { NameScope } from '../../php/names.ts';
import type { ClassInfo, TypeInfo, Visibility } from '../class-info.ts';

/**
 * The declarations of one file, with bodies skipped and expressions left as text. It is plain data and does not name
 * its file, so it can be cached by content.
 */
export interface FileOutline {
  classes: ClassOutline[];
  constants: (ConstantOutline & { names: NameScope })[];
  /** The file calls `class_alias()`, so it may provide classes that it does not declare. */
  makesAliases?: boolean;
}

export interface Place {
  line: number;
  column: number;
}

/** An expression, or an argument list with its parentheses. */
export interface Snippet extends Place {
  text: string;
}

export interface AttributeOutline extends Place {
  class: string;
  arguments?: Snippet;
}

export interface ConstantOutline {
  name: string;
  /** Absent for an enum case with no value. */
  value?: Snippet;
  isCase?: boolean;
}

/** Its place is that of its name. */
export interface Declaration extends Place {
  name: string;
  attributes?: AttributeOutline[];
}

export interface ParameterOutline extends Declaration {
  type?: TypeInfo;
  default?: Snippet;
  variadic?: boolean;
  promoted?: Visibility;
}

export interface Signature {
  parameters: ParameterOutline[];
  returnType?: TypeInfo;
}

export interface MethodOutline extends Declaration {
  visibility: Visibility;
  static?: boolean;
  abstract?: boolean;
  final?: boolean;
  /** Absent where it is left to be read from the text when needed. */
  signature?: Signature;
  requiredByComment?: boolean;
  /** The offsets of its name and of the end of its body, where it has one. */
  span?: [number, number];
}

export interface PropertyOutline extends Declaration {
  visibility: Visibility;
  static?: boolean;
  type?: TypeInfo;
  default?: Snippet;
}

export interface ClassOutline
  extends Declaration,
    Pick<
      ClassInfo,
      | 'kind'
      | 'abstract'
      | 'final'
      | 'readonly'
      | 'deprecated'
      | 'conditional'
      | 'parent'
      | 'interfaces'
      | 'traits'
      | 'traitAliases'
      | 'traitChoices'
    > {
  names: NameScope;
  constants: ConstantOutline[];
  methods: MethodOutline[];
  properties: PropertyOutline[];
  /** Members that are neither magic, abstract nor marked by an attribute or a comment may be left out. */
  abridged?: boolean;
}

export type ClassHeading = Pick<ClassOutline, 'name' | 'line' | 'column'>;
