import type { Quantity } from '../sheet/entry';
import type { Geometry as BevelGeometry } from './bevel/geometry';
import type { WheelBody as BevelWheel } from './bevel/wheel';
import type { Geometry as CylindricalGeometry } from './cylindrical/geometry';
import type { WheelBody as CylindricalWheel } from './cylindrical/wheel';
import type { Materials } from './gear/materials';
import type { Pair } from './gear/pair';
import type { Seat } from './stage';
import type { WormWheelBody } from './worm/construction';
import type { Geometry as WormGeometry } from './worm/geometry';
import type { Materials as WormMaterials } from './worm/materials';
import type { Sizing } from './worm/sizing';

/** What steel teeth are cut from, and how finely. */
export interface Cutting {
  readonly materials: Materials;
  readonly grade: Quantity;
  /** The roughness factor of the flanks. An open pair is calculated without one. */
  readonly ZR?: Quantity;
}

export interface CylindricalGearing extends Cutting {
  readonly kind: 'cylindrical';
  readonly geometry: CylindricalGeometry;
  readonly x: Pair<Quantity>;
  readonly wheel: CylindricalWheel;
}

export interface BevelGearing extends Cutting {
  readonly kind: 'bevel';
  readonly geometry: BevelGeometry;
  readonly wheel: BevelWheel;
}

export interface WormGearing {
  readonly kind: 'worm';
  readonly geometry: WormGeometry;
  readonly sizing: Sizing;
  readonly materials: WormMaterials;
  readonly grade: Quantity;
  readonly wheel: WormWheelBody & Seat;
}

/** A toothed pair with all that it takes to draw and to make it. */
export type Gearing = CylindricalGearing | BevelGearing | WormGearing;
