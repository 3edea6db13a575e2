import { constraintsOf } from '../../model/decoration-order.ts';
import type { Decoration } from '../../model/definition.ts';
import { isNull, isUnknown, scalarOf } from '../tree.ts';
import { type Fields, reject, type Scope } from './scope.ts';

export function readDecoration(scope: Scope, fields: Fields): Decoration | undefined {
  const key = fields.node('decorates') ? 'decorates' : 'decorates_tag';
  const id = readId(scope, fields, key);
  if (id === undefined) return undefined;
  const innerId = fields.text('decoration_inner_name');
  const innerName = fields.entry('decoration_inner_name');
  if (innerName && innerId === id) reject(scope, innerName.source, 'The inner name must differ from the decorated id.');
  const byTag = fields.entry('decorates_tag');
  if (byTag && key === 'decorates')
    reject(scope, byTag.source, 'A service cannot have both "decorates" and "decorates_tag".');
  const [within, around] = [fields.texts('decoration_within'), fields.texts('decoration_around')];
  const statesPriority = !isNull(fields.entry('decoration_priority')?.value);
  return {
    id,
    ...constraintsOf(within, around, statesPriority),
    byTag: key === 'decorates_tag' || undefined,
    priority: statesPriority ? (fields.integer('decoration_priority') ?? null) : 0,
    innerId: innerId === id ? undefined : innerId,
    onInvalid: readOnInvalid(scope, fields),
    origin: fields.origin(key),
  };
}

/** An id under a key that takes no '@'. */
export function readId(scope: Scope, fields: Fields, key: string): string | undefined {
  const id = fields.text(key);
  const node = fields.node(key);
  if (!node || !id?.startsWith('@')) return id || undefined;
  reject(scope, node.source, `"${key}" takes an id without "@".`, `Write "${id.slice(1)}".`);
  return id.slice(1);
}

function readOnInvalid(scope: Scope, fields: Fields): Decoration['onInvalid'] {
  const entry = fields.entry('decoration_on_invalid');
  if (!entry || isUnknown(entry.value)) return undefined;
  const value = scalarOf(entry.value);
  if (value === null) return 'null';
  if (value === 'ignore' || value === 'exception') return value;
  return reject(scope, entry.source, '"decoration_on_invalid" must be exception, ignore or null (unquoted).');
}
