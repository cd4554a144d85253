import { bearingCatalog } from '../../catalog/bearings';
import { normalSizes } from '../../catalog/normal-sizes';
import { fitBore } from '../../couplings/select';
import {
  bearingSeatBehind,
  bearingSeatBelow,
  bearingShoulder,
  diameterByTorque,
  floorOf,
  thickestByTorque,
  wheelSeat,
  type DiameterFloors,
  type Floor,
  type ShaftRole,
  type WheelSeat,
} from '../../shafts/diameters';
import type { Quantity } from '../../sheet/entry';
import { roundTo } from '../../sheet/read-table';
import type { RoundingOptions, Sheet } from '../../sheet/sheet';
import { rowNamed } from '../../sheet/table';
import { evaluate, largest } from '../../sheet/term';
import { isCylindrical } from '../elements';
import type { DriveContext } from '../stages';
import { couplingOptions } from './coupling-kind';
import { isCoupling, memberSheet, type LoadedShaft, type Member } from './members';

export interface ShaftFloors extends DiameterFloors {
  readonly end1?: Floor;
  readonly end2?: Floor;
  /** A worm's thrust would need a much thicker shaft of one bearing, so two share it. */
  readonly isPaired?: boolean;
  /** The shaft is as thick as its bearings allow and still tires, so its surface is rolled. */
  readonly isRolled?: boolean;
}

export interface Diameters {
  /** By the part's index less one; absent where the shaft has no outer end. */
  readonly ends: readonly (Quantity | undefined)[];
  readonly dBearing: Quantity;
  readonly dShoulder: Quantity;
  readonly wheel?: WheelSeat;
}

export interface EndInputs {
  readonly floors: ShaftFloors;
  /** What the next shaft needs of a coupling that the two share. */
  readonly nextFloors: ShaftFloors;
  /** The shaft end on the other side of a coupling at this shaft's left. */
  readonly coupledTo: Quantity;
}

/** A shaft whose outer ends are settled, and with them its couplings. */
export interface EndedShaft extends LoadedShaft {
  readonly dMin: Quantity;
  readonly ends: Diameters['ends'];
}

/** From here on the normal sizes are whole. */
const THINNEST_WHOLE_END = 12;

function endRounding(sheet: Sheet, floor: Floor | undefined, least: Quantity): RoundingOptions {
  const isTooThin = sheet.conventions.wholeSizes && !floor && least.value < THINNEST_WHOLE_END;
  return isTooThin
    ? { atLeast: THINNEST_WHOLE_END, note: sheet.say('notes.thinnestEnd') }
    : floorOf(sheet, floor, least);
}

function torqueRole({ role }: LoadedShaft): ShaftRole {
  return role === 'counter' || role === 'machine' ? 'output' : role;
}

/** Whether the usual steps up from an end this thick would rise over the roots of the shaft's pinion. */
function crowdsPinion({ sheet, members: [, { link, teeth }], role }: LoadedShaft, dEnd: number): boolean {
  if (sheet.conventions.pinionTeeth !== 'clear' || role === 'counter' || role === 'output') return false;
  return isCylindrical(link?.element.kind) && (teeth?.rootDiameter.value ?? NaN) < 1.25 * (dEnd + 10);
}

