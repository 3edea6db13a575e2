// The build's last step.
import { saveBytecode } from './cached-cli.ts';

saveBytecode();
