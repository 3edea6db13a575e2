import { ContainerBuilder } from '@di-explorer/core';
import type { Newsletter } from './newsletter/newsletter.ts';

const builder = new ContainerBuilder().load(new URL('../config/services.yaml', import.meta.url));
const container = await builder.compileAsync();

const newsletter = await container.getAsync<Newsletter>('newsletter');
await newsletter.send();
await container.dispose();
