import type { TypeInfo } from './class-info.ts';

/** The type as its language writes it, for messages. */
export function formatType(type: TypeInfo): string {
  if (type.written !== undefined) return type.written;
  if ('name' in type) return type.name;
  const parts = type.types.map((part) => ('name' in part ? part.name : `(${formatType(part)})`));
  return parts.join(type.kind === 'union' ? '|' : '&');
}

/** The id that autowiring looks for: the type's classes, sorted, without built-in types. Empty where it has none. */
export function serviceType(type: TypeInfo | undefined): string {
  return type ? sortedName(type, false) : '';
}

/** The one class in a type, which may allow null as well. */
export function soleClass(type: TypeInfo | undefined): TypeInfo | undefined {
  if (type?.kind !== 'union') return type?.kind === 'class' ? type : undefined;
  const [first, second] = type.types.filter((part) => part.kind !== 'builtin');
  return second ? undefined : soleClass(first);
}

/** The type as the key of a binding spells it: like `serviceType`, but with built-in types. `?T` is `T`. */
export function bindingType(type: TypeInfo | undefined): string {
  if (!type) return '';
  const others = type.kind === 'union' ? type.types.filter((part) => !isBuiltin(part, 'null')) : [];
  return sortedName(others.length === 1 && others[0] ? others[0] : type, true);
}

export function allowsNull(type: TypeInfo | undefined): boolean {
  if (!type) return true;
  return type.kind === 'union' ? type.types.some(allowsNull) : isBuiltin(type, 'null') || isBuiltin(type, 'mixed');
}

export function isBuiltin(type: TypeInfo | undefined, name: string): boolean {
  return type?.kind === 'builtin' && type.name === name;
}

function sortedName(type: TypeInfo, withBuiltins: boolean): string {
  if ('name' in type) return type.kind === 'class' || withBuiltins ? type.name : '';
  return type.types
    .map((part) => ('name' in part ? sortedName(part, withBuiltins) : `(${sortedName(part, withBuiltins)})`))
    .filter((name) => name !== '')
    .sort()
    .join(type.kind === 'union' ? '|' : '&');
}

/** 'audit.log' names the argument `$auditLog`. */
export function argumentName(target: string): string {
  const words = target.split(/[^a-zA-Z0-9\u007f-\uffff]+/).filter((word) => word !== '');
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return joined.charAt(0).toLowerCase() + joined.slice(1);
}
