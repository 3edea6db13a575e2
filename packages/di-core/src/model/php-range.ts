/** The PHP versions that a project may run on, as PHP numbers them without the patch: 803 is 8.3. Both ends count. */
export interface PhpRange {
  least: number;
  most: number;
}

export const ANY_PHP: PhpRange = { least: 0, most: Infinity };

/** Reads a Composer constraint, such as '>=8.2 <8.4' or '^7.4 || ~8.1.0'. What is not understood allows any. */
export function parsePhpRange(constraint: string): PhpRange {
  const alternatives = constraint.split(/\|+/).map((alternative) => {
    const parts = [...alternative.matchAll(/([<>=^~!]*)\s*v?(\d+)(?:\.(\d+))?(\.\d+)?/g)].map(rangeOf);
    if (alternative.includes(' - ')) return spanning(parts);
    return { least: Math.max(0, ...parts.map(({ least }) => least)), most: Math.min(...parts.map(({ most }) => most)) };
  });
  return spanning(alternatives);
}

function spanning(ranges: readonly PhpRange[]): PhpRange {
  return { least: Math.min(...ranges.map(({ least }) => least)), most: Math.max(...ranges.map(({ most }) => most)) };
}

function rangeOf([, operator = '', major, minor, patch]: RegExpMatchArray): PhpRange {
  const version = Number(major) * 100 + Number(minor ?? 0);
  if (operator.startsWith('!')) return ANY_PHP;
  if (operator.startsWith('>')) return { least: version, most: Infinity };
  if (operator.startsWith('<'))
    return { least: 0, most: operator === '<' && !Number(patch?.slice(1)) ? version - 1 : version };
  const spansMinors = operator === '^' || minor === undefined || (operator === '~' && patch === undefined);
  return { least: version, most: spansMinors ? Number(major) * 100 + 99 : version };
}
