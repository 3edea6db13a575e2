import { describe, expect, it } from 'vitest';
import { explainHistory } from '../../../src/graph/explain/history.ts';
import { explainService } from '../../../src/graph/explain/notes.ts';
import { phraseText } from '../../../src/graph/explain/phrase.ts';
import { GraphIndex } from '../../../src/graph/graph-index.ts';
import { indexOf } from '../../support/index-of.ts';

const noteOn = (index, id, topic) => {
  const note = explainService(index, id).find((candidate) => candidate.topic === topic);
  return note && phraseText(note.text);
};

describe('decoration', () => {
  const config = `
services:
  mailer: {class: App\\Smtp, tags: [app.transport], deprecated: {package: app, version: '1.0'}}
  retry: {class: App\\Retry, decorates: mailer, decoration_priority: 1, arguments: ['@.inner']}
  log: {class: App\\Log, decorates: mailer, arguments: ['@.inner']}
  alerts: {class: App\\Alerts, arguments: ['@retry.inner']}
`;

  it('explains each id that it made or changed', () => {
    const index = indexOf(config);
    expect(noteOn(index, 'retry.inner', 'renamed')).toContain('declared as mailer');
    expect(noteOn(index, 'log.inner', 'renamed')).toContain('That layer is retry');
    expect(noteOn(index, 'mailer', 'decorated')).toContain('outermost decorator, log (class Log)');
  });

  it('follows a tag from the original to the outermost decorator', () => {
    const index = indexOf(config);
    expect(noteOn(index, 'mailer', 'moved-tags')).toContain('moved app.transport to the outermost decorator, log');
    expect(noteOn(index, 'log', 'moved-tags')).toContain('app.transport moved here from mailer');
  });

  it('warns the consumer that bypasses it, and no layer', () => {
    const index = indexOf(config);
    expect(noteOn(index, 'alerts', 'bypass')).toContain('skips 2 layers');
    expect(noteOn(index, 'log', 'bypass')).toBeUndefined();
  });

  it('notes a deprecated layer on the decorators around it', () => {
    expect(noteOn(indexOf(config), 'log', 'deprecated-layer')).toContain('builds mailer');
  });
});

describe('a replaced definition', () => {
  it('lists what changed, and not what merely got resolved', () => {
    const index = indexOf({
      'a.yaml': "parameters: {host: h}\nservices: {mailer: {class: App\\Smtp, arguments: [['%host%'], 25], tags: [t]}}",
      'b.yaml': "services: {mailer: {class: App\\Fake, arguments: [['%host%'], 1025]}}",
    });
    expect(explainHistory(index, 'mailer')[0].changes).toEqual([
      { field: 'class', before: 'App\\Smtp', after: 'App\\Fake' },
      { field: 'argument 1', before: '25', after: '1025' },
      { field: 'tag t', before: 't', after: undefined },
    ]);
    expect(noteOn(index, 'mailer', 'replaced')).toBe(
      'A later definition (b.yaml:1) overwrote the earlier one (a.yaml:2). Nothing is merged, so it lost tag t. ' +
        'This assumes that all these files load, in the order of their paths. The input does not say.',
    );
  });
});

describe('a listener', () => {
  const listener = (event) => `{class: App\\L, tags: [{name: kernel.event_listener, event: ${event}}]}`;

  it('runs twice when two services of its class listen to one event', () => {
    const index = indexOf(`services: {a: ${listener('x')}, b: ${listener('x')}, c: ${listener('z')}}`);
    expect(noteOn(index, 'a', 'registered-twice')).toContain('Both carry kernel.event_listener, so it runs twice');
    expect(noteOn(index, 'c', 'registered-twice')).toBeUndefined();
  });

  it('runs twice when it is tagged twice', () => {
    const tag = '{name: kernel.event_listener, event: x}';
    const index = indexOf(`services: {a: {class: App\\L, tags: [${tag}, ${tag}]}}`);
    expect(noteOn(index, 'a', 'registered-twice')).toContain('carries kernel.event_listener twice');
  });
});

it('an id says where the condition stands that it depends on', () => {
  const { graph } = indexOf('services: { a: { class: A } }');
  const conditional = { source: { file: 'Extension.php', line: 3 }, text: '$debug' };
  const index = new GraphIndex({ ...graph, nodes: graph.nodes.map((node) => ({ ...node, conditional })) });
  expect(phraseText(explainService(index, 'a')[0].text)).toContain('depends on $debug (Extension.php:3)');
});

it('a pass that may change a service in several places is named once', () => {
  const { graph } = indexOf('services: { a: { class: A } }');
  const alteredBy = [3, 4].map((line) => ({ by: 'App\\Pass', source: { file: 'Pass.php', line } }));
  const index = new GraphIndex({ ...graph, nodes: graph.nodes.map((node) => ({ ...node, alteredBy })) });
  expect(noteOn(index, 'a', 'altered')).toContain('what Pass (Pass.php:3) may do to it');
});
