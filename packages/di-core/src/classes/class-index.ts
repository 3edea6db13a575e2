import type { ClassInfo, ClassReader } from './class-info.ts';

/** Answers questions about classes, inherited members included, in any language that has a reader. */
export class ClassIndex {
  /** Absent where the input has no source code. */
  readonly reader: ClassReader | undefined;

  constructor(reader?: ClassReader) {
    this.reader = reader;
  }

  find(name: string): ClassInfo | undefined {
    return this.reader?.find(name);
  }
}
