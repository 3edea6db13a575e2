import { LIMITS } from '../model/limits.ts';

export class ArrayTooLarge extends RangeError {
  constructor() {
    super(`an array has more than ${LIMITS.phpArrayEntries.toLocaleString('en')} entries`);
  }
}
