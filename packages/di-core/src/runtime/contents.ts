import type { ClassOf, Provider } from './provider.ts';

type Table = Record<string, Provider>;

/** An id that is a JavaScript value. */
export type Key = ClassOf | symbol;
export type Id = string | Key;
/** Keys, each with the id that it stands for. */
export type Keys = readonly (readonly [Key, string])[];

/** A method's parameters in order, each with what the container passes for it, if anything. */
export type Action = readonly (readonly [name: string, value?: Provider])[];

/** What a container shows to the outside. */
export interface Contents<
  Services extends Table = Table,
  Parameters extends Table = Table,
  Public extends Keys = Keys,
> {
  /** The public services and aliases. */
  services: Services;
  parameters?: Parameters;
  /** The public ids that are classes or symbols. */
  classes?: Public;
  /** By id, the methods that take services as arguments. */
  actions?: Record<string, Record<string, Action>>;
  synthetic?: readonly string[];
  /** The ids that `get` refuses, so that it can say why. A shared service need not be listed as private. */
  private?: readonly string[];
  abstract?: readonly string[];
  /** The services that nothing uses are not listed, so an unknown id may be one of them. */
  pruned?: boolean;
  /** What stands inside each `%env(…)%` that must have a value. */
  env?: () => readonly string[];
  /** A function, since only tests ask for it. */
  wiring?: () => Wiring;
}

/** What `override` needs in order to find any service. */
export interface Wiring {
  /** The classes and symbols that stand for an id, beside the public ones. */
  keys?: Keys;
  /** Each alias, and the service at its end. */
  aliases?: Record<string, string>;
  /** Each id that leads to decorators, and the service inside them. */
  originals?: Record<string, string>;
  unshared?: readonly string[];
}

export type Provided<T extends Table> = { [Name in keyof T]: ReturnType<T[Name]> };
/** With no class at all this would be `never`, and such a container would not be assignable to `Container`. */
export type InstancesOf<K extends Keys> = InstanceOf<K[number][0]> | undefined;
type InstanceOf<Class> = Class extends { prototype: infer T } ? T : never;

export function labelOf(id: Id): string {
  return typeof id === 'function' ? id.name : String(id);
}

/** Whether an id such as './src/mailer.ts#Mailer' names a class like this one. */
export function namesKey(id: string, key: Key): boolean {
  return typeof key === 'function' && id.replace(/~\d+$/, '').endsWith(`#${key.name}`);
}
