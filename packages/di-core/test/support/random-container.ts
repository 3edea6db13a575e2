import fc from 'fast-check';

/** Small containers over a few ids, so that parents, aliases and decorators often meet. Many are broken. */
const IDS = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
const id = fc.constantFrom(...IDS);
const sometimes = (arbitrary, weight = 3) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight }, { arbitrary, weight: 1 });

const text = fc.constantFrom('plain', 'two words', 'é & <b>', "it's", '@at', '12', 'true', '100%%', '%p%', 'x-%p%', '');
const reference = fc.record({ ref: id, onInvalid: sometimes(fc.constantFrom('ignore', 'ignore_uninitialized')) });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, fc.integer({ min: -9, max: 99 }), fc.boolean(), fc.constant(null), fc.constant(1.5)),
    reference,
    fc.record({ tagged: fc.constantFrom('t', 'u') }),
    fc.array(tie('value'), { maxLength: 2 }),
  ),
}));
const values = fc.array(value, { maxLength: 2 });
const priority = fc.integer({ min: -1, max: 1 });

const service = fc.record({
  class: fc.constantFrom('App\\One', 'App\\Two'),
  public: sometimes(fc.boolean(), 1),
  abstract: sometimes(fc.constant(true), 8),
  lazy: sometimes(fc.constant(true), 8),
  shared: sometimes(fc.constant(false), 8),
  parent: sometimes(id),
  decorates: sometimes(fc.record({ id, priority }), 2),
  arguments: values,
  calls: fc.array(fc.record({ method: fc.constantFrom('setA', 'setB'), arguments: values }), { maxLength: 2 }),
  tags: fc.array(fc.record({ name: fc.constantFrom('t', 'u'), priority }), { maxLength: 2 }),
});
const alias = fc.record({ alias: id, public: fc.boolean() });

/** A list of `[id, declaration]`. */
export const randomContainer = fc
  .uniqueArray(fc.tuple(id, fc.oneof({ arbitrary: service, weight: 4 }, { arbitrary: alias, weight: 1 })), {
    selector: ([name]) => name,
    minLength: 3,
  })
  .map((entries) => JSON.parse(JSON.stringify(entries)));
