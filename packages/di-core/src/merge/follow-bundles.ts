import type { LoadContext } from '../config/context.ts';
import { Builder } from '../model/builder.ts';
import type { Definition } from '../model/definition.ts';
import type { ProjectContext } from '../platforms/platform.ts';

export interface FollowedBundles {
  /** What the bundles declare, before the app overrides any of it. */
  declared: Builder;
  /** The folders of the bundles that were followed to their end. */
  folders: string[];
}

/** Runs the installed bundles' code as if there were no dump, to learn where and how they declare their services. */
export function followBundles(context: LoadContext & Partial<ProjectContext>): FollowedBundles {
  const { platform, packages, beside = [], classes } = context;
  const bundles = packages?.all.filter((it) => it.class !== undefined && classes.find(it.class)) ?? [];
  const builder = new Builder();
  if (!platform?.load || !packages || bundles.length === 0) return { declared: builder, folders: [] };

  const whole = { ...context, platform, packages, beside, builder, addedPasses: [] };
  platform.prepare?.(whole);
  platform.load(whole, packages.all);
  const ownFiles = new Set([...context.builder.definitions.values()].map(({ source }) => source?.file));
  const isTheApps = ({ source }: Definition): boolean => ownFiles.has(source?.file);
  for (const [id, definition] of builder.definitions) {
    if (!isTheApps(definition)) continue;
    const earlier = definition.replaced?.flatMap((it) => (it.kind === 'service' ? it.definition : []));
    const overridden = earlier?.findLast((it) => !isTheApps(it));
    if (overridden) builder.definitions.set(id, overridden);
    else builder.definitions.delete(id);
  }
  const isWhole = ({ class: name = '' }): boolean => {
    const namespace = name.slice(0, name.lastIndexOf('\\') + 1);
    return !builder.gaps.some(({ subject }) => subject.startsWith(namespace));
  };
  return { declared: builder, folders: bundles.filter(isWhole).map(({ folder }) => folder) };
}
