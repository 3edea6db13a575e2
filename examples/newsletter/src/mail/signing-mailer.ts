import { AsDecorator } from '@di-explorer/core';
import type { Mail, Mailer } from './mailer.ts';

@AsDecorator<Mailer>({ priority: 10 })
export class SigningMailer implements Mailer {
  constructor(
    private readonly inner: Mailer,
    private readonly signature: string,
  ) {}

  send(mail: Mail): Promise<void> {
    return this.inner.send({ ...mail, body: `${mail.body}\n\n-- ${this.signature}` });
  }
}
