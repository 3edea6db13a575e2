// The rows of the benchmark's table. A target is its wording, and whether it is met.

export const usageText = ({ seconds, cpu, megabytes }) =>
  `${seconds.toFixed(2)} s (CPU ${cpu.toFixed(2)} s), ${Math.round(megabytes)} MB`;

export const ratio = (name, value, limit) => [`${value.toPrecision(2)} × ${name} (≤ ${limit})`, value <= limit];

export const under = (value, limit, unit) => [`< ${limit} ${unit}`, value < limit];

export function printRow(work, ours, peer, ...targets) {
  const verdicts = targets.map(([text, isMet]) => `${text}: ${isMet ? 'met' : 'MISSED'}`);
  console.log(`| ${work} | ${ours} | ${peer} | ${verdicts.join('; ')} |`);
}
