import { LIMITS } from '../model/limits.ts';
import { typeKey } from './ancestry.ts';
import type { ClassInfo, PropertyInfo } from './class-info.ts';
import { Method } from './method.ts';

export interface Property extends PropertyInfo {
  owner: string;
}

interface Members {
  /** By lower-case name. */
  methods: Map<string, Method>;
  properties: Map<string, Property>;
  /** No parent and no trait is missing. */
  complete: boolean;
}

const UNREAD: Members = { methods: new Map(), properties: new Map(), complete: false };

/** Works out, once per class, the members that it has after inheritance and traits. */
export class MemberTables {
  readonly #tables = new Map<string, Members>();
  readonly #find: (name: string) => ClassInfo | undefined;
  readonly #all: MemberTables | undefined;

  /** Given the tables of `all` members, these need hold only the notable ones. */
  constructor(find: (name: string) => ClassInfo | undefined, all?: MemberTables) {
    this.#find = find;
    this.#all = all;
  }

  of(name: string, depth = 0): Members {
    const asWritten = depth > LIMITS.nesting ? undefined : this.#tables.get(name);
    if (asWritten) return asWritten;
    const info = this.#find(name);
    if (!info || depth > LIMITS.nesting) return UNREAD;
    // An alias can make any method of a trait the constructor.
    if (this.#all && (!info.notable || info.traitAliases)) return this.#all.of(name, depth);
    const known = this.#tables.get(info.name);
    if (known) return known;
    // A class that turns out to be its own ancestor meets this mark.
    this.#tables.set(info.name, UNREAD);
    const members = this.#collect(info, depth + 1);
    this.#tables.set(info.name, members);
    return members;
  }

  #collect(info: ClassInfo, depth: number): Members {
    const owner = info.name;
    const { methods, properties } = (this.#all && info.notable) ?? info;
    const inherits = Boolean(info.parent) || info.traits.length + info.interfaces.length > 0;
    // An empty map for each of thousands of classes would be a good part of a compile's memory.
    const mayHaveProperties = inherits || properties.length > 0;
    const members: Members = {
      methods: new Map(),
      properties: mayHaveProperties ? new Map() : UNREAD.properties,
      complete: true,
    };
    for (const method of methods) members.methods.set(method.name.toLowerCase(), new Method(method, owner));
    for (const { name, visibility, static: isStatic, type, attributes, source } of properties) {
      members.properties.set(name, { name, visibility, static: isStatic, type, attributes, source, owner });
    }
    if (!inherits) return members;
    const own = new Set(members.methods.keys());
    if (info.parent) inherit(members, this.of(info.parent, depth));
    for (const trait of info.traits) {
      const used = this.of(trait, depth);
      members.complete &&= used.complete;
      for (const method of traitMethods(info, trait, used)) addTraitMethod(members, own, method);
      for (const [name, property] of used.properties) {
        if (!members.properties.has(name)) members.properties.set(name, property);
      }
    }
    for (const name of info.interfaces) {
      const declared = this.of(name, depth);
      // A concrete class has every method of its interfaces anyway, so an unread one hides nothing.
      if (info.kind === 'interface' || info.abstract) members.complete &&= declared.complete;
      if (this.#find(name)?.kind === 'interface') inheritMethods(members, declared);
    }
    return members;
  }
}

function inherit(members: Members, parent: Members): void {
  members.complete &&= parent.complete;
  inheritMethods(members, parent);
  for (const [name, property] of parent.properties) {
    if (property.visibility !== 'private' && !members.properties.has(name)) members.properties.set(name, property);
  }
}

function inheritMethods({ methods }: Members, ancestor: Members): void {
  for (const [key, inherited] of ancestor.methods) {
    const present = methods.get(key);
    if (!present) methods.set(key, inherited);
    else if (!present.overrides && present.owner !== inherited.owner && inherited.visibility !== 'private') {
      methods.set(key, present.overriding(inherited));
    }
  }
}

/** A trait's methods as one class uses them: `as` adds a second name, or changes the visibility. */
function traitMethods(user: ClassInfo, trait: string, { methods }: Members): Method[] {
  const rules = user.traitAliases?.filter((rule) => !rule.trait || typeKey(rule.trait) === typeKey(trait)) ?? [];
  return [...methods].flatMap(([key, method]) => {
    const renamed: Method[] = [];
    let { visibility } = method;
    for (const rule of rules.filter((candidate) => candidate.method.toLowerCase() === key)) {
      if (rule.alias) renamed.push(method.as(rule.alias, rule.visibility ?? method.visibility));
      else visibility = rule.visibility ?? visibility;
    }
    return [...renamed, method.as(method.name, visibility)];
  });
}

/** A trait's method beats an inherited one, and loses to the class's own and to an earlier trait's. */
function addTraitMethod({ methods }: Members, own: Set<string>, method: Method): void {
  const key = method.name.toLowerCase();
  const present = methods.get(key);
  if (own.has(key) || (method.abstract && present)) return;
  methods.set(key, present ? method.overriding(present) : method);
  if (!method.abstract) own.add(key);
}
