/** `npm test` checks each kind of thing once. With SWEEP=full, which `.ci/run` sets, it checks every one. */
export const isFullSweep = process.env.SWEEP === 'full';

/** A count or a list by the depth of the run: `byDepth(20, 400)`, `byDepth([presets[0]], presets)`. */
export const byDepth = (quick, full) => (isFullSweep ? full : quick);
