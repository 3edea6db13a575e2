import { describe, expect, it } from 'vitest';
import { type ConfigNode, entriesOf } from '../../src/config/tree.ts';
import { parseYaml } from '../../src/config/yaml/parse-yaml.ts';
import { readPlainYaml } from '../../src/config/yaml/plain-yaml.ts';
import { parseVersion } from '../../src/model/version.ts';
import { mutatedYaml } from './mutated-yaml.ts';
import { Random } from './random.ts';
import { SYMFONY_VERSION, yamlVerdictsOn } from './symfony.ts';

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Number(process.env.YAML_SEEDS ?? 3000);

describe(`mutated service files, beside Symfony ${SYMFONY_VERSION}`, () => {
  const texts = Array.from({ length: SEEDS }, (_, offset) => mutatedYaml(new Random(FIRST_SEED + offset)));
  const results = yamlVerdictsOn(texts).map((theirs, at) => {
    return { seed: FIRST_SEED + at, text: texts[at], theirs, ours: read(texts[at]) };
  });
  const [taken, refused] = [results.filter((it) => !it.theirs.rejected), results.filter((it) => it.theirs.rejected)];
  const shown = (list: typeof results) =>
    list
      .map(
        ({ seed, text, theirs, ours }) => `Seed ${seed}: ${theirs.rejected ?? ours.rejected ?? 'other data'}\n${text}`,
      )
      .slice(0, 3)
      .join('\n');

  it('are a mix of valid and broken ones', () => {
    expect(Math.min(taken.length, refused.length)).toBeGreaterThan(SEEDS / 3);
  });

  it('give the same data where both read them, but for the spaces at a line break inside a text', () => {
    const withoutSpaces = (data: unknown) => JSON.stringify(data).replaceAll(' ', '');
    const differing = taken.filter(
      ({ ours, theirs }) => !ours.rejected && withoutSpaces(ours.data) !== withoutSpaces(theirs.data),
    );
    expect(differing.length, shown(differing)).toBe(0);
  });

  // The rest are slips that Symfony takes for odd text, such as a tag that ends in a comma.
  it('are read where Symfony reads them without garbling them, in more than 199 of 200 cases', () => {
    const lost = taken.filter(({ text, ours, theirs }) => ours.rejected && !isGarbled(text, theirs.data));
    expect(lost.length, shown(lost)).toBeLessThan(taken.length / 200);
  });

  // Symfony refuses a few layouts that are standard YAML and mean what they seem to. `docs/config.md` lists them.
  it('are reported where Symfony refuses them, in more than 99 of 100 cases', () => {
    const silent = refused.filter(({ ours }) => !ours.rejected && !ours.isWarned);
    expect(silent.length, shown(silent)).toBeLessThan(refused.length / 100);
  });
});

function read(text: string) {
  const version = parseVersion(SYMFONY_VERSION);
  const plain = readPlainYaml('file', text, version);
  const { root, problems } = plain ? { root: plain, problems: [] } : parseYaml('file', text, version);
  const error = problems.find(({ severity }) => severity === 'error');
  return { rejected: error?.message, data: pairsOf(root), isWarned: problems.length > 0 };
}

/** Symfony has dropped a word, or has taken a bracket, a quote or a comma for a part of a key or of a tag. */
function isGarbled(text: string, data: unknown): boolean {
  const json = JSON.stringify(data);
  const wordsOf = (source: string): string[] => source.replace(/\\[tn]/g, ' ').match(/[a-z]+/gi) ?? [];
  const [written, kept] = [wordsOf(text.replace(/(?:^| )#.*|[&*]\w+/gm, ' ')), wordsOf(json)];
  const count = (words: string[], word: string) => words.filter((other) => other === word).length;
  const names = [...json.matchAll(/(?:\[|"tag":)("(?:[^"\\]|\\.)*")/g)].map(([, name]) => JSON.parse(name));
  return (
    written.some((word) => count(kept, word) < count(written, word)) ||
    names.some((name) => /[[\]{}'",:]|^-/.test(name))
  );
}

function pairsOf(node: ConfigNode | undefined): unknown {
  if (!node) return null;
  if (node.kind === 'tagged') return { tag: node.tag, value: pairsOf(node.value) };
  if (node.kind === 'scalar' || node.kind === 'value') return node.value;
  return entriesOf(node)?.map(({ key, value }) => [key, pairsOf(value)]);
}
