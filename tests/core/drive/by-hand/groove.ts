/** Across a gear's teeth and the groove of a herringbone. */
export const rimWidth = (pair, i) => pair.take(`b${i}`) + (pair.has('groove') ? pair.take('groove') : 0);

/** The least diameter that is cut into a gear. */
export const coreDiameter = (pair, i) => pair.take(pair.has('groove') ? `grooveDiameter${i}` : `df${i}`);

/** The groove is 10 to 15 modules wide, and half a module deeper than the teeth. */
export function groove(pair, m) {
  const least = pair.is('grooveMin', pair.within('grooveFactor', 10, 15) * m);
  pair.is('groove', 2 * Math.ceil(least / 2));
  for (const i of [1, 2]) {
    const floor = pair.is(`grooveDiameterMax${i}`, pair.take(`df${i}`) - m / 2);
    pair.within(`grooveDiameter${i}`, floor - 1, floor);
    pair.is(`rimWidth${i}`, rimWidth(pair, i));
  }
}
