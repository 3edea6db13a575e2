import { SERVICES_NAMESPACE } from '../config/xml/parse-xml.ts';

/** The name that a kernel gives its dump. Before Symfony 4.2 it had 'Project' in it. */
export const DUMP_NAME = /Debug(?:Project)?Container\.xml$/i;

/** No config file declares the container itself or the kernel's own parameters. */
const COMPILED = /<service id="service_container" [^>]*synthetic="true"|<parameter key="kernel\.container_class">/;

/** A dump that was cut off early has nothing but its name to go by. */
export function isDump(path: string, text: string): boolean {
  return DUMP_NAME.test(path) || (text.includes(SERVICES_NAMESPACE) && COMPILED.test(text));
}

/** The text of a kernel parameter, which is needed before the dump is parsed. */
export function kernelParameterIn(text: string, name: 'project_dir' | 'root_dir' | 'environment'): string | undefined {
  const written = new RegExp(`<parameter key="kernel\\.${name}"[^>]*>([^<]+)<`).exec(text)?.[1];
  return written?.replaceAll('&amp;', '&');
}
