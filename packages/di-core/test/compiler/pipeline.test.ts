import { expect, test } from 'vitest';
import { ClassIndex } from '../../src/classes/class-index.ts';
import { runPasses } from '../../src/compiler/pipeline.ts';
import { Builder } from '../../src/model/builder.ts';

test('a pass that is listed by itself runs on whatever becomes the graph, and on nothing else', () => {
  const seen = [];
  const group = { phase: 'optimization', priority: 0, passes: [({ subject }) => seen.push(subject)] } as const;
  const settings = { environment: 'dev', isWhole: false, dialect: {} };
  for (const subject of ['sources', 'bundle-files', 'undecorated', 'record', 'merged', 'confirmed'] as const)
    runPasses({ builder: new Builder(), classes: new ClassIndex(), settings, subject }, [group]);
  expect(seen).toEqual(['sources', 'merged', 'confirmed']);
});
