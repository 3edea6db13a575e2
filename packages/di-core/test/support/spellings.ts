/** Writes a container of `random-container.ts` in each config format. */
const FLAGS = ['public', 'abstract', 'lazy', 'shared'];
const statedFlags = (service) => FLAGS.filter((flag) => service[flag] !== undefined);

export function asYaml(container) {
  const services = container.map(([id, declaration]) => `  ${id}: { ${yamlKeys(declaration).join(', ')} }\n`);
  return `parameters:\n  p: value\nservices:\n${services.join('')}`;
}

function yamlKeys(service) {
  if (service.alias) return [`alias: ${service.alias}`, `public: ${service.public}`];
  const { parent, decorates, calls, tags } = service;
  return [
    `class: ${service.class}`,
    ...statedFlags(service).map((flag) => `${flag}: ${service[flag]}`),
    ...(parent ? [`parent: ${parent}`] : []),
    ...(decorates ? [`decorates: ${decorates.id}`, `decoration_priority: ${decorates.priority}`] : []),
    `arguments: ${yamlValue(service.arguments)}`,
    `calls: [${calls.map((call) => `[${call.method}, ${yamlValue(call.arguments)}]`)}]`,
    `tags: [${tags.map((tag) => `{ name: ${tag.name}, priority: ${tag.priority} }`)}]`,
  ];
}

function yamlValue(value) {
  if (Array.isArray(value)) return `[${value.map(yamlValue).join(', ')}]`;
  if (value?.ref) return `'@${{ ignore: '?', ignore_uninitialized: '!' }[value.onInvalid] ?? ''}${value.ref}'`;
  if (value?.tagged) return `!tagged_iterator ${value.tagged}`;
  return JSON.stringify(typeof value === 'string' ? value.replace(/^@/, '@@') : value);
}

export function asXml(container) {
  return `<container xmlns="http://symfony.com/schema/dic/services">
<parameters><parameter key="p">value</parameter></parameters>
<services>\n${container.map(([id, declaration]) => xmlService(id, declaration)).join('\n')}\n</services>
</container>`;
}

function xmlService(id, service) {
  if (service.alias) return `<service id="${id}" alias="${service.alias}" public="${service.public}"/>`;
  const { parent, decorates, calls, tags } = service;
  const attributes = [
    ...statedFlags(service).map((flag) => `${flag}="${service[flag]}"`),
    parent ? `parent="${parent}"` : '',
    decorates ? `decorates="${decorates.id}" decoration-priority="${decorates.priority}"` : '',
  ];
  const children = [
    ...service.arguments.map(xmlArgument),
    ...calls.map((call) => `<call method="${call.method}">${call.arguments.map(xmlArgument).join('')}</call>`),
    ...tags.map((tag) => `<tag name="${tag.name}" priority="${tag.priority}"/>`),
  ];
  return `<service id="${id}" class="${service.class}" ${attributes.join(' ')}>${children.join('')}</service>`;
}

function xmlArgument(value) {
  if (Array.isArray(value)) return `<argument type="collection">${value.map(xmlArgument).join('')}</argument>`;
  if (value?.ref) return `<argument type="service" id="${value.ref}" on-invalid="${value.onInvalid ?? 'exception'}"/>`;
  if (value?.tagged) return `<argument type="tagged_iterator" tag="${value.tagged}"/>`;
  if (typeof value !== 'string') return `<argument>${value}</argument>`;
  return `<argument type="string">${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</argument>`;
}

export function asPhp(container) {
  return `<?php
namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;
return static function (ContainerConfigurator $container): void {
$container->parameters()->set('p', 'value');
$services = $container->services();
${container.map(([id, declaration]) => `$services${phpCalls(id, declaration).join('')};`).join('\n')}
};`;
}

function phpCalls(id, service) {
  const visibility = { true: '->public()', false: '->private()' }[service.public] ?? '';
  if (service.alias) return [`->alias('${id}', '${service.alias}')`, visibility];
  const { parent, decorates, calls, tags } = service;
  return [
    `->set('${id}', \\${service.class}::class)`,
    parent ? `->parent('${parent}')` : '',
    visibility,
    service.abstract ? '->abstract()' : '',
    service.lazy ? '->lazy()' : '',
    service.shared === false ? '->share(false)' : '',
    decorates ? `->decorate('${decorates.id}', null, ${decorates.priority})` : '',
    `->args(${phpValue(service.arguments)})`,
    ...calls.map((call) => `->call('${call.method}', ${phpValue(call.arguments)})`),
    ...tags.map((tag) => `->tag('${tag.name}', ['priority' => ${tag.priority}])`),
  ];
}

function phpValue(value) {
  if (Array.isArray(value)) return `[${value.map(phpValue).join(', ')}]`;
  if (value?.tagged) return `tagged_iterator('${value.tagged}')`;
  if (!value?.ref) return JSON.stringify(value);
  const behaviour = { ignore: '->ignoreOnInvalid()', ignore_uninitialized: '->ignoreOnUninitialized()' };
  return `service('${value.ref}')${behaviour[value.onInvalid] ?? ''}`;
}
