import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { ProjectFiles } from '../files/project-files.ts';

const COMPOSE_FILES = ['compose', 'docker-compose', 'compose.override', 'docker-compose.override'].flatMap((stem) => [
  `${stem}.yaml`,
  `${stem}.yml`,
]);
/** The name goes into a command that the user pastes into a shell. */
const PLAIN_NAME = /^\w[\w.-]*$/;

/** The likeliest way to start a project's PHP, to offer for `--php`. It is only ever shown, never run. */
export function likelyPhpCommand(root: string): string {
  const files = new ProjectFiles(root, () => {});
  // The app may stand in a folder of its own, beside the files that describe its containers.
  for (const folder of [root, dirname(root)]) {
    if (files.isFile(join(folder, '.ddev', 'config.yaml'))) return 'ddev exec php';
    if (files.isFile(join(folder, '.lando.yml'))) return 'lando php';
    const service = phpServiceIn(COMPOSE_FILES.flatMap((name) => servicesIn(files, join(folder, name))));
    if (service !== undefined) return `docker compose exec -T ${service} php`;
  }
  return 'php';
}

type Service = [name: string, settings: { image?: unknown; build?: unknown } | null];

function servicesIn(files: ProjectFiles, path: string): Service[] {
  try {
    const text = files.isFile(path) ? files.read(path)?.text : undefined;
    return Object.entries(parse(text ?? '', { merge: true, logLevel: 'error' })?.services ?? {});
  } catch {
    return [];
  }
}

/** Many apps run only their database in a container, so there may be none. */
function phpServiceIn(services: readonly Service[]): string | undefined {
  const candidates = services.filter(
    ([name, settings]) => PLAIN_NAME.test(name) && !/myadmin|adminer/i.test(`${name} ${settings?.image}`),
  );
  const signs: ((service: Service) => boolean)[] = [
    ([name]) => /^php(?:[-_]?fpm)?$/i.test(name),
    ([name, settings]) =>
      /php|fpm|drupal|dockware|shopware/i.test(`${name} ${JSON.stringify([settings?.image, settings?.build])}`),
    ([name, settings]) => /^(?:app|web|api|backend|symfony)$/i.test(name) && settings?.build !== undefined,
  ];
  return signs.map((sign) => candidates.find(sign)?.[0]).find((name) => name !== undefined);
}
