const SHORTEST_SAMPLE_MS = 3;
/** A sample spans at least this many ticks, so that one tick more or less is under 3% of it. */
export const TICKS_PER_SAMPLE = 40;

export type Clock = () => number;

/** How long a sample must last on a clock. */
export function sampleMsOf(now: Clock): number {
  return Math.max(SHORTEST_SAMPLE_MS, TICKS_PER_SAMPLE * tickOf(now));
}

/** The smallest step that a clock shows. */
export function tickOf(now: Clock): number {
  let tick = Infinity;
  for (let i = 0; i < 3; i++) {
    const start = now();
    let end = now();
    while (end === start) end = now();
    tick = Math.min(tick, end - start);
  }
  return tick;
}
