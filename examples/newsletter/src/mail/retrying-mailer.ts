import { AsDecorator } from '@di-explorer/core';
import type { Mail, Mailer } from './mailer.ts';

/** The highest priority is innermost, so a second try is neither signed nor logged again. */
@AsDecorator<Mailer>({ priority: 20 })
export class RetryingMailer implements Mailer {
  constructor(private readonly inner: Mailer) {}

  send(mail: Mail): Promise<void> {
    return this.inner.send(mail).catch(() => this.inner.send(mail));
  }
}
