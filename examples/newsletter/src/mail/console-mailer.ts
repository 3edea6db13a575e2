import { AsAlias } from '@di-explorer/core';
import type { Mail, Mailer } from './mailer.ts';

@AsAlias<Mailer>()
export class ConsoleMailer implements Mailer {
  async send({ from, to, body }: Mail): Promise<void> {
    console.log(`From: ${from}\nTo: ${to}\n\n${body}\n`);
  }
}
