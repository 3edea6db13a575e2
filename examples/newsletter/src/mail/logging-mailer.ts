import { AsDecorator, When } from '@di-explorer/core';
import type { Logger } from '../logger.ts';
import type { Mail, Mailer } from './mailer.ts';

@When('dev')
@AsDecorator<Mailer>()
export class LoggingMailer implements Mailer {
  constructor(
    private readonly inner: Mailer,
    private readonly logger: Logger,
  ) {}

  send(mail: Mail): Promise<void> {
    this.logger.info(`sending to ${mail.to}`);
    return this.inner.send(mail);
  }
}
