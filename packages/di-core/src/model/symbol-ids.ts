/** `Symbol.for()` gives one symbol wherever it is called, so its key is enough to name it. */
export function registeredSymbolId(key: string): string {
  return `Symbol.for(${key})`;
}

/** `undefined` for a symbol that `Symbol()` made, which is named by the constant that holds it. */
export function idOfRegisteredSymbol(symbol: symbol): string | undefined {
  const key = Symbol.keyFor(symbol);
  return key === undefined ? undefined : registeredSymbolId(key);
}
