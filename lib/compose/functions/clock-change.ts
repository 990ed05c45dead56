/**
 * Returns a test of whether the timers were replaced since it was last asked, as fake timers are
 * between two tests. A timer of the old clock may never fire, so nothing must wait for it.
 */
export function watchClock(): () => boolean {
  let clock = setTimeout;
  return () => {
    const changed = clock !== setTimeout;
    clock = setTimeout;
    return changed;
  };
}
