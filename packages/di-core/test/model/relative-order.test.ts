import { describe, expect, it } from 'vitest';
import { describeConflict, type Orderable, orderRelatively } from '../../src/model/relative-order.ts';

const item = (id: string, priority: number | null = null, more: Partial<Orderable> = {}) => ({ id, priority, ...more });
const order = (...items: Orderable[]) => [...orderRelatively(items).placed].map(([{ id }, rank]) => `${id} ${rank}`);

function refusal(...items: Orderable[]) {
  const { conflict } = orderRelatively(items);
  return conflict && describeConflict(conflict, { subject: 'them', before: 'before', after: 'after' }).message;
}

describe('ordering by before and after', () => {
  it('follows the priorities, and then the given order', () => {
    expect(order(item('a'), item('b', 5), item('c', -5), item('d', 0))).toEqual(['b 5', 'a 0', 'd 0', 'c -5']);
  });

  it('pulls forward only what has to come first', () => {
    expect(order(item('a'), item('b'), item('c', null, { before: ['a'] }))).toEqual(['c 0', 'a 0', 'b 0']);
    expect(order(item('a', null, { after: ['c'] }), item('b'), item('c'))).toEqual(['c 0', 'a 0', 'b 0']);
  });

  it('gives an item without a priority the one nearest to 0 that fits, through others like it', () => {
    const between = item('x', null, { after: ['a'], before: ['b'] });
    expect(order(item('a', 10), item('b', 5), between)).toEqual(['a 10', 'x 5', 'b 5']);
    const row = [item('y', null, { after: ['x'] }), item('x', null, { after: ['a'] }), item('a', -3)];
    expect(order(...row)).toEqual(['a -3', 'x -3', 'y -3']);
  });

  it('takes a name as an id before it takes it as a class, and passes over unknown names and its own', () => {
    const asker = item('c', null, { before: ['Store', 'absent', 'c'] });
    expect(order(item('a', null, { knownAs: ['Store'] }), asker)).toEqual(['c 0', 'a 0']);
    expect(order(item('a', null, { knownAs: ['Store'] }), item('Store'), asker)).toEqual(['a 0', 'c 0', 'Store 0']);
  });

  it('refuses a circle, a stated priority that disagrees, and bounds that leave no room', () => {
    expect(refusal(item('a', null, { after: ['b'] }), item('b', null, { after: ['a'] }))).toMatch(/a → b → a/);
    expect(refusal(item('a', 10), item('b', 0, { before: ['a'] }))).toMatch(/"b" asks to be before "a".*\(0 and 10\)/);
    expect(refusal(item('a', 10), item('b', 5), item('x', null, { before: ['a'], after: ['b'] }))).toMatch(
      /"x" needs a priority of at least 10 .* at most 5/,
    );
  });

  it('orders a long row', () => {
    const row = Array.from({ length: 20_000 }, (_, at) => item(`s${at}`, null, { after: [`s${at + 1}`] }));
    expect([...orderRelatively(row).placed.keys()]).toEqual(row.toReversed());
  });
});
