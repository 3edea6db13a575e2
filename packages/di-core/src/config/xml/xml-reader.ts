import { isDump } from '../../dump/recognise.ts';
import { LIMITS } from '../../model/limits.ts';
import { isBefore, isNewerThanKnown } from '../../model/version.ts';
import type { FileContext } from '../context.ts';
import { checkEncoding } from '../encoding.ts';
import type { ConfigReader } from '../reader.ts';
import { applyConfig } from '../schema/apply-config.ts';
import { requireRelease } from '../schema/releases.ts';
import { reject } from '../schema/scope.ts';
import { NO_ELEMENTS, parseXml, SERVICES_NAMESPACE, type XmlElement } from './parse-xml.ts';
import { translateContainer } from './translate-container.ts';
import { checkVocabulary } from './vocabulary.ts';

export const xmlReader: ConfigReader = {
  extensions: ['xml'],
  maxBytes: LIMITS.fileBytes,
  open(context, content, onlyIfServices) {
    const { text } = content;
    if (onlyIfServices && (!text.includes(SERVICES_NAMESPACE) || isDump(context.path, text))) return undefined;
    const { root, problems } = context.files.parsed(`xml ${context.file}`, text, () => parseXml(context.file, text));
    if (problems[0]?.message === NO_ELEMENTS) return () => {};
    if (onlyIfServices && root && root.name !== 'container') return undefined;
    return () => {
      checkEncoding(context, content, 'XML');
      for (const problem of problems) context.builder.report(problem);
      if (root) applyContainer(context, root, problems.length === 0);
    };
  },
};

function applyContainer(context: FileContext, root: XmlElement, isWellFormed: boolean): void {
  const { version, dialect } = context.settings;
  if (root.name !== 'container') {
    reject({ context }, root.source, `The root element is <${root.name}>, not <container>.`);
    return;
  }
  if (root.namespace !== SERVICES_NAMESPACE) {
    reject({ context }, root.source, '<container> is in the wrong namespace.', `Add xmlns="${SERVICES_NAMESPACE}".`);
  }
  if (version && !isBefore(version, 8) && !dialect.hasOwnLoaders) {
    reject({ context }, root.source, 'Symfony 8 reads no XML config.', 'Convert the file to YAML or PHP.');
  }
  const severity = isNewerThanKnown(version) ? 'warning' : 'error';
  if (isWellFormed) checkVocabulary(root, (problem) => context.builder.report({ ...problem, severity }));
  for (const { source } of isBefore(version, 7, 2) ? usersOfKeyType(root) : []) {
    requireRelease({ context }, source, '"key-type"', [7, 2]);
  }
  applyConfig(context, translateContainer(root));
}

function usersOfKeyType(element: XmlElement): XmlElement[] {
  const inside = element.children.filter(({ namespace }) => namespace === element.namespace).flatMap(usersOfKeyType);
  return element.attributes.has('key-type') ? [element, ...inside] : inside;
}
