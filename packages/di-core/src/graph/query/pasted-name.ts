/**
 * A name as code spells it, without that spelling: '%kernel.debug%', '@?mailer', "'\\App\\Mailer'", 'Mailer::class,',
 * "service('mailer')", '!tagged_iterator app.rule', '%env(int:PORT)%'.
 */
export function nameAsPasted(text: string): string {
  return text
    .trim()
    .replace(/^use\s+(?=\S+;$)|^!tagged\w*\s+|[,;]$/g, '')
    .replace(/^\S+\((['"].*['"]|\S+::class)\)$/, '$1')
    .replace(/^(['"`])(.*)\1$/, '$2')
    .replace(/^%([^%]*).*$/, '$1')
    .replace(/^env\((?:[^()]*:)?(\w+)\)$/, 'env($1)')
    .replace(/^@[?!>~]?|::class$/g, '')
    .replace(/\\+/g, '\\')
    .replace(/^\\/, '');
}

/** The words of a text filter, in lower case. A name passes if it holds them all. */
export function wordsOf(filter: string | undefined): string[] {
  const words = nameAsPasted(filter ?? '')
    .toLowerCase()
    .split(/\s+/);
  return words.map(nameAsPasted).filter((word) => word !== '');
}
