export interface ModuleFunction {
  name: string;
  line: number;
  /** Its comment says that it implements a hook. */
  isDocumented: boolean;
  /** For the hook that reorders others: the words that it quotes, among which are those hooks. */
  strings?: string[];
}

/** The functions of a module's file that Drupal looks at. Its coding standard starts each at the start of a line. */
export function scanFunctions(text: string): ModuleFunction[] {
  const found: ModuleFunction[] = [];
  let [end, line] = [0, 1];
  for (const { index, 1: name = '' } of text.matchAll(/^function &?(\w+)\s*\(/gm)) {
    const passed = text.slice(end, index);
    const heading = passed.slice(passed.lastIndexOf('\n}') + 1);
    line += passed.split('\n').length - 1;
    end = index;
    if (/^#\[[\w\\]*(?:StopProceduralHookScan|ProceduralHookScanStop)/m.test(heading)) break;
    // It stands in for a method with `#[Hook]` on older versions.
    if (/^#\[[\w\\]*LegacyHook/m.test(heading)) continue;
    const body = name.endsWith('_module_implements_alter') ? text.slice(index, text.indexOf('\n}', index)) : undefined;
    const strings = body === undefined ? undefined : [...body.matchAll(/['"](\w+)['"]/g)].map(([, word = '']) => word);
    found.push({ name, line, isDocumented: /Implements hook_/i.test(heading), strings });
  }
  return found;
}
