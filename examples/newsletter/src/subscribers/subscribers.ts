import type { Logger } from '../logger.ts';

/** Stands for a database: it opens asynchronously, and has to be closed. */
export class Subscribers {
  private constructor(
    readonly addresses: readonly string[],
    private readonly logger: Logger,
  ) {}

  static async open(addresses: string[], logger: Logger): Promise<Subscribers> {
    logger.info('subscribers opened');
    return new Subscribers(addresses, logger);
  }

  dispose(): void {
    this.logger.info('subscribers closed');
  }
}
