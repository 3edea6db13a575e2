const WIDTH = 100;
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

export function quote(text: string): string {
  return `'${escapeText(text).replaceAll("'", "\\'")}'`;
}

/** For the inside of a template literal. */
export function escapeTemplate(text: string): string {
  return escapeText(text).replace(/`|\$(?=\{|$)/g, '\\$&');
}

function escapeText(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)/g, (pair, char) => (char === '"' ? char : pair))
    .replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
}

/** A plain `__proto__:` would set the object's prototype. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return isIdentifier(name) ? name : quote(name);
}

export function access(name: string, optional = false): string {
  if (isIdentifier(name)) return `${optional ? '?.' : '.'}${name}`;
  return `${optional ? '?.' : ''}[${quote(name)}]`;
}

function indent(code: string): string {
  return code.replace(/^(?=.)/gm, '  ');
}

/** On one line where that fits, otherwise one part a line. */
export function group(open: string, parts: readonly string[], close: string): string {
  const padding = open.endsWith('{') && parts.length > 0 ? ' ' : '';
  const line = `${open}${padding}${parts.join(', ')}${padding}${close}`;
  if (parts.length === 0 || (line.length <= WIDTH && !line.includes('\n'))) return line;
  return `${open}\n${indent(parts.map((part) => `${part},`).join('\n'))}\n${close}`;
}

export function object(entries: readonly (readonly [string, string])[]): string {
  const members = entries.map(([key, code]) =>
    key === code && key !== '__proto__' ? code : `${propertyKey(key)}: ${code}`,
  );
  return group('{', members, '}');
}

export function block(statements: readonly string[]): string {
  return `{\n${indent(statements.join('\n'))}\n}`;
}

export function arrow(expression: string, head = '()'): string {
  return `${head} => ${expression.startsWith('{') ? `(${expression})` : expression}`;
}

/** An arrow function that also takes `scope` if its body passes that on. */
export function lambda(body: string, isAsync = false, parameters: readonly string[] = []): string {
  const takesScope = /\bscope[),]/.test(body.replace(/'(?:[^'\\]|\\.)*'/g, ''));
  return `${isAsync ? 'async ' : ''}(${[...parameters, ...(takesScope ? ['scope'] : [])].join(', ')}) => ${body}`;
}
