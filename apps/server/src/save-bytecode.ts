// The build's last step. V8 compiles a function when it is first called, so the bytecode is saved after a real run.
import { join } from 'node:path';
import { loadCli } from './cached-cli.ts';
import { EXAMPLES_FOLDER } from './package-paths.ts';

const cli = loadCli();
void cli.run(['graph', join(EXAMPLES_FOLDER, 'shop')]).then(cli.saveBytecode);
