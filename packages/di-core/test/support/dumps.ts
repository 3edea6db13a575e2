import type { Graph, GraphNode, Item } from '../../src/graph/index.ts';
import { compileFiles, compilePath, type Files, withFolder } from './projects.ts';

export const DUMP = 'var/cache/dev/App_KernelDevDebugContainer.xml';
const LOG = 'var/cache/dev/App_KernelDevDebugContainerCompiler.log';
export const BUNDLE = 'vendor/acme/shop-bundle/config';

/** A dump with these elements, from a kernel that has one bundle. */
export function dumpXml(services: string, parameters = '', projectDir = '/srv/app'): string {
  const bundle = `${projectDir}/vendor/acme/shop-bundle`.replaceAll('/', projectDir.includes('\\') ? '\\' : '/');
  return `<?xml version="1.0" encoding="utf-8"?>
<container xmlns="http://symfony.com/schema/dic/services">
  <parameters>
    <parameter key="kernel.project_dir">${projectDir}</parameter>
    <parameter key="kernel.environment">dev</parameter>
    <parameter key="kernel.bundles_metadata" type="collection">
      <parameter key="ShopBundle" type="collection">
        <parameter key="path">${bundle}</parameter>
        <parameter key="namespace">Acme\\Shop</parameter>
      </parameter>
    </parameter>${parameters}
  </parameters>
  <services>
    <service id="service_container" class="Symfony\\Component\\DependencyInjection\\ContainerInterface" public="true" synthetic="true"/>${services}
  </services>
</container>
`;
}

export function openDump(xml: string | Uint8Array, log?: string): Graph {
  return withFolder({ [DUMP]: xml, ...(log && { [LOG]: log }) }, (folder) => compilePath(`${folder}/${DUMP}`));
}

/** The container of an app's files and one bundle file, which a kernel reads after them. */
export function compileWhole(app: Files, bundle = ''): Graph {
  return compileFiles({ ...app, 'config/services_dev.yaml': bundle }, { strict: true });
}

/** The graph of an app whose dump was written for the files `then`, and whose files are `now`. */
export function compileMerged(then: Files, now: Files, bundle = ''): Graph {
  const dump = dumpOf(compileWhole(then, bundle));
  return compileFiles({ ...now, [`${BUNDLE}/services.yaml`]: bundle, [DUMP]: dump });
}

/** Writes a compiled container as Symfony dumps it: no priorities, parents or alias hops. */
export function dumpOf(graph: Graph): string {
  const targets = new Map(graph.nodes.map((node) => [node.id, node.target]));
  const endOf = (id: string): string => (targets.get(id) ? endOf(targets.get(id)) : id);
  const items = (name: string, list: Item[] = []): string =>
    list.map(({ key, value }, at) => valueXml(name, key === at ? undefined : key, value)).join('');
  const valueXml = (name, key, value): string => {
    if (value?.tagged) return element(name, { key, type: `tagged_${value.kind}`, tag: value.tagged.tag });
    if (value?.items) return element(name, { key, type: 'collection' }, items(name, value.items));
    if (value?.id) return element(name, { key, type: 'service', id: endOf(value.id), 'on-invalid': value.onInvalid });
    return element(name, { key }, escapeXml(String(value)));
  };
  const serviceXml = (node: GraphNode): string => {
    const { id, abstract, lazy, shared, autowire, autoconfigure } = node;
    if (node.target) return element('service', { id, alias: endOf(id), public: node.public });
    const children = [
      ...(node.tags ?? []).map(({ name, attributes }) => element('tag', { name, ...attributes })),
      items('argument', node.arguments),
      ...(node.calls ?? []).map((call) => element('call', { method: call.method }, items('argument', call.arguments))),
    ];
    const attributes = { id, class: node.class, public: node.public, abstract, lazy, shared, autowire, autoconfigure };
    return element('service', attributes, children.join(''));
  };
  const services = graph.nodes.filter(({ kind }) => kind === 'service' || kind === 'alias');
  const parameters = graph.parameters.filter(({ source }) => source);
  return dumpXml(
    services.map((node) => `\n    ${serviceXml(node)}`).join(''),
    parameters.map(({ name, value }) => `\n    ${valueXml('parameter', name, value)}`).join(''),
  );
}

/** Each chain as its layers' ids, outermost first. */
export function chainsOf(graph: Graph): Record<string, string[]> {
  return Object.fromEntries(graph.chains.map(({ id, layers }) => [id, layers.map((layer) => layer.service)]));
}

export function prioritiesOf(graph: Graph, id: string) {
  return graph.chains.find((chain) => chain.id === id)?.layers.map((layer) => layer.priority);
}

function element(name: string, attributes: Record<string, unknown>, content = ''): string {
  const written = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== null);
  return `<${name}${written.map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`).join('')}>${content}</${name}>`;
}

function escapeXml(text: string): string {
  return text.replace(/[<&"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
