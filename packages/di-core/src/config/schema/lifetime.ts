import type { Definition } from '../../model/definition.ts';
import { disposerNamed } from '../../model/lifetime.ts';
import { scalarOf } from '../tree.ts';
import { type Fields, reject, type Scope } from './scope.ts';

/** `scope` takes the three values that Symfony 2 had. The third, 'prototype', is read as `shared: false`. */
export function readLifetime(scope: Scope, definition: Definition, fields: Fields): void {
  const [written, name] = [fields.node('scope'), fields.text('scope')];
  if (name === 'request' || name === 'container') definition.scope = { value: name, origin: fields.origin('scope') };
  else if (written && name !== undefined && name !== 'prototype') {
    const hint = 'Write "request" for one instance in each scope. The default, "container", is one for all.';
    reject(scope, written.source, `There is no scope "${name}".`, hint);
  }

  const node = fields.node('disposer');
  const disposer = scalarOf(node);
  if (disposer === false || (typeof disposer === 'string' && disposer !== '')) {
    definition.disposer = { value: disposerNamed(disposer), origin: fields.origin('disposer') };
  } else if (node) {
    const hint = `Name a method, as in "end", or a function, as in './src/db.ts#close'; or write false for none.`;
    reject(scope, node.source, '"disposer" is not a name.', hint);
  }
}
