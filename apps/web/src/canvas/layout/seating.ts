/** How strongly two nodes, named by their position, are tied. */
export interface Tie {
  from: number;
  to: number;
  weight: number;
}

const ROUNDS = 8;

/**
 * Orders nodes for a grid that is filled row by row, so that those with strong ties are neighbours and arrows tend to
 * point down. Swaps pairs while that helps; nodes without ties keep their order. Returns the node of each seat.
 */
export function seat(count: number, columns: number, ties: readonly Tie[]): number[] {
  const seats = Array.from({ length: count }, (_, node) => node);
  const tiesOf = seats.map((node) => ties.filter(({ from, to }) => from === node || to === node));

  function strain(node: number): number {
    let sum = 0;
    for (const { from, to, weight } of tiesOf[node] ?? []) {
      const [a, b] = [seats[from] ?? 0, seats[to] ?? 0];
      const [across, down] = [(b % columns) - (a % columns), Math.floor(b / columns) - Math.floor(a / columns)];
      const far = Math.max(Math.abs(across), Math.abs(down)) > 1;
      sum += weight * (Math.abs(across) + Math.abs(down) + (far ? 2 : 0) + (down < 0 ? 0.3 : 0));
    }
    return sum;
  }

  function swap(a: number, b: number): void {
    [seats[a], seats[b]] = [seats[b] ?? b, seats[a] ?? a];
  }

  for (let round = 0, improved = true; improved && round < ROUNDS; round++) {
    improved = false;
    for (let a = 0; a < count; a++) {
      for (let b = a + 1; b < count; b++) {
        const before = strain(a) + strain(b);
        swap(a, b);
        if (strain(a) + strain(b) < before - 1e-9) improved = true;
        else swap(a, b);
      }
    }
  }
  return seats.map((_, place) => seats.indexOf(place));
}
