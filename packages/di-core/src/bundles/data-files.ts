import { isAbsolute, resolve } from 'node:path';
import type { NativeClass } from '../classes/php/running/native-class.ts';
import { readBundleConfig } from '../config/schema/bundle-config.ts';
import { parseYaml } from '../config/yaml/parse-yaml.ts';
import { readPlainYaml } from '../config/yaml/plain-yaml.ts';
import { LIMITS } from '../model/limits.ts';
import { toText } from '../php/conversions.ts';
import { defineMethods } from '../php/method-table.ts';
import { known, type PhpValue, SomeText, Unknown } from '../php/values.ts';
import type { Following } from './following.ts';
import { isVendorFile } from './vendor-code.ts';

const DECLARES_TYPE = /^(?:\w+ )*(?:class|interface|trait|enum) \w/m;

/** The text of a file. Code can have it parsed, but never sees it: it may be a key, which must not reach the graph. */
class FileText extends SomeText {
  readonly path: string;
  readonly #code: Following;

  constructor(code: Following, path: string) {
    super('the text of a file is not read');
    this.path = path;
    this.#code = code;
  }

  /** Only a class can be searched, as Doctrine does to tell attributes from annotations. */
  override passes(test: (text: string) => boolean): boolean | undefined {
    const text = this.path.endsWith('.php') ? textInside(this.#code, this.path) : undefined;
    return text !== undefined && DECLARES_TYPE.test(text) ? test(text) : undefined;
  }
}

/** PHP's functions with which a bundle reads a file of data. */
export const DATA_FUNCTIONS = defineMethods<Following>({
  'file_get_contents(filename)': (code, [path = null]) =>
    new FileText(code, resolve(code.context.files.root, toText(path))),
  'json_decode(json, associative)': (code, [text, asArrays]) =>
    text instanceof FileText && asArrays === true ? parseFile(code, text.path) : new Unknown('this JSON is not read'),
});

/** Symfony's YAML parser, with which many bundles read the config that they prepend. */
export function yamlClasses(code: Following): Record<string, NativeClass> {
  const methods = defineMethods({
    'parseFile(filename)': (_, [path = null]) => parseFile(code, resolve(code.context.files.root, toText(path))),
    'parse(input)': (_, [text = null]) =>
      text instanceof FileText
        ? parseFile(code, text.path)
        : parse(code, code.program.source.file, toText(known(text))),
  });
  return { 'Symfony\\Component\\Yaml\\Yaml': { methods }, 'Symfony\\Component\\Yaml\\Parser': { methods } };
}

function textInside({ context: { files, packages } }: Following, path: string): string | undefined {
  const file = files.nameOf(path);
  const isInside = !(file.startsWith('..') || isAbsolute(file)) || packages?.isOwn(path) === false;
  return isInside && files.isFile(path) ? files.read(path, LIMITS.configFileBytes)?.text : undefined;
}

function parseFile(code: Following, path: string): PhpValue {
  const { files } = code.context;
  const file = files.nameOf(path);
  const text = /\.(?:ya?ml|json)(?:\.dist)?$/i.test(path) ? textInside(code, path) : undefined;
  if (text === undefined) return new Unknown('the file is not read');
  files.contribute(path, isVendorFile(code.context, file) ? 'vendor-config' : 'config');
  return parse(code, file, text);
}

function parse(code: Following, file: string, text: string): PhpValue {
  const { context } = code;
  const plain = readPlainYaml(file, text, context.settings.version);
  const { root, problems } = plain ? { root: plain, problems: [] } : parseYaml(file, text, context.settings.version);
  if (problems.some(({ severity }) => severity === 'error')) return new Unknown('the file does not parse');
  return root ? code.fromModel(readBundleConfig({ context }, root)) : null;
}
