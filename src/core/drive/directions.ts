import type { Quantity } from '../sheet/entry';
import { isBevel, isFlexible, type ElementKind } from './elements';

/**
 * Each shaft has right-handed axes of its own: x along it from left to right, z up, y level toward the next shaft.
 * A spin of +1 turns about +x, which is clockwise as seen from the left end.
 */
export type Sign = 1 | -1;
export type Side = 0 | 1;

/** What decides the directions of a stage's forces. */
export interface Placement {
  readonly kind: ElementKind;
  /** Of the driving member's helix or thread, or of the left half of its chevrons: +1 is right. */
  readonly hand?: Sign;
  readonly isWormAbove?: boolean;
  /** The slow stage of a coaxial reducer runs back toward the first shaft's axis. */
  readonly runsBack?: boolean;
  /** An overhung bevel wheel faces the shaft's left end; one between bearings faces right. */
  readonly facesLeft?: boolean;
  /** Of an open drive's line of centres, from y toward z. */
  readonly angle?: Quantity;
}

/** From a shaft's axis toward the mate: along an axis, or along the line at `angle`. */
export type Toward = { readonly sign: Sign } & ({ readonly axis: 'y' | 'z' } | { readonly angle: Quantity });

export function times(...signs: Sign[]): Sign {
  return signs.filter((sign) => sign < 0).length % 2 ? -1 : 1;
}

export function towardMate(placement: Placement, side: Side): Toward {
  const outward: Sign = side ? -1 : 1;
  if (placement.angle) return { sign: outward, angle: placement.angle };
  if (placement.kind === 'worm') return { sign: times(outward, placement.isWormAbove ? -1 : 1), axis: 'z' };
  const isMirrored = placement.runsBack || (placement.facesLeft && side === 1);
  return { sign: times(outward, isMirrored ? -1 : 1), axis: 'y' };
}

export function spinAfter(placement: Placement, spin: Sign): Sign {
  const { kind, hand = 1 } = placement;
  if (kind === 'coupling' || isFlexible(kind)) return spin;
  if (kind === 'worm') return times(spin, hand, placement.isWormAbove ? 1 : -1);
  return placement.facesLeft ? spin : times(spin, -1);
}

/** The sign of the tangential force about +x: the load holds the driver back and the driver pushes the driven on. */
export function tangentialSign(side: Side, spin: Sign): Sign {
  return side ? spin : times(spin, -1);
}

/** The sign of the axial force along x, on a member that turns with `spin`. */
export function axialSign(placement: Placement, side: Side, spin: Sign): Sign {
  const { kind, hand = 1 } = placement;
  // A bevel gear is pushed away from the apex of its cone.
  if (isBevel(kind)) return side === 1 && placement.facesLeft ? 1 : -1;
  // The force is square to the helix. A helical wheel's hand is opposite to its pinion's; a worm wheel's is the same.
  const ownHand = side === 1 && kind !== 'worm' ? times(hand, -1) : hand;
  return times(-1, ownHand, tangentialSign(side, spin));
}
