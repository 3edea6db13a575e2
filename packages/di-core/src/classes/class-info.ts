import type { Source } from '../model/origin.ts';
import type { Scalar } from '../model/value.ts';

/** The result of a constant expression: a default, a constant or an attribute's argument. */
export type StaticValue =
  | Scalar
  | { kind: 'array'; items: StaticItem[] }
  | { kind: 'enum'; name: string; backing?: string | number }
  | { kind: 'new'; instance: Instantiation }
  /**
   * `partial`: in a method's result, the known entries of an array of which some keys are not known.
   * `possible`: every entry that it may have, where only conditions stand in the way. One that depends on them is unknown.
   */
  | { kind: 'unknown'; reason: string; partial?: StaticItem[]; possible?: StaticItem[] };

export interface StaticItem {
  /** For an argument: its position, or its name without '$'. */
  key: string | number;
  value: StaticValue;
  /** In a method's result: where the entry is written. */
  source?: Source;
}

/** An attribute, or a `new` inside one. */
export interface Instantiation {
  class: string;
  arguments: StaticItem[];
  source: Source;
}

/** Class names are fully qualified, with `self` and `parent` resolved. Built-in types use PHP's lower-case names. */
export type TypeInfo = TypeScriptDetail &
  (
    | { kind: 'class'; name: string }
    | { kind: 'builtin'; name: string }
    /** `?T` is a union with the built-in 'null'. */
    | { kind: 'union' | 'intersection'; types: TypeInfo[] }
  );

/** What TypeScript's types say beyond PHP's. */
interface TypeScriptDetail {
  /** The source text, for messages. */
  written?: string;
  /** A generic class with its type arguments: './repo.ts#Repo<./user.ts#User>'. */
  instance?: string;
  /** The type aliases that led to a class. */
  aliases?: string[];
  /** The callable is declared to return no promise. */
  returnsValue?: boolean;
  /** The array is a `Record`. */
  isKeyed?: boolean;
  /** For an object type that has only properties: each of them, as if it were a parameter. */
  properties?: () => ParameterInfo[] | undefined;
  /** The parameter takes the object apart. */
  isDestructured?: boolean;
}

export type Visibility = 'public' | 'protected' | 'private';

export interface ParameterInfo {
  /** Without '$'. */
  name: string;
  type?: TypeInfo;
  /** Present where the parameter has one. */
  default?: { value: StaticValue };
  variadic?: boolean;
  attributes: Instantiation[];
  source: Source;
}

export interface MethodInfo {
  /** The constructor is '__construct' in every language. */
  name: string;
  visibility: Visibility;
  static?: boolean;
  abstract?: boolean;
  final?: boolean;
  parameters: ParameterInfo[];
  returnType?: TypeInfo;
  /** It returns a promise, and `returnType` is what that gives. `false` where it is known not to. */
  async?: boolean;
  attributes: Instantiation[];
  /** The doc comment has `@required`. */
  requiredByComment?: boolean;
  source: Source;
}

export interface PropertyInfo {
  name: string;
  visibility: Visibility;
  static?: boolean;
  type?: TypeInfo;
  attributes: Instantiation[];
  source: Source;
}

export interface ClassMembers {
  readonly methods: MethodInfo[];
  readonly properties: PropertyInfo[];
}

/** One declaration as written. Inherited members are found through the class index. */
export interface ClassInfo extends ClassMembers {
  name: string;
  kind: 'class' | 'interface' | 'trait' | 'enum';
  abstract?: boolean;
  final?: boolean;
  readonly?: boolean;
  /** Its doc comment has `@deprecated`. */
  deprecated?: boolean;
  /** It is declared inside an `if`, so another declaration or a `class_alias()` may take its place. */
  conditional?: boolean;
  /** How many type arguments it needs in order to be written as a type. */
  typeParameters?: number;
  parent?: string;
  /** What a class implements, or an interface extends. */
  interfaces: string[];
  traits: string[];
  /** `use T { method as protected alias; }` */
  traitAliases?: { trait?: string; method: string; alias?: string; visibility?: Visibility }[];
  /** `use A, B { A::method insteadof B; }`: the trait whose method wins. */
  traitChoices?: { trait: string; method: string }[];
  attributes: Instantiation[];
  /**
   * The constructor, and the members with an attribute or `@required`. Most classes are asked for no more, so a reader
   * that gives these can leave the others until they are read.
   */
  readonly notable?: ClassMembers;
  /** No notable member but a public constructor, whose parameters have no attribute. A reader need not say so. */
  ordinary?: boolean;
  /** What it was made of, where an open project keeps that from one compile to the next. */
  facts?: object;
  /** Absent for a class that is built into the language. */
  source?: Source;
}

/** Reads one language's classes on demand, from source text, without running it. */
export interface ClassReader {
  /** `undefined` where no file declares it, or its file does not parse. */
  find(name: string): ClassInfo | undefined;
  /** The same as `find(name)?.source`, where a reader can tell that more quickly. */
  sourceOf?(name: string): Source | undefined;
  /** The classes that a `resource` rule finds: `files` are absolute paths below `folder`, which `namespace` maps to. */
  discover(namespace: string, folder: string, files: readonly string[]): ClassInfo[];
  /** Maps a namespace to a folder, as a platform does for its modules. */
  addNamespace?(prefix: string, folder: string): void;
  /** The file that would declare a class of the project's own, where there is no such file. */
  missingFile?(name: string): string | undefined;
  /** The value of 'Class::NAME', of an enum case or of a global constant; `undefined` where it is not found. */
  constant(name: string): StaticValue | undefined;
  /** What a static method with no arguments returns, such as `getSubscribedServices()`. */
  staticResult(className: string, method: string): StaticValue | undefined;
  /** The one name of a class that can be named in several ways. `place` is where the name is written. */
  canonicalName?(name: string, place?: Pick<Source, 'file'>): string;
  /** Whether a name is that of a constant which holds a symbol. */
  isSymbol?(name: string): boolean;
  /** A function that serves as a factory. */
  findFunction?(name: string): Pick<MethodInfo, 'parameters' | 'returnType' | 'async'> | undefined;
  /** The parent-class instantiation that a user's attribute class makes in its constructor. */
  parentInstantiation(instance: Instantiation): Instantiation | undefined;
}
