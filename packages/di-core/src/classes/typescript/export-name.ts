/** TypeScript classes are named by module and export: './src/mailer.ts#Mailer', 'pino#Logger'. */
export interface ExportName {
  /** Empty for a class that was handed over in code and whose source is not known. */
  module: string;
  name: string;
}

/** Stands for the module of `Map`, `URL` and the other globals. */
export const GLOBAL_MODULE = 'globalThis';

/** The name of our `Container` type, which autowiring answers with the container itself. */
export const CONTAINER_TYPE = 'di-explorer#Container';

const EXPORT_NAME = /^(.*)#([\p{ID_Start}$_][\p{ID_Continue}$]*(?:~\d+)?)$/u;

export function parseExportName(text: string): ExportName | undefined {
  const match = text.includes('#') ? EXPORT_NAME.exec(text) : null;
  return match ? { module: match[1] ?? '', name: match[2] ?? '' } : undefined;
}

export function isExportName(text: string): boolean {
  return parseExportName(text) !== undefined;
}

/** Whether the module is a file of the project rather than a package. */
export function isProjectModule(module: string): boolean {
  return module.startsWith('./') || module.startsWith('../');
}
