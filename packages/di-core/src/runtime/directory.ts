import { didYouMean } from '../model/suggest.ts';
import { idOfRegisteredSymbol } from '../model/symbol-ids.ts';
import { type Action, type Contents, type Id, type Keys, labelOf, namesKey } from './contents.ts';
import { ContainerException, ServiceNotFoundException, sentences } from './exceptions.ts';
import type { Provider } from './provider.ts';
import type { Runtime } from './runtime.ts';

/** Finds the provider behind a public id, and says why there is none. A container shares it with its scopes. */
export class Directory {
  readonly runtime: Runtime;
  readonly contents: Contents;
  /** Filled as ids are asked for, so that a large container starts at once. */
  readonly found = new Map<Id, Provider>();
  isClosed = false;

  constructor(runtime: Runtime, contents: Contents) {
    this.runtime = runtime;
    this.contents = contents;
  }

  find(id: Id): Provider | undefined {
    if (id === 'service_container') return (scope) => this.runtime.containerOf(scope);
    const known = this.found.get(id);
    if (known) return known;
    const name = nameIn(this.contents.classes, id);
    const { services } = this.contents;
    const provider = name !== undefined && Object.hasOwn(services, name) ? services[name] : undefined;
    if (provider) this.found.set(id, provider);
    return provider;
  }

  close(): void {
    this.isClosed = true;
    this.found.clear();
  }

  isSynthetic(id: string): boolean {
    return this.contents.synthetic?.includes(id) === true;
  }

  actionOf(id: Id, method: string): Action {
    const name = nameIn(this.contents.classes, id) ?? '';
    const actions = new Map<string, Action>(Object.entries(this.contents.actions?.[name] ?? {}));
    const action = actions.get(method);
    if (action) return action;
    const hint = actions.size > 0 ? didYouMean(method, actions.keys()) : 'Tag it "controller.service_arguments".';
    throw new ContainerException(sentences(`"${labelOf(id)}" has no action ${method}().`, hint));
  }

  /** Why `get` refuses an id that is defined. */
  whyHidden(id: Id): string | undefined {
    const { abstract = [], private: hidden = [], wiring } = this.contents;
    const name = nameIn(typeof id === 'symbol' ? wiring?.().keys : [], id);
    const matches = (known: string): boolean => known === name || (typeof id !== 'string' && namesKey(known, id));
    if (abstract.some(matches)) {
      return `"${labelOf(id)}" is abstract: a template for other services, which is never built. Get one of its children.`;
    }
    if (![...hidden, ...this.runtime.providers.keys()].some(matches)) return undefined;
    return `"${labelOf(id)}" is private, so it can only be injected. To fetch it, make it public or give it a public alias.`;
  }

  notFound(id: Id): ServiceNotFoundException {
    const { services, private: hidden = [], pruned } = this.contents;
    const label = labelOf(id);
    const hint =
      typeof id === 'function'
        ? 'To fetch a service by its class, register it under that class or alias the class to it, and make that public.'
        : (didYouMean(label, [...Object.keys(services), ...hidden]) ?? 'Register it, and make it public.');
    const unlisted = pruned ? 'A private service that nothing uses is left out of this module.' : undefined;
    const message = this.whyHidden(id) ?? sentences(`There is no service "${label}".`, hint, unlisted);
    return new ServiceNotFoundException(label, message);
  }
}

/** The id as the compiler spelled it. */
export function nameIn(keys: Keys | undefined, id: Id): string | undefined {
  if (typeof id === 'string') return id;
  return keys?.find(([key]) => key === id)?.[1] ?? (typeof id === 'symbol' ? idOfRegisteredSymbol(id) : undefined);
}
