/** Made at first use: loading the locale would slow the start of every command. */
let numbers: Intl.NumberFormat | undefined;

export function formatCount(count: number): string {
  numbers ??= new Intl.NumberFormat('en');
  return numbers.format(count);
}

/** "1 service", "2,861 services". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
