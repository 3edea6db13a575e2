import type { Condition } from '../model/uncertainty.ts';
import type { MethodTable } from '../php/method-table.ts';
import { type Call, PhpObject, type PhpValue, Unknown } from '../php/values.ts';
import type { Following } from './following.ts';

/** Stands in for one of Symfony's objects through which code changes a container. A method with no result is fluent. */
export abstract class BuilderStandIn extends PhpObject {
  readonly code: Following;

  constructor(className: string, code: Following) {
    super(className);
    this.code = code;
  }

  override get isMutable(): boolean {
    return true;
  }

  /** The undecided condition that the code stands under, if it arose after this object. */
  get condition(): Condition | undefined {
    return this.code.program.run.suppositions.conditionSince(this.born);
  }

  /** A change that cannot be evaluated goes to `onLost`, and the chain that it stands in goes on. */
  protected dispatch(
    methods: MethodTable<this>,
    method: string,
    call: Call,
    onLost: (cause: Unknown) => void,
  ): PhpValue {
    try {
      const body = methods.get(method);
      if (!body) throw new Unknown(`${call.name ?? method}() is not evaluated`);
      const result = body(this, call);
      return result === undefined ? this : result;
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      if (isQuery(method)) return error.consequence();
      onLost(error);
      return this;
    }
  }
}

export function isQuery(method: string): boolean {
  return /^(?:get|has|is|find|resolve|all|__tostring)/.test(method);
}
