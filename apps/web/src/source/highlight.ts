import { refractor } from 'refractor/core';
import ini from 'refractor/ini';
import json from 'refractor/json';
import php from 'refractor/php';
import typescript from 'refractor/typescript';
import yaml from 'refractor/yaml';

// PHP brings XML with it.
for (const syntax of [ini, json, php, typescript, yaml]) refractor.register(syntax);

export interface Token {
  text: string;
  /** Prism's name for it, such as 'string' or 'comment'. */
  type?: string;
}

type Tree = ReturnType<typeof refractor.highlight>['children'];

/** The language of a file, by its extension. */
export function languageOf(file: string): string | undefined {
  const extension = /\.(\w+?)(?:\.dist)?$/.exec(file.toLowerCase())?.[1] ?? '';
  const language = extension.replace(/^[cm](?=[jt]s$)|(?<=^[jt]s)x$/, '');
  return refractor.registered(language) ? language : undefined;
}

/** The tokens of each line. Text in no known language is one plain token a line. */
export function highlight(text: string, language: string | undefined): Token[][] {
  const lines: Token[][] = [[]];
  function collect(nodes: Tree, type?: string): void {
    for (const node of nodes) {
      if (node.type === 'element') collect(node.children, (node.properties.className as string[])[1] ?? type);
      if (node.type !== 'text') continue;
      for (const [at, piece] of node.value.split('\n').entries()) {
        if (at > 0) lines.push([]);
        if (piece !== '') lines.at(-1)?.push({ text: piece, type });
      }
    }
  }
  collect(language === undefined ? [{ type: 'text', value: text }] : refractor.highlight(text, language).children);
  return lines;
}
