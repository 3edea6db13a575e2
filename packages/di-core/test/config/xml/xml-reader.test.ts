import { expect, it } from 'vitest';
import { argumentsOf, compileFiles, nodeOf, problemsOf } from '../../support/projects.ts';

const compile = (content: string, version = '7.4') =>
  compileFiles({
    'composer.lock': JSON.stringify({ packages: [{ name: 'symfony/dependency-injection', version }] }),
    'config/services.xml': `<container xmlns="http://symfony.com/schema/dic/services"><services><service id="a" class="A">${content}</service></services></container>`,
  });

it('reads a number as octal only where it has a single leading zero', () => {
  const written = ['007', '017', '-010', '00', '019'].map((text) => `<argument>${text}</argument>`);
  expect(argumentsOf(compile(written.join('')), 'a')).toEqual(['007', 15, -8, 0, '019']);
});

it('decodes a binary key, since Symfony 7.2', () => {
  const content = '<argument type="collection"><argument key-type="binary" key="aGk=">1</argument></argument>';
  expect(argumentsOf(compile(content), 'a')).toMatchObject([{ items: [{ key: 'hi', value: 1 }] }]);
  expect(problemsOf(compile(content, '7.1'))).toEqual(['error invalid-config config/services.xml:1']);
});

it('takes tag attributes that are named 0, 1, … for a list', () => {
  const items = '<attribute name="0">x</attribute><attribute name="1">y</attribute>';
  const graph = compile(`<tag name="t"><attribute name="all">${items}</attribute></tag>`);
  expect(nodeOf(graph, 'a').tags?.[0]?.attributes).toEqual({ all: ['x', 'y'] });
});
