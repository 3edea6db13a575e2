import {
  declaredName,
  explainStep,
  type GraphIndex,
  PASS_GROUPS,
  type PassUse,
  passKind,
  shortClassName,
  summarisePass,
} from '@di-explorer/core/graph';
import { indent, section, table } from './layout.ts';
import { changeLines } from './life-text.ts';
import { paint, paintPhrase, paintPlace } from './style.ts';

const NAMED_IDS = 3;

/** Every pass that touched a service, in its group. The user's own are listed in any case. */
export function passListLines(index: GraphIndex, passes: readonly PassUse[]): string[] {
  return Object.entries(PASS_GROUPS)
    .flatMap(([group, title]) => {
      const members = passes.filter((pass) => pass.group === group);
      const listed = members.filter(({ touched, hasThrown }) => touched.length > 0 || hasThrown || group === 'own');
      const idle = members.length - listed.length;
      const rest = idle > 0 ? [paint(`${idle} more touched no service`, 'dim')] : [];
      return section(title, [...table(listed.map((pass) => rowOf(index, pass))), ...rest]);
    })
    .slice(1);
}

function rowOf(index: GraphIndex, pass: PassUse): string[] {
  const named =
    pass.touched.length <= NAMED_IDS ? pass.touched.map(({ id }) => paint(declaredName(index, id), 'cyan')) : [];
  const summary = [paint(summarisePass(pass)), named.join(', ')].filter(Boolean).join(': ');
  return [
    paint(String(pass.position).padStart(3), 'dim'),
    paint(shortClassName(pass.class)),
    paint(passKind(pass), 'dim'),
    pass.hasThrown ? `${paint('threw', 'bold', 'red')}; ${summary}` : summary,
  ];
}

/** Each service that one pass touched, with before and after. */
export function passLines(index: GraphIndex, pass: PassUse): string[] {
  const marks = [passKind(pass), pass.phase, `step ${pass.position}`, pass.package, pass.hasThrown && 'threw'].filter(
    Boolean,
  );
  const deeds = pass.touched.flatMap(({ id, steps }) =>
    steps.flatMap((step) => {
      const { text, changes } = explainStep(index, index.nodes.get(id) ?? { id, kind: 'service' }, step);
      return [`${paint(declaredName(index, id), 'cyan')}  ${paintPhrase(text)}`, ...indent(changeLines(changes))];
    }),
  );
  return [
    `${paint(pass.class, 'bold')}  ${paint(marks.join(' · '), 'dim')}`,
    ...indent([paintPlace(pass.source), paint(summarisePass(pass))].filter(Boolean)),
    ...section('What it did', deeds),
  ];
}
