import type { Origin } from '../types.ts';
import { shortClassName } from './names.ts';
import { code, type Phrase, say, service } from './phrase.ts';

/** Why a fact holds, in a few words and without its place. No origin means that nothing states it. */
export function describeOrigin(origin: Origin | undefined): Phrase {
  if (!origin) return say`the default`;
  const { kind, via } = origin;
  const type = via === undefined ? undefined : code(shortClassName(via));
  switch (kind) {
    case 'declared':
      return say`declared`;
    case 'id':
      return say`taken from the id`;
    case 'parent':
      return via === undefined ? say`from a parent` : say`from parent ${service(via)}`;
    case 'defaults':
      return via === undefined ? say`from ${code('_defaults')}` : say`the default in ${via}`;
    case 'instanceof':
      return say`from ${code('_instanceof')}${type ? say` ${type}` : ''}`;
    case 'autoconfigure':
      return type ? say`autoconfigured for ${type}` : say`autoconfigured`;
    case 'binding':
      return via === undefined ? say`from a binding` : say`bound to ${code(via)}`;
    case 'autowire':
      return type ? say`autowired by type ${type}` : say`autowired`;
    case 'attribute':
      return type ? say`from attribute ${type}` : say`from an attribute`;
    case 'resource':
      return say`from a ${code('resource')} rule`;
    case 'decoration':
      return via === undefined ? say`set by decoration` : say`by decoration, from ${service(via)}`;
    case 'dump':
      return via === 'kernel' ? say`from the kernel` : say`from the dump`;
  }
}
