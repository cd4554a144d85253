import type { ReadInputs } from '../calculator';
import type { Quantity, Trial, Value } from '../sheet/entry';
import { readGrid } from '../sheet/read-table';
import type { Sheet } from '../sheet/sheet';
import { term, type Operand } from '../sheet/term';
import type { DriveStageLoad, Surroundings } from '../transmissions/stage';
import { startsByRatio } from '../transmissions/worm/tables';
import type { Assignment } from './assignment';
import { axialSign, spinAfter, times, type Placement, type Sign } from './directions';
import { isBevel, isClosed, isTransmission, type Element } from './elements';
import { hands, placementForm, stageForm } from './forms';
import type { Kinematics } from './kinematics/kinematics';
import { ShaftTable, type ShaftRow } from './kinematics/shaft-table';
import type { Stage } from './kinematics/spread';
import type { Settings } from './settings';
import { gearPosition, type DriveShaft, type Topology } from './topology';
import { transmissions, type StageDesign } from './transmissions';

/** What the layout has demanded of a stage in earlier trials. */
export interface StageFloors {
  readonly leastSize?: number;
  readonly leastQ?: number;
  /** The slow stage of a coaxial reducer takes the fast one's centre distance. */
  readonly sharesAw?: boolean;
  /** The slow stage's centre distance, where the fast one's own rounding misses it. */
  readonly matchedAw?: number;
  readonly mostModule?: number;
  /** What the stages after an open drive really gave, where that missed the output speed. */
  readonly laterRatio?: number;
  readonly rejected?: readonly Trial[];
}

export interface DriveContext {
  readonly root: Sheet;
  readonly read: ReadInputs;
  readonly topology: Topology;
  readonly assignment: Assignment;
  readonly settings: Settings;
  /** From the gears' faces to the walls, where the oil needs a wider bath than the usual gap gives. */
  readonly sideGap?: number;
}

/** An element with all that its shafts need of it. */
export interface Link {
  readonly element: Element;
  readonly placement: Placement;
  /** The steps that settle the directions of its forces. */
  readonly directedBy: readonly Value[];
  /** Absent for a coupling. */
  readonly design?: StageDesign;
  readonly before: ShaftRow;
  readonly after: ShaftRow;
  readonly spinAfter: Sign;
}

function recordPlacement(
  sheet: Sheet,
  { read, topology }: DriveContext,
  shaft: DriveShaft,
  spin: Sign,
  previous: Link | undefined,
): Pick<Link, 'placement' | 'directedBy'> {
  const { input: element } = shaft;
  const { kind } = element;
  const wishes = read(placementForm(element));
  const placement: Placement = {
    kind,
    isWormAbove: wishes.wormPosition === 'above',
    runsBack: topology.isCoaxial && element === topology.closed[1],
    facesLeft: isBevel(kind) && shaft.mounts[0] === 'end',
  };
  if (kind === 'helical' || kind === 'worm') {
    const mate = previous?.design && 'members' in previous.design ? previous.design.members[1] : undefined;
    const thrust = kind === 'helical' && previous && mate?.forces.axial && axialSign(previous.placement, 1, spin);
    // On a driver the axial force has the sign of hand times spin.
    const relieving = thrust ? (times(-1, thrust, spin) > 0 ? 'right' : 'left') : undefined;
    const hand = sheet.select('hand', hands, wishes.hand ?? relieving ?? (kind === 'worm' ? 'right' : 'left'), {
      labels: 'drive:options.hand',
      label: kind === 'worm' ? 'wormHand' : 'hand',
      note: wishes.hand ? undefined : sheet.say(relieving ? 'notes.relievingHand' : 'notes.usualHand'),
    });
    return { placement: { ...placement, hand: hand.value === 'left' ? -1 : 1 }, directedBy: [hand] };
  }
  // The points of the chevrons lead, and so press the oil out of the mesh.
  if (kind === 'herringbone') return { placement: { ...placement, hand: spin }, directedBy: [] };
  if (isClosed(kind) || isBevel(kind)) return { placement, directedBy: [] };
  return {
    placement: { ...placement, angle: sheet.given('angle', 'deg', wishes.angle, { signed: true }) },
    directedBy: [],
  };
}

/** What the real teeth before a stage leave to it: of a pinned ratio of the reducer, or of the whole drive's. */
function remainderFor(
  { topology }: DriveContext,
  { aim, uReducer }: Kinematics,
  stage: Stage,
  n1: Quantity,
  previous: Link | undefined,
): Operand | undefined {
  if (uReducer?.pinned && stage === topology.closed.at(-1)) {
    const faster = isClosed(previous?.element.kind) ? previous?.design : undefined;
    return faster && term`${uReducer} / ${faster.uActual}`;
  }
  const stages = topology.elements.filter(isTransmission);
  return stages.length > 1 && stage === stages.at(-1) ? term`${n1} / ${aim}` : undefined;
}

