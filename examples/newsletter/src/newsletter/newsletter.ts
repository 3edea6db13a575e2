import type { Autowire, AutowireIterator, Lazy } from '@di-explorer/core';
import type { Mailer } from '../mail/mailer.ts';
import type { Subscribers } from '../subscribers/subscribers.ts';
import type { Section } from './section.ts';

export class Newsletter {
  constructor(
    private readonly subscribers: Subscribers,
    private readonly mailer: Lazy<Mailer>,
    private readonly sections: AutowireIterator<Section, 'newsletter.section'>,
    private readonly sender: Autowire<string, { param: 'newsletter.sender' }>,
  ) {}

  async send(): Promise<void> {
    const body = [...this.sections].map((section) => section.render()).join('\n\n');
    for (const to of this.subscribers.addresses) await this.mailer.send({ from: this.sender, to, body });
  }
}
