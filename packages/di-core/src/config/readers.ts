import { iniReader } from './ini/ini-reader.ts';
import { jsonReader } from './json/json-reader.ts';
import { phpConfigReader } from './php/php-config-reader.ts';
import type { ConfigReader } from './reader.ts';
import { xmlReader } from './xml/xml-reader.ts';
import { yamlReader } from './yaml/yaml-reader.ts';

const READERS: readonly ConfigReader[] = [yamlReader, xmlReader, jsonReader, iniReader, phpConfigReader];

/** The lower-case extension that tells a file's format: 'yml' for 'Services.YML.dist'. */
export function formatOf(path: string): string {
  return /\.(\w+)$/.exec(path.toLowerCase().replace(/\.dist$/, ''))?.[1] ?? '';
}

export function readerFor(format: string): ConfigReader | undefined {
  return READERS.find((reader) => reader.extensions.includes(format));
}
