/** A warning that stands for many ends with their number. */
export function withRepeatCount(message: string, others: number): string {
  return `${message} The same holds in ${others} more places.`;
}

export function withoutRepeatCount(message: string): string {
  return message.replace(/ The same holds in \d+ more places\.$/, '');
}
