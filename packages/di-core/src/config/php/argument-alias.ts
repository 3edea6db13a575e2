/** The id of the alias that autowires a type for one parameter name, which is taken in camel case. */
export function argumentAliasOf(type: string, name: string): string {
  const words = name.split(/[^a-zA-Z\d\x80-\uffff]+/);
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return `${type} $${joined.charAt(0).toLowerCase()}${joined.slice(1)}`;
}
