import type { Source } from '../../model/origin.ts';
import { toText } from '../../php/conversions.ts';
import type { Given } from '../../php/method-table.ts';
import { PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import { fields, invalidBehaviorOf } from './config-values.ts';
import type { Draft } from './draft.ts';

/** What the configurator's methods and `Definition`'s share, under different names. */
export type Change = (target: { draft: Draft }, given: Given, source: Source) => void;

export function setField(key: string, fallback?: PhpValue): Change {
  return ({ draft }, [value = fallback], source) => draft.set(key, value, source);
}

export function setCallable(key: string): Change {
  return ({ draft }, [callable], source) => {
    const unknownPart = callable instanceof PhpArray && callable.values().find((part) => part instanceof Unknown);
    draft.set(key, unknownPart || callable, source);
  };
}

export function setEntry(list: string): Change {
  return ({ draft }, [name = null, value = null], source) => draft.add(list, toText(name), value, source);
}

export const setParent: Change = ({ draft }, [parent], source) => {
  draft.set('parent', parent, source);
  draft.isChild = true;
};

export const setArguments: Change = ({ draft }, [values = null], source) => draft.replace('arguments', values, source);

export const addCall: Change = ({ draft }, [method = null, values = new PhpArray(), returnsClone = false], source) => {
  const given = values instanceof Unknown ? PhpArray.list([values]) : values;
  draft.add('calls', undefined, PhpArray.list([toText(method), given, returnsClone]), source);
};

export function addTag(list: 'tags' | 'resource_tags'): Change {
  return ({ draft }, [name = null, attributes = new PhpArray()], source) => {
    const isKnown = attributes instanceof PhpArray;
    draft.add(list, undefined, new PhpArray().set(toText(name), isKnown ? attributes : new PhpArray()), source);
    if (attributes instanceof Unknown) throw attributes;
  };
}

export function decorate(key: 'decorates' | 'decorates_tag'): Change {
  return ({ draft }, [id, innerName, priority, onInvalid], source) => {
    draft.set(key, id, source);
    draft.set('decoration_inner_name', innerName, source);
    draft.set('decoration_priority', priority, source);
    const behavior = invalidBehaviorOf(onInvalid);
    // Null is a value of this key, where `set` would take it for none.
    if (behavior === 'null') draft.fields.set('decoration_on_invalid', null, source);
    else draft.set('decoration_on_invalid', behavior === 'ignore' ? behavior : null, source);
  };
}

/** Before Symfony 5.1 it took a message alone, after a status in `Definition`'s form. */
export const deprecate: Change = ({ draft }, [first = true, second, message], source) => {
  const legacy = first === true ? (second ?? true) : first;
  draft.set(
    'deprecated',
    message === undefined ? legacy : fields({ package: first, version: second, message }),
    source,
  );
};
