import { shortClassName } from './names.ts';

/** `compiler-pass` changes a decorator whose declaration is not the project's to edit. */
export type SnippetFormat = 'yaml' | 'xml' | 'json' | 'php' | 'attribute' | 'typescript' | 'compiler-pass';

export interface DecoratorSpec {
  id: string;
  className: string;
  decorates: string;
  priority: number;
  innerName?: string;
  onInvalid?: 'exception' | 'ignore' | 'null';
  /** A new decorator is written whole; for an existing one, only what changes. */
  isNew: boolean;
}

export const SNIPPET_WRITERS: Record<SnippetFormat, (spec: DecoratorSpec) => string> = {
  yaml: ({ id, decorates, priority, isNew }) =>
    lines(
      'services:',
      `    ${yamlString(id)}:`,
      !isNew && '        # keep its other keys',
      `        decorates: ${yamlString(decorates)}`,
      `        decoration_priority: ${priority}`,
      isNew && "        arguments: ['@.inner']",
    ),

  xml: ({ id, decorates, priority, isNew }) =>
    lines(
      `<service id="${xmlText(id)}"`,
      `         decorates="${xmlText(decorates)}"`,
      `         decoration-priority="${priority}">`,
      isNew ? '    <argument type="service" id=".inner"/>' : '    <!-- keep its other attributes and its content -->',
      '</service>',
    ),

  json: ({ id, decorates, priority, isNew }) => {
    const definition = { decorates, decoration_priority: priority, arguments: isNew ? ['@.inner'] : undefined };
    return JSON.stringify({ services: { [id]: definition } }, null, 2);
  },

  php: (spec) =>
    lines(
      `$services->${spec.isNew ? 'set' : 'get'}(${phpString(spec.id)})`,
      `    ->decorate(${decorationArguments(spec)})${spec.isNew ? '' : ';'}`,
      spec.isNew && "    ->args([service('.inner')]);",
    ),

  attribute: (spec) => {
    const onInvalid = invalidBehavior(spec);
    return lines(
      `#[AsDecorator(${phpString(spec.decorates)}, priority: ${spec.priority}${onInvalid ? `, onInvalid: ${onInvalid}` : ''})]`,
      `class ${shortClassName(spec.className)}`,
      spec.isNew &&
        '{\n    public function __construct(\n        #[AutowireDecorated] private object $inner,\n    ) {}\n}',
    );
  },

  typescript: ({ className, decorates, priority, isNew }) =>
    lines(
      `@AsDecorator(${phpString(decorates)}, { priority: ${priority} })`,
      `export class ${shortClassName(className)}${isNew ? ' {' : ''}`,
      isNew && '  constructor(private readonly inner: AutowireDecorated<object>) {}\n}',
    ),

  'compiler-pass': (spec) =>
    lines(
      '// in the process() method of a compiler pass',
      `$container->getDefinition(${phpString(spec.id)})`,
      `    ->setDecoratedService(${decorationArguments(spec)});`,
    ),
};

export function lines(...parts: (string | false)[]): string {
  return parts.filter((part) => part !== false).join('\n');
}

/** Both PHP calls state the whole decoration, so the inner name and the invalid behaviour must be repeated. */
function decorationArguments(spec: DecoratorSpec): string {
  const innerName = spec.innerName === undefined ? 'null' : phpString(spec.innerName);
  return [phpString(spec.decorates), innerName, String(spec.priority), invalidBehavior(spec) ?? []].flat().join(', ');
}

function invalidBehavior({ onInvalid = 'exception' }: DecoratorSpec): string | undefined {
  return onInvalid === 'exception' ? undefined : `ContainerInterface::${onInvalid.toUpperCase()}_ON_INVALID_REFERENCE`;
}

export function yamlString(text: string): string {
  const isPlain = /^[A-Za-z_][\w.\\-]*$/.test(text) && !/^(?:true|false|null)$/i.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

export function xmlText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

export function phpString(text: string): string {
  return `'${text.replace(/'|\\(?=['\\]|$)/g, '\\$&')}'`;
}
