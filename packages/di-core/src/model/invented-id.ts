/** Ids that the compiler makes up start with a dot. So does the path in './src/mailer.ts#Mailer', which is no such id. */
export function isInventedId(id: string): boolean {
  return id.startsWith('.') && !id.startsWith('./') && !id.startsWith('../');
}
