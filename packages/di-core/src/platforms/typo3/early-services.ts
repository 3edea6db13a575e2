import { join } from 'node:path';
import type { Package } from '../../config/packages.ts';
import type { Origin } from '../../model/origin.ts';
import { define } from '../define.ts';
import { placeOf } from '../place-of.ts';
import type { ProjectContext } from '../platform.ts';

const CORE = 'TYPO3\\CMS\\Core\\';
const EARLY = [
  'Composer\\Autoload\\ClassLoader',
  `${CORE}Core\\ApplicationContext`,
  `${CORE}Configuration\\ConfigurationManager`,
  `${CORE}Log\\LogManager`,
  `${CORE}Core\\RequestId`,
  `${CORE}Core\\RequestClock`,
  `${CORE}Package\\PackageManager`,
  'cache.di',
  'cache.core',
  'boot.state',
];

/** What the bootstrap has built before there is a container replaces any definition of the same id. */
export function addEarlyServices({ builder, files }: ProjectContext, core: Package): void {
  const bootstrap = join(core.folder, 'Classes', 'Core', 'Bootstrap.php');
  for (const id of EARLY) {
    const key = id.includes('\\') ? `${id.split('\\').at(-1)}::class` : `'${id}'`;
    const source = placeOf(files, bootstrap, `${key} =>`);
    if (!source) continue;
    const origin: Origin = { kind: 'defaults', via: 'the bootstrap', source };
    files.contribute(bootstrap, 'classes');
    builder.setDefinition(`_early.${id}`, define(origin, { synthetic: true, public: true }));
    builder.setAlias(id, { target: `_early.${id}`, public: { value: true, origin }, origin });
  }
}
