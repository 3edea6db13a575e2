import type { Node } from 'oxc-parser';
import { parseAlone } from '../../classes/typescript/modules.ts';
import type { SourceModule } from '../../classes/typescript/source-module.ts';
import { childrenOf } from '../methods/body.ts';
import { type Fetch, type FileMentions, type FileUses, noUses } from './file-uses.ts';

const FETCHES = new Map<string, Pick<Fetch, 'kind' | 'optional'>>([
  ['get', { kind: 'service' }],
  ['getAsync', { kind: 'service' }],
  ['has', { kind: 'service', optional: true }],
  ['getParameter', { kind: 'parameter' }],
  ['hasParameter', { kind: 'parameter', optional: true }],
]);

/** An imported class is named 'specifier#Export', relative to its file. */
export function typescriptUses(text: string): FileUses {
  const uses = noUses();
  if (!/container/i.test(text)) return uses;
  const module = parseAlone(text);
  for (const node of nodesIn(module)) {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') continue;
    const { object, property } = node.callee;
    const receiver =
      object.type === 'MemberExpression' ? object.property : object.type === 'CallExpression' ? object.callee : object;
    const fetch = FETCHES.get(wordOf(property));
    if (!fetch || !/container$/i.test(wordOf(receiver))) continue;
    const [given] = node.arguments;
    const name = given && (stringIn(given) ?? importedAs(module, given));
    uses.fetches.push({
      ...fetch,
      name,
      form: `container.${wordOf(property)}()`,
      isCertain: true,
      line: module.sourceOf(node).line,
    });
  }
  return uses;
}

export function typescriptMentions(text: string): FileMentions {
  const module = parseAlone(text);
  const [classes, strings] = [new Map<string, number>(), new Map<string, number>()];
  for (const node of nodesIn(module)) {
    const [found, name] = node.type === 'Identifier' ? [classes, importedAs(module, node)] : [strings, stringIn(node)];
    if (name && !found.has(name)) found.set(name, module.sourceOf(node).line);
  }
  return { classes: [...classes], strings: [...strings] };
}

/** In the order of the text, without the imports. */
function nodesIn({ program }: SourceModule): Node[] {
  const found: Node[] = [];
  const open: Node[] = program.body.filter(({ type }) => type !== 'ImportDeclaration').reverse();
  for (let node = open.pop(); node; node = open.pop()) {
    found.push(node);
    for (const child of childrenOf(node, 'type').reverse()) open.push(child);
  }
  return found;
}

function wordOf(node: Node): string {
  return node.type === 'Identifier' || node.type === 'PrivateIdentifier' ? node.name : '';
}

function stringIn(node: Node): string | undefined {
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function importedAs({ imports }: SourceModule, node: Node): string | undefined {
  const from = imports.get(wordOf(node));
  return from && `${from.specifier}#${from.imported}`;
}
