import type { Suppositions } from '../../php/suppositions.ts';
import { type Call, PhpObject, type PhpValue } from '../../php/values.ts';

/** One call on a config builder, with the calls that were made on its result. */
interface BuilderCall {
  method: string;
  values: PhpValue[];
  next: ConfigBuilder;
  /** It stands under no undecided condition. */
  isCertain: boolean;
}

/**
 * A class such as `FrameworkConfig`, which Symfony generates from a bundle's options. What a call means follows from
 * those, so it is only recorded here.
 */
export class ConfigBuilder extends PhpObject {
  readonly calls: BuilderCall[] = [];

  readonly #suppositions: Suppositions;

  constructor(className: string, suppositions: Suppositions) {
    super(className);
    this.#suppositions = suppositions;
  }

  override call(method: string, { arguments: given }: Call): PhpValue {
    const next = new ConfigBuilder(this.className, this.#suppositions);
    this.calls.push({ method, values: given.values(), next, isCertain: !this.#suppositions.condition });
    return next;
  }
}

/** 'twig_extra' for 'Symfony\Config\TwigExtraConfig'; `undefined` for any other class. */
export function aliasOfConfigBuilder(className: string): string | undefined {
  const name = /^Symfony\\Config\\(\w+)Config$/.exec(className)?.[1];
  return name?.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();
}
