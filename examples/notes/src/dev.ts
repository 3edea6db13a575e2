// The live container, which reads the config and the classes at each start.
import { ContainerBuilder } from 'di-explorer';
import { listen } from './server.js';

await listen(await new ContainerBuilder().load('config/services.yaml').compileAsync());
