/** Writes data to stdout and resolves once it has all left. A reader that has gone (`| head`) is no error. */
export function writeOutput(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error && !isClosedPipe(error) ? reject(error) : resolve()));
  });
}

/** Writes one line for people to stderr. It may quote file names and ids, so control characters are spelled out. */
export function writeNotice(message: string): void {
  const line = message.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
  process.stderr.write(`${line}\n`);
}

/** Each write reports its own failure. Without a listener, the stream's error event would also crash the process. */
export function silenceStreamErrors(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
}

function isClosedPipe({ code }: NodeJS.ErrnoException): boolean {
  return code === 'EPIPE' || code === 'EOF' || code === 'ERR_STREAM_DESTROYED';
}
