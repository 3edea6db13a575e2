/** What the library records and no evaluation reads. How a function returns is `type` and `byref` too, told by the owner. */
const UNREAD = new Set(
  `errors comments tokens raw shortForm isDoubleQuote unicode curly syntax nullable readonly require mode directives
  withBrackets isStatic visibility isAnonymous attrGroups hooks flagsSet`.split(/\s+/),
);
const FUNCTIONS = new Set(['function', 'method', 'closure', 'arrowfunc']);
/** Parts of a statement or a function. Nothing asks for their kind or their place. */
const PARTS = new Set(['parameter', 'matcharm', 'case', 'catch', 'useitem']);

const isEmpty = (value) => !value || (Array.isArray(value) && value.length === 0);

/** The library places a node by its first parenthesis or after it, and `$list[]`, `instanceof`, `&$name` and `$a->b::c` oddly. */
function hasVaguePlace(node): boolean {
  if (node.type === 'instanceof' || (node.kind === 'variable' && node.byref)) return true;
  if (node.kind === 'staticlookup' && node.what.what) return true;
  if (node.parenthesizedExpression || (node.kind === 'offsetlookup' && !node.offset)) return true;
  const first = node.kind === 'unary' ? undefined : (node.left ?? node.test ?? node.what ?? node.expression);
  return first?.kind !== undefined && !/^(?:if|while|do|switch|new|throw)$/.test(node.kind) && hasVaguePlace(first);
}

/** Where the tree of the plain parser differs from the library's; `undefined` where an evaluation cannot tell them apart. */
export function treeDifference(ours, theirs, path = ''): string | undefined {
  if (isEmpty(ours) && isEmpty(theirs)) return undefined;
  if (typeof ours !== 'object' || typeof theirs !== 'object' || !ours || !theirs) {
    return ours === theirs ? undefined : `${path}: ${JSON.stringify(ours)} for ${JSON.stringify(theirs)}`.slice(0, 300);
  }
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const isUnread =
      UNREAD.has(key) ||
      ((key === 'type' || key === 'byref') && FUNCTIONS.has(theirs.kind)) ||
      (key === 'name' && theirs.kind === 'class') ||
      (key === 'kind' &&
        (PARTS.has(theirs.kind) || theirs.children?.every(({ kind }) => kind === 'case')) &&
        !ours.kind);
    if (isUnread || (key === 'loc' && (!ours.loc || !theirs.loc || hasVaguePlace(ours)))) continue;
    const place = ({ line, column }) => `${line}:${column}`;
    const sides = key === 'loc' ? [place(ours.loc), place(theirs.loc)] : [ours[key], theirs[key]];
    const difference = treeDifference(sides[0], sides[1], `${path} ${theirs.kind ?? ''}.${key}`);
    if (difference) return difference;
  }
  return undefined;
}
