import type { ProjectFiles } from '../files/project-files.ts';
import type { Source } from '../model/origin.ts';

/** The first line of a file that holds some words; `undefined` where the file or the words are not there. */
export function placeOf(files: ProjectFiles, path: string, words: string): Source | undefined {
  const text = (files.isFile(path) && files.read(path)?.text) || '';
  const at = text.indexOf(words);
  return at < 0 ? undefined : { file: files.nameOf(path), line: text.slice(0, at).split('\n').length };
}
