import { itemsOf } from '../../classes/static-value.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import { usesFramework } from '../../compiler/framework/type-rules.ts';
import { dispatcherName } from './dispatchers.ts';
import { findDoctrineListeners } from './doctrine-listeners.ts';
import { eventAliasesOf } from './event-aliases.ts';
import { findTaggedListeners } from './listener-tags.ts';
import { type EventConventions, type Finding, isRegistration } from './registration.ts';
import { findSubscribers } from './subscribers.ts';
import { servicesTagged } from './tag-values.ts';

/** By namespace below `Symfony\Component`: the events whose classes the framework's bundles make aliases. */
const ALIASED_EVENTS: Record<string, Record<string, string>> = {
  HttpKernel: {
    Request: 'kernel.request',
    Controller: 'kernel.controller',
    ControllerArguments: 'kernel.controller_arguments',
    View: 'kernel.view',
    Response: 'kernel.response',
    FinishRequest: 'kernel.finish_request',
    Terminate: 'kernel.terminate',
    Exception: 'kernel.exception',
  },
  Console: {
    ConsoleCommand: 'console.command',
    ConsoleSignal: 'console.signal',
    ConsoleTerminate: 'console.terminate',
    ConsoleError: 'console.error',
  },
  'Security\\Core': { AuthenticationSuccess: 'security.authentication.success' },
  'Security\\Http': { InteractiveLogin: 'security.interactive_login', SwitchUser: 'security.switch_user' },
  Workflow: Object.fromEntries(
    ['Guard', 'Leave', 'Transition', 'Enter', 'Entered', 'Completed', 'Announce'].map((name) => [
      name,
      `workflow.${name.toLowerCase()}`,
    ]),
  ),
};

const FRAMEWORK_ALIASES = Object.fromEntries(
  Object.entries(ALIASED_EVENTS).flatMap(([component, events]) =>
    Object.entries(events).map(([name, event]) => [`Symfony\\Component\\${component}\\Event\\${name}Event`, event]),
  ),
);

const FIREWALL_EVENTS =
  'Symfony\\Bundle\\SecurityBundle\\DependencyInjection\\Compiler\\RegisterGlobalSecurityEventListenersPass::EVENT_BUBBLING_EVENTS';

/** Symfony registers every listener tag first, and then every subscriber. */
export const SYMFONY_EVENTS: EventConventions = {
  findListeners(compilation) {
    const { builder, settings } = compilation;
    const aliases = eventAliasesOf(builder, usesFramework(settings) ? FRAMEWORK_ALIASES : {});
    const findings = [
      ...findTaggedListeners(compilation, aliases),
      ...findSubscribers(compilation, aliases, servicesTagged(builder, ['kernel.event_subscriber'])),
    ];
    return [...findings, ...copiesForFirewalls(compilation, findings), ...findDoctrineListeners(compilation)];
  },
};

/** Each firewall has a dispatcher of its own, to which the main one's listeners of security events are added. */
function copiesForFirewalls({ builder, classes }: Compilation, findings: readonly Finding[]): Finding[] {
  const ids = builder.ids().filter((id) => /^security\.event_dispatcher\.[^.]+$/.test(id));
  if (ids.length === 0) return [];
  const events = itemsOf(classes.reader?.constant(FIREWALL_EVENTS)).map(({ value }) => value);
  const copied = findings.filter((it) => isRegistration(it) && !it.dispatcher && events.includes(it.event));
  return ids.flatMap((id) => copied.map((finding) => ({ ...finding, dispatcher: dispatcherName(builder, id) })));
}
