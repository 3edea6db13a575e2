/** Quoted text, which may run over several lines. */
export const QUOTED = /'[^']*(?:''[^']*)*'(?!')|"[^"\\]*(?:\\.[^"\\]*)*"/sy;

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
