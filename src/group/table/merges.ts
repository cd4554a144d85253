export type Merge = readonly [top: number, left: number, bottom: number, right: number];

export function mergedCount(merges: readonly Merge[]): number {
  const span = (from: number, to: number): number => Math.abs(to - from) + 1;
  return merges.reduce((sum, [top, left, bottom, right]) => sum + span(top, bottom) * span(left, right), 0);
}
