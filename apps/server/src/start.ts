// `npm start`: the command, run from the folder where the user typed it, with the examples as its default.
import { run } from './cli/run.ts';
import { EXAMPLES_FOLDER } from './package-paths.ts';

process.chdir(process.env.INIT_CWD ?? '.');
process.exitCode = await run(process.argv.slice(2), [EXAMPLES_FOLDER]);
