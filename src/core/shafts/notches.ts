import type { Quantity, Value } from '../sheet/entry';
import type { Sheet } from '../sheet/sheet';
import { largest, term, type Operand } from '../sheet/term';
import {
  filletCases,
  filletFactors,
  filletNames,
  fitFactors,
  grooveFactors,
  sizeFactor,
  strengtheningFactors,
  surfaceFactor,
  type Groove,
} from './fatigue-tables';
import type { ShaftMaterial } from './material';

/** Above this tensile strength a steel feels its surface more. */
const STRONG_STEEL = 700;

export interface Fillet {
  readonly largerDiameter: Quantity;
  readonly radius: Quantity;
}

/** What concentrates stress in a section. With none of them the section is smooth. */
export interface Notches {
  readonly shape?: Groove | Fillet;
  readonly pressFit?: boolean;
}

export type Stress = 'bending' | 'torsion';

/** The table has few rows: this is the next higher step, and in it the nearest radius. */
function filletRow(sheet: Sheet, d: Quantity, { largerDiameter, radius }: Fillet): Value {
  const height = sheet.formula('stepOverRadius')`(${largerDiameter} - ${d}) / (2 * ${radius})`;
  const sharpness = sheet.formula('radiusOverDiameter')`${radius} / ${d}`;
  const group = filletCases.find(([step]) => step >= height.value)?.[0] ?? 5;
  const miss = (hundredths: number): number => Math.abs(hundredths - 100 * sharpness.value);
  const [nearest] = filletCases.filter(([step]) => step === group).toSorted((a, b) => miss(a[1]) - miss(b[1]));
  return sheet.select('filletCase', filletNames, nearest?.join('-'), {
    labels: 'shaft:options.filletCase',
    basis: [height, sharpness],
    note: sheet.say('notes.filletCase'),
  });
}

/** Writes what the section's notches share, and returns the writer of KσD or KτD. */
export function enduranceReduction(
  sheet: Sheet,
  d: Quantity,
  { shape, pressFit }: Notches,
  material: ShaftMaterial,
): (stress: Stress) => Quantity {
  const { sigmaU, steel, strengthening } = material;
  const isCut = shape === 'teeth' || shape === 'thread';
  const roughness = sheet.choose('roughness', 'um', isCut ? 1.6 : 0.8, {
    range: [0.2, 3.2],
    note: sheet.say('notes.roughness'),
  });
  const row = typeof shape === 'object' ? filletRow(sheet, d, shape) : shape;
  const shapeTables = typeof shape === 'object' ? filletFactors : grooveFactors;
  return (stress) => {
    const sign = stress === 'bending' ? 'Sigma' : 'Tau';
    const ratios: Operand[] = [];
    if (row || !pressFit) {
      const sizeRow = stress === 'bending' && !steel.row?.isAlloy ? 'carbonBending' : 'other';
      const size = sheet.lookup(`Kd${sign}`, '', sizeFactor, [sizeRow, d], { basis: [steel] });
      const factor = row ? sheet.lookup(`K${sign}`, '', shapeTables[stress], [row, sigmaU]) : 1;
      ratios.push(term`${factor} / ${size}`);
    }
    if (pressFit) ratios.push(sheet.lookup(`fit${sign}`, '', fitFactors[stress], [d, sigmaU]));
    const surfaceRow = stress + (sigmaU.value > STRONG_STEEL ? 'Strong' : 'Soft');
    const surface = sheet.lookup(`KF${sign}`, '', surfaceFactor, [surfaceRow, roughness], { basis: [sigmaU] });
    const plain = term`${largest(ratios)} + 1 / ${surface} - 1`;
    if (strengthening.value === 'none') return sheet.formula(`K${sign}D`, '', { basis: [strengthening] })`${plain}`;
    const table = strengtheningFactors[row || pressFit ? 'notched' : 'smooth'];
    const KV = sheet.lookup(`KV${sign}`, '', table, [strengthening, d], { label: 'KV' });
    return sheet.formula(`K${sign}D`)`${plain} / ${KV}`;
  };
}
