import { didYouMean } from '../model/suggest.ts';
import { ServiceNotFoundException, sentences } from './exceptions.ts';
import type { ClassOf, Provider, Slot } from './provider.ts';

type Table = Record<string, Provider>;

/** A method's parameters in order, each with what the container passes for it, if anything. */
export type Action = readonly (readonly [name: string, value?: Provider])[];

/** What a container shows to the outside. */
export interface Contents<Services extends Table = Table, Parameters extends Table = Table> {
  /** The public services and aliases. */
  services: Services;
  parameters?: Parameters;
  /** The ids that are classes. */
  classes?: readonly (readonly [ClassOf, string])[];
  /** By id, the methods that take services as arguments. */
  actions?: Record<string, Record<string, Action>>;
  synthetic?: readonly string[];
  /** The ids that `get` refuses, so that it can say why. A shared service need not be listed as private. */
  private?: readonly string[];
  abstract?: readonly string[];
  /** The services that nothing uses are not listed, so an unknown id may be one of them. */
  pruned?: boolean;
}

export type Provided<T extends Table> = { [Key in keyof T]: ReturnType<T[Key]> };

export function labelOf(id: string | ClassOf): string {
  return typeof id === 'function' ? id.name : String(id);
}

/** Whether an id such as './src/mailer.ts#Mailer' names a class like this one. */
export function namesClass(id: string, type: ClassOf): boolean {
  return id.replace(/~\d+$/, '').endsWith(`#${type.name}`);
}

/** Why `get` refuses an id that is defined. */
export function whyHidden(id: string | ClassOf, contents: Contents, slots: readonly Slot[]): string | undefined {
  const matches = (known: string): boolean => (typeof id === 'function' ? namesClass(known, id) : known === id);
  if (contents.abstract?.some(matches)) {
    return `"${labelOf(id)}" is abstract: a template for other services, which is never built. Get one of its children.`;
  }
  if (!contents.private?.some(matches) && !slots.some((slot) => matches(slot.id))) return undefined;
  return `"${labelOf(id)}" is private, so it can only be injected. To fetch it, make it public or give it a public alias.`;
}

export function notFound(id: string | ClassOf, contents: Contents, slots: readonly Slot[]): ServiceNotFoundException {
  const label = labelOf(id);
  const hint =
    typeof id === 'function'
      ? 'To fetch a service by its class, register it under that class or alias the class to it, and make that public.'
      : (didYouMean(label, [...Object.keys(contents.services), ...(contents.private ?? [])]) ??
        'Register it, and make it public.');
  const pruned = contents.pruned ? 'A private service that nothing uses is left out of this module.' : undefined;
  const message = whyHidden(id, contents, slots) ?? sentences(`There is no service "${label}".`, hint, pruned);
  return new ServiceNotFoundException(label, message);
}
