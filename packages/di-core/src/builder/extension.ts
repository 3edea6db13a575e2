import type { Builder } from '../model/builder.ts';
import { didYouMean } from '../model/suggest.ts';
import { ContainerException } from '../runtime/exceptions.ts';
import type { Untyped } from '../runtime/provider.ts';

/** A schema of zod, Valibot, ArkType or any other library that follows Standard Schema. */
interface Schema<Output> {
  readonly '~standard': {
    validate(value: unknown): unknown;
    readonly types?: { readonly output: Output };
  };
}

interface Validation<Output> {
  value: Output;
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

export interface ExtensionOf<Builder> {
  /** The key of its config. Either this or `getAlias()`. */
  alias?: string;
  getAlias?(): string;
  /** `configs` holds each block of config under its key, in the order read. */
  load(configs: Untyped[], builder: Builder): void;
  /** Runs before any extension is loaded, to call `prependExtensionConfig`. */
  prepend?(builder: Builder): void;
  /** Makes the extension a compiler pass too. */
  process?(builder: Builder): void;
}

/** A base for extensions. `AcmeMailerExtension` reads the key 'acme_mailer'. */
export abstract class Extension {
  getAlias(): string {
    const stem = this.constructor.name.replace(/Extension$/, '');
    return stem.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3_$2$4').toLowerCase();
  }

  /** Merges the blocks, the later over the earlier, and checks the result. */
  processConfiguration<Output>(schema: Schema<Output>, configs: readonly unknown[]): Output {
    const { value, issues } = schema['~standard'].validate(configs.reduce(merge, {})) as Validation<Output>;
    if (!issues) return value;
    const lines = issues.map(({ message, path = [] }) => {
      const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
      return `${[this.getAlias(), ...keys].join('.')}: ${message}`;
    });
    throw new ContainerException(lines.join('; '));
  }
}

function merge(earlier: unknown, later: unknown): unknown {
  if (!isMap(earlier) || !isMap(later)) return later;
  const merged = Object.entries(later).map(([key, value]) => [
    key,
    merge(Object.hasOwn(earlier, key) && earlier[key], value),
  ]);
  return { ...earlier, ...Object.fromEntries(merged) };
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Loads each extension with its config. The application's own declarations win over theirs. */
export function loadExtensions<B>(
  model: Builder,
  extensions: ReadonlyMap<string, ExtensionOf<B>>,
  builder: B,
  resolve: (config: unknown) => unknown,
): void {
  for (const extension of extensions.values()) extension.prepend?.(builder);
  const [definitions, aliases, parameters] = [[...model.definitions], [...model.aliases], [...model.parameters]];
  for (const [alias, extension] of extensions) {
    try {
      extension.load(
        (model.extensionConfig.get(alias) ?? []).map((config) => resolve(config ?? {})),
        builder,
      );
    } catch (error) {
      if (!(error instanceof ContainerException)) throw error;
      model.report({
        severity: 'error',
        code: 'invalid-config',
        message: `The extension "${alias}" fails: ${error.message}`,
      });
    }
    for (const [name, parameter] of parameters) {
      const deprecated = model.parameters.get(name)?.deprecated;
      model.parameters.set(name, { ...parameter, deprecated: parameter.deprecated ?? deprecated });
    }
  }
  for (const [id, definition] of definitions) if (model.has(id)) model.setDefinition(id, definition);
  for (const [id, alias] of aliases) if (model.has(id)) model.setAlias(id, alias);

  for (const key of model.extensionConfig.keys()) {
    if (extensions.has(key)) continue;
    const hint = didYouMean(key, extensions.keys()) ?? 'Add it with registerExtension().';
    model.report({
      severity: 'error',
      code: 'invalid-config',
      message: `No extension reads the config "${key}".`,
      hint,
    });
  }
}
