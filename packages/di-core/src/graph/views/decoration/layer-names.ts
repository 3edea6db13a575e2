import { splitName } from '../../query/names.ts';

export interface NamePart {
  text: string;
  /** It tells this layer from the others of its chain. */
  distinct: boolean;
}

/**
 * A layer's name, cut into what to stress and what to set back. Long ids of one chain tend to repeat the decorated id
 * and differ in a segment or two, anywhere in it.
 */
export function nameParts(name: string, chainId: string): NamePart[] {
  const { short, namespace } = splitName(name);
  const common = new Set(chainId.split('.'));
  // The dot that hides an id is no segment of its own.
  const segments = name
    .split(/(?<=.\.)/)
    .map((text) => ({ text, distinct: !common.has(text.replace(/^\.|\.$/g, '')) }));
  const distinct = segments.filter((segment) => segment.distinct).length;
  const repeatsChainId = namespace !== '' && distinct > 0 && segments.length - distinct >= 2;
  if (repeatsChainId) return segments;
  return [
    { text: name.slice(0, name.length - short.length), distinct: false },
    { text: short, distinct: true },
  ];
}

/** The least that names a layer within its chain. */
export function layerLabel(name: string, chainId: string): string {
  return nameParts(name, chainId)
    .flatMap(({ text, distinct }) => (distinct ? text : []))
    .join('')
    .replace(/\.$/, '');
}
