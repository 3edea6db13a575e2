// What a full parse of an app's classes costs, which is why the product scans their declarations instead.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Parser from 'php-parser';

const folder = join(process.argv[2], 'src');
const parser = new Parser({ ast: { withPositions: true } });
const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.php'));
for (const name of files) parser.parseCode(readFileSync(join(folder, name), 'utf8'), name);
