import { shortClassName } from '../names.ts';
import { lines, phpString, xmlText, yamlEntry, yamlString } from '../snippet-writers.ts';

export type ListenerFormat = 'attribute' | 'subscriber' | 'yaml' | 'xml' | 'php' | 'compiler-pass';

export interface ListenerSpec {
  id: string;
  event: string;
  dispatcher?: string;
  method: string;
  priority: number;
  /** The tag that registers it, without its method and priority. */
  tag: { name: string; attributes: Record<string, string> };
  /** The tag that makes a service a subscriber. */
  subscriberTag: string;
  /** For a subscriber: all of its methods for this event, as it lists them. */
  entries: { method: string; priority: number | null }[];
  /** An attribute that stands on its method need not name it. */
  isOnMethod: boolean;
  /** The spaces before an id in the YAML file that it goes into. Left out where there is no such file. */
  indent?: number;
  /** A new listener is written whole; for an existing one, only what changes. */
  isNew: boolean;
}

const KEEP = 'in place of its tag for this event and method';

export const LISTENER_WRITERS: Record<ListenerFormat, (spec: ListenerSpec) => string> = {
  attribute: (spec) => {
    const { id, event, method, priority, dispatcher, isOnMethod, isNew } = spec;
    if (spec.tag.name !== 'kernel.event_listener') return `// in its attribute\npriority: ${priority}`;
    const given = [
      `event: ${phpName(event)}`,
      !isOnMethod && `method: ${phpString(method)}`,
      `priority: ${priority}`,
      dispatcher !== undefined && `dispatcher: ${phpString(dispatcher)}`,
    ];
    const attribute = `#[AsEventListener(${given.filter(Boolean).join(', ')})]`;
    if (!isNew) return attribute;
    return lines(
      fileHead(id, 'Attribute\\AsEventListener'),
      `final class ${shortClassName(id)}`,
      '{',
      `    ${attribute}`,
      emptyMethod(method),
      '}',
    );
  },

  subscriber: ({ id, event, method, entries, isNew }) => {
    const pairs = entries.map((entry) => `[${phpString(entry.method)}, ${entry.priority ?? '/* as it is */'}]`);
    const entry = `${phpName(event)} => ${pairs.length === 1 ? pairs[0] : `[${pairs.join(', ')}]`}`;
    if (!isNew) return `${entry},`;
    return lines(
      fileHead(id, 'EventSubscriberInterface'),
      `final class ${shortClassName(id)} implements EventSubscriberInterface`,
      '{',
      '    public static function getSubscribedEvents(): array',
      '    {',
      `        return [${entry}];`,
      '    }\n',
      emptyMethod(method),
      '}',
    );
  },

  yaml: (spec) => {
    const pairs = attributesOf(spec).map(
      ([key, value]) => `${key}: ${typeof value === 'number' ? value : yamlString(value)}`,
    );
    const tag = `- { name: ${spec.tag.name}, ${pairs.join(', ')} }`;
    const step = ' '.repeat(spec.indent ?? 4);
    return yamlEntry(spec.id, spec.indent, ['tags:', !spec.isNew && `${step}# ${KEEP}`, step + tag]);
  },

  xml: (spec) => {
    const pairs = attributesOf(spec).map(([key, value]) => `${key}="${xmlText(String(value))}"`);
    return lines(
      `<service id="${xmlText(spec.id)}">`,
      !spec.isNew && `    <!-- ${KEEP} -->`,
      `    <tag name="${spec.tag.name}" ${pairs.join(' ')}/>`,
      '</service>',
    );
  },

  php: (spec) => {
    const pairs = attributesOf(spec).map(
      ([key, value]) => `'${key}' => ${typeof value === 'number' ? value : phpString(value)}`,
    );
    const tag = `->tag('${spec.tag.name}', [${pairs.join(', ')}])`;
    return spec.isNew ? `$services->set(${phpString(spec.id)})\n    ${tag};` : `// ${KEEP}\n${tag}`;
  },

  'compiler-pass': (spec) => (spec.tag.name === 'kernel.event_listener' ? passOnCalls(spec) : passOnTags(spec)),
};

/** A subscriber's priority is in its class, so it can be changed only once the dispatcher has been given it. */
function passOnCalls({
  id,
  event,
  method,
  priority,
  dispatcher = 'event_dispatcher',
  subscriberTag,
}: ListenerSpec): string {
  // A platform that renames the tag also registers its listeners a phase later.
  const phase = subscriberTag === 'kernel.event_subscriber' ? 'TYPE_BEFORE_REMOVING' : 'TYPE_AFTER_REMOVING';
  return lines(
    `// Add the pass with PassConfig::${phase}, -1`,
    `$dispatcher = $container->findDefinition(${phpString(dispatcher)});`,
    '$calls = $dispatcher->getMethodCalls();',
    'foreach ($calls as $i => [$call, $given]) {',
    `    if ('addListener' !== $call || ${phpName(event)} !== $given[0]) continue;`,
    '    [$service, $method] = $given[1];',
    "    if (method_exists($service, 'getValues')) [$service] = $service->getValues();",
    `    if (${phpString(id)} === (string) $service && ${phpString(method)} === $method) $calls[$i][1][2] = ${priority};`,
    '}',
    '$dispatcher->setMethodCalls($calls);',
  );
}

function passOnTags({ id, tag, priority }: ListenerSpec): string {
  const fits = Object.entries(tag.attributes).map(([key, value]) => `${phpString(value)} === $tag['${key}']`);
  return lines(
    '// Add the pass with PassConfig::TYPE_BEFORE_OPTIMIZATION, 1',
    `$definition = $container->getDefinition(${phpString(id)});`,
    `$tags = $definition->getTag('${tag.name}');`,
    `$definition->clearTag('${tag.name}');`,
    'foreach ($tags as $tag) {',
    `    if (${fits.join(' && ')}) $tag['priority'] = ${priority};`,
    `    $definition->addTag('${tag.name}', $tag);`,
    '}',
  );
}

function attributesOf({ tag, method, priority }: ListenerSpec): [string, string | number][] {
  return Object.entries({ ...tag.attributes, method, priority });
}

function fileHead(className: string, imported: string): string {
  const namespace = className.slice(0, className.lastIndexOf('\\'));
  return `<?php\n\nnamespace ${namespace};\n\nuse Symfony\\Component\\EventDispatcher\\${imported};\n`;
}

function emptyMethod(name: string): string {
  return `    public function ${name}(object $event): void\n    {\n    }`;
}

function phpName(event: string): string {
  return /^\w+(?:\\\w+)+$/.test(event) ? `\\${event}::class` : phpString(event);
}
