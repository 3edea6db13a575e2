import { PhpArray, type PhpValue } from '../../php/values.ts';

/** What a rule gives in place of a value to take its key away. */
export const UNSET = Symbol('unset');

export type Rule = (value: PhpValue) => PhpValue | typeof UNSET;

/** One node of a bundle's `Configuration`, as far as it shapes the config. What only validates is not kept. */
export class TreeNode {
  readonly name: string;
  readonly isArray: boolean;
  /** What null, true and false stand for. */
  readonly equivalents = new Map<PhpValue, PhpValue>();
  readonly normalizers: Rule[] = [];
  readonly finalizers: Rule[] = [];
  default: { value: PhpValue } | undefined;
  /** Its builder was asked for something that we do not know, so its value is not known either. */
  isDoubtful = false;

  readonly children = new Map<string, TreeNode>();
  prototype: TreeNode | undefined;
  /** By each singular that XML uses, its plural. */
  readonly plurals = new Map<string, string>();
  key: { name: string; isRemoved: boolean } | undefined;
  /** The keys of the entries that a prototyped node has where none is given. */
  defaultKeys: PhpValue[] | undefined;
  addsDefaults = false;
  mergesDeeply = true;
  normalizesKeys = true;
  keepsExtraKeys = false;

  constructor(name: string, type: string) {
    this.name = name;
    this.isArray = type === 'array';
    if (type === 'boolean') this.equivalents.set(null, true);
    if (this.isArray) this.equivalents.set(null, new PhpArray()).set(true, new PhpArray());
  }
}