function endDiameter(
  context: DriveContext,
  shaft: LoadedShaft,
  member: Member,
  dMin: Quantity,
  inputs: EndInputs,
): Quantity {
  const sheet = memberSheet(shaft.sheet, member);
  const floor = member.index === 1 ? inputs.floors.end1 : inputs.floors.end2;
  if (!member.link || !isCoupling(member))
    return sheet.roundUp('dEnd', dMin, normalSizes, endRounding(sheet, floor, dMin));
  const other = member.index === 1 ? inputs.coupledTo : undefined;
  const least = other && shaft.number === 1 ? sheet.formula('dEndMin', 'mm')`max(${dMin}, 0.8 * ${other})` : dMin;
  const mate = other ? undefined : inputs.nextFloors.end1;
  const highest =
    mate && mate.size > (floor?.size ?? 0) ? { size: mate.size, reason: sheet.say('raisedFor.mate') } : floor;
  const raised = highest?.size ?? 0;
  const { T, n } = member.link.before;
  const need = { T: T.value, n: n.value, leastBore: Math.max(least.value, raised), otherBore: other?.value };
  const listed = fitBore(couplingOptions(context, member.link), need) ?? NaN;

  if (sheet.conventions.couplingBore === 'rebored') {
    // A slow shaft keeps a listed bore that the rule by torque allows: it will need that thickness for the bending.
    const isFast = shaft.number === 1 || shaft.role === 'input';
    const most = isFast ? least : largest([thickestByTorque(shaft.row.T, torqueRole(shaft)), least]);
    const own = roundTo(Math.max(evaluate(most), raised, THINNEST_WHOLE_END), normalSizes, 'up') ?? NaN;
    if (own < listed) {
      const source = isFast ? least : sheet.formula('dEndMost', 'mm')`${most}`;
      const note = sheet.say('notes.rebored', { listed });
      return sheet.roundUp('dEnd', source, normalSizes, {
        atLeast: own,
        note,
        ...(raised > source.value ? floorOf(sheet, highest && { ...highest, size: own }, source) : {}),
      });
    }
  }
  return sheet.choose('dEnd', 'mm', listed, {
    basis: other ? [least, T, other] : [least, T],
    options: normalSizes.values,
    note:
      highest && raised > least.value
        ? sheet.say('notes.raisedBore', { least, reason: highest.reason })
        : sheet.say('notes.couplingBore', { least }),
    fault: sheet.say('problems.noCoupling', { T, n, least }),
  });
}

export function chooseEnds(context: DriveContext, shaft: LoadedShaft, inputs: EndInputs): EndedShaft {
  const { sheet, members, row } = shaft;
  const role = torqueRole(shaft);
  sheet.heading('diameters');
  const hasShortHub = members.some((member) => member.mount === 'end' && !isCoupling(member));
  const takesMore = hasShortHub && !crowdsPinion(shaft, evaluate(thickestByTorque(row.T, role)));
  const dMin = diameterByTorque(sheet, row.T, role, takesMore);
  const ends = members.map((member) =>
    member.mount === 'end' ? endDiameter(context, shaft, member, dMin, inputs) : undefined,
  );
  return { dMin, ends, ...shaft };
}

/** `faster` is the bearing seat of the shaft before this one in the same housing. */
export function chooseSeats(
  context: DriveContext,
  shaft: EndedShaft,
  floors: DiameterFloors,
  faster?: Quantity,
): Diameters {
  const { sheet, members, dMin, ends } = shaft;
  const [thickestEnd] = ends.filter((end) => end !== undefined).toSorted((a, b) => b.value - a.value);
  const pin = sheet.ledger.pins.get(sheet.idOf('bearing'));
  const bore = rowNamed(bearingCatalog(context.settings.bearingEdition), pin)?.d;
  const rules = {
    bearing: floors.bearing,
    faster: sheet.conventions.bearingSeats === 'graded' ? faster : undefined,
    // A bearing that would not pass over the end leaves the seat as it is, and fails the check of its bore.
    bore: bore && bore >= (thickestEnd?.value ?? 0) ? bore : undefined,
    isSlim: thickestEnd && crowdsPinion(shaft, thickestEnd.value),
  };
  const dBearing = thickestEnd ? bearingSeatBehind(sheet, thickestEnd, rules) : bearingSeatBelow(sheet, dMin, rules);
  const dShoulder = bearingShoulder(sheet, dBearing, rules);
  const hasSeat = members.some((member) => member.mount === 'seat');
  const wheel = hasSeat ? wheelSeat(sheet, thickestEnd ? dShoulder : largest([dShoulder, dMin]), floors) : undefined;
  return { ends, dBearing, dShoulder, wheel };
}
