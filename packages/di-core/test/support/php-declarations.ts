import phpParser from 'php-parser';
import { scanFile } from '../../src/classes/php/scan-file.ts';
import { signatureOf } from '../../src/classes/php/scan-method.ts';
import { addImport, createScope, qualify, resolveClassName } from '../../src/php/names.ts';

const BUILTIN = /^(?:array|bool|callable|false|float|int|iterable|mixed|never|null|object|static|string|true|void)$/i;
const VISIBILITY_FLAGS = { 1: 'public', 2: 'protected', 4: 'private' };
const at = (node) => `${node.loc.start.line}:${node.loc.start.column + 1}`;

/** A file's declarations as our scanner reads them, in a form that `declarationsByParser` gives too. */
export function declarationsByScanner(text: string, options = {}) {
  const typeOf = (type) =>
    type && (type.types ? `(${type.types.map(typeOf).join(type.kind === 'union' ? '|' : '&')})` : type.name);
  const attributesOf = ({ attributes = [] }) => attributes.map((attribute) => attribute.class);
  return scanFile(text, options).classes.map((owner) => ({
    name: owner.name,
    line: owner.line,
    kind: owner.kind,
    modifiers: [!!owner.abstract, !!owner.final],
    ancestors: [owner.parent, owner.interfaces, owner.traits],
    attributes: attributesOf(owner),
    constants: owner.constants.map(({ name }) => name),
    properties: owner.properties.map((it) => [it.name, it.visibility, !!it.static, typeOf(it.type), attributesOf(it)]),
    methods: owner.methods.map((method) => {
      const { parameters, returnType } = method.signature ?? signatureOf(method, owner, text.slice(...method.span));
      return {
        name: `${method.name.toLowerCase()} ${method.line}:${method.column}`,
        modifiers: [method.visibility, !!method.static, !!method.abstract, !!method.final],
        attributes: attributesOf(method),
        returns: typeOf(returnType),
        parameters: parameters.map((it) => [
          it.name,
          typeOf(it.type),
          !!it.default,
          !!it.variadic,
          it.promoted,
          attributesOf(it),
        ]),
      };
    }),
  }));
}

/** Whether compiling needs a member before it asks for all of them: it is magic or abstract, or has an attribute. */
const IS_NOTABLE = {
  constants: () => false,
  properties: (it) => it[4].length > 0,
  methods: (it) =>
    it.name.startsWith('__') ||
    it.modifiers[2] ||
    it.attributes.length > 0 ||
    it.parameters.some((parameter) => parameter[5].length > 0),
};

/** What an abridged scan must give: the parser's declarations, less the ordinary members that the scan left out. */
export function abridgedLike(scanned, parsed) {
  return parsed.map((whole, position) => {
    const kept = Object.entries(IS_NOTABLE).map(([list, isNotable]) => {
      const nameOf = (it) => (typeof it === 'string' ? it : (it.name ?? it[0]));
      const seen = new Set(scanned[position]?.[list].map(nameOf));
      return [list, whole[list].filter((it) => isNotable(it) || seen.has(nameOf(it)))];
    });
    return { ...whole, ...Object.fromEntries(kept) };
  });
}

/** The same, from php-parser's full syntax tree. */
export function declarationsByParser(text: string) {
  const parser = new phpParser.Engine({ parser: { version: '8.5' }, ast: { withPositions: true } });
  const found = [];
  const visit = (node, names) => {
    if (node?.kind === 'usegroup') {
      for (const { name, alias, type } of node.items) {
        addImport(names, type ?? node.type ?? 'class', node.name ? `${node.name}\\${name}` : name, alias?.name);
      }
    } else if (['class', 'interface', 'trait', 'enum'].includes(node?.kind)) found.push(describeClass(node, names));
    else if (node && node.kind !== 'function') {
      const scope = node.kind === 'namespace' ? createScope([node.name].flat().join('\\')) : names;
      for (const child of node.children ?? [node.body, node.alternate, ...(node.catches ?? [])]) visit(child, scope);
    }
  };
  visit(parser.parseCode(text, ''), createScope());
  return found;
}

function describeClass(node, names) {
  const resolve = (it) => resolveClassName(names, it.resolution === 'rn' ? `namespace\\${it.name}` : it.name);
  const name = qualify(names, node.name.name);
  const parent = node.kind === 'class' && node.extends ? resolve(node.extends) : undefined;
  const typeOf = (type, nullable = false) => {
    if (!type) return undefined;
    if (nullable) return `(${typeOf(type)}|null)`;
    if (type.types) return `(${type.types.map((part) => typeOf(part)).join(type.kind === 'uniontype' ? '|' : '&')})`;
    const word = (type.name ?? type.raw).toLowerCase();
    if (word === 'self' || word === 'parent') return word === 'self' ? name : (parent ?? word);
    return BUILTIN.test(word) ? word : resolve(type);
  };
  const attributesOf = (it) => (it.attrGroups ?? []).flatMap((group) => group.attrs.map(resolve));
  const members = (...kinds) => node.body.filter((member) => kinds.includes(member.kind));
  return {
    name,
    line: node.name.loc.start.line,
    kind: node.kind,
    modifiers: [!!node.isAbstract, !!node.isFinal],
    ancestors: [
      parent,
      ((node.kind === 'interface' ? node.extends : node.implements) ?? []).map(resolve),
      members('traituse').flatMap((use) => use.traits.map(resolve)),
    ],
    attributes: attributesOf(node),
    constants: members('classconstant', 'enumcase').flatMap((it) => (it.constants ?? [it]).map((one) => one.name.name)),
    properties: members('propertystatement').flatMap(({ properties, visibility, isStatic }) =>
      properties.map((it) => [
        it.name.name,
        visibility || 'public',
        !!isStatic,
        typeOf(it.type, it.nullable),
        attributesOf(it),
      ]),
    ),
    methods: members('method').map((method) => ({
      name: `${method.name.name.toLowerCase()} ${at(method.name)}`,
      modifiers: [method.visibility || 'public', !!method.isStatic, !method.body, !!method.isFinal],
      attributes: attributesOf(method),
      returns: typeOf(method.type, method.nullable),
      parameters: method.arguments.map((it) => [
        it.name.name,
        typeOf(it.type, it.nullable),
        !!it.value,
        !!it.variadic,
        VISIBILITY_FLAGS[it.flags] ?? (it.readonly || it.flagsSet ? 'public' : undefined),
        attributesOf(it),
      ]),
    })),
  };
}
