// The generated container, which `npm run compile` writes.
import { createContainer } from '../generated/container.js';
import { listen } from './server.js';

await listen(createContainer());