function recordRatio(sheet: Sheet, context: DriveContext, stage: Stage, planned: Quantity, left?: Operand): Quantity {
  const isFixed = planned.pinned || (context.settings.standardRatios && isClosed(stage.kind));
  const name = stage.kind === 'worm' ? 'uWanted' : 'u';
  const wanted =
    left && !isFixed
      ? sheet.formula(name, '', { note: sheet.say('notes.remainder') })`${left}`
      : sheet.carry(name, planned);
  if (stage.kind !== 'worm') return wanted;
  // With whole teeth from the start, the wheel's torque on this page is the one that its shaft gets.
  const starts = readGrid(startsByRatio, undefined, wanted.value);
  return sheet.round('u', wanted, 'value' in starts ? 1 / starts.value : 1, { note: sheet.say('notes.wholeTeeth') });
}

interface StageStart {
  readonly before: ShaftRow;
  readonly spin: Sign;
  readonly previous?: Link;
  readonly floors: StageFloors;
}

function designStage(
  context: DriveContext,
  kinematics: Kinematics,
  shaft: DriveShaft & { input: Stage },
  { before, spin, previous, floors }: StageStart,
): Pick<Link, 'placement' | 'directedBy' | 'design'> {
  const stage = shaft.input;
  const sheet = context.root.within({ page: stage.id, prefix: `${stage.id}.` });
  sheet.heading('stageLoad');
  const [P1, n1, T1] = [sheet.carry('P1', before.P), sheet.carry('n1', before.n), sheet.carry('T1', before.T)];
  const later = floors.laterRatio && sheet.choose('uLater', '', floors.laterRatio, { note: sheet.say('notes.uLater') });
  const u = later
    ? sheet.formula('u')`${n1} / (${kinematics.aim} * ${later})`
    : recordRatio(
        sheet,
        context,
        stage,
        kinematics.planned.get(stage) ?? n1,
        remainderFor(context, kinematics, stage, n1, previous),
      );
  const n2 = sheet.formula('n2', 'rpm')`${n1} / ${u}`;
  const T2 = sheet.formula('T2', 'Nm', {
    geometry: 'load',
  })`${T1} * ${u} * ${kinematics.efficiency.steps[shaft.number - 1] ?? 1}`;
  const load: DriveStageLoad = { P1, n1, T1, u, n2, T2, duty: context.assignment.duty };
  const placed = recordPlacement(sheet, context, shaft, spin, previous);
  sheet.trials('layoutTrials', floors.rejected ?? []);
  const { angle } = placed.placement;
  const slowAw = floors.matchedAw
    ? sheet.choose('awSlow', 'mm', floors.matchedAw, { note: sheet.say('notes.awSlow') })
    : undefined;
  const surroundings: Surroundings = {
    position: gearPosition(context.topology, stage),
    leastSize: floors.leastSize,
    leastQ: floors.leastQ,
    sharedAw: floors.sharesAw ? previous?.design?.distance : slowAw,
    mostModule: floors.mostModule,
    slope:
      angle && stage.kind !== 'open-spur'
        ? sheet.formula('slope', 'deg', { zero: true })`asin(abs(sin(${angle})))`
        : undefined,
  };
  const { namespace, design } = transmissions[stage.kind];
  return { ...placed, design: design(sheet.within({ namespace }), load, context.read(stageForm(stage)), surroundings) };
}

/** Works through the scheme from the motor on. Each stage starts from the speed that the real teeth before it give. */
export function designStages(
  context: DriveContext,
  kinematics: Kinematics,
  firstSpin: Sign,
  floors: Readonly<Record<string, StageFloors>>,
): Link[] {
  const page = context.root.within({ page: 'kinematics', namespace: 'kinematics' });
  page.heading('shafts');
  page.remark('actualRatios');
  const table = new ShaftTable(page, kinematics);
  const links: Link[] = [];
  for (const shaft of context.topology.shafts) {
    const { input: element } = shaft;
    const previous = links.at(-1);
    const before = table.last;
    const start = { before, spin: previous?.spinAfter ?? firstSpin, previous, floors: floors[element.id] ?? {} };
    const stage = isTransmission(element)
      ? designStage(context, kinematics, { ...shaft, input: element }, start)
      : { placement: { kind: element.kind }, directedBy: [], design: undefined };
    const view = page.within({ prefix: `${element.id}.`, params: { i: shaft.number, of: element.title } });
    const after = table.add(shaft, stage.design && view.carry('uFinal', stage.design.uActual, { geometry: 'exact' }));
    links.push({ element, ...stage, before, after, spinAfter: spinAfter(stage.placement, start.spin) });
  }
  table.close(context.assignment, context.settings.speedTolerance);
  return links;
}
