import type { Check, Quantity, Trial } from '../../sheet/entry';
import type { Sheet } from '../../sheet/sheet';
import { evaluate, term, type Operand } from '../../sheet/term';
import { LARGEST_FORGED_MODULE } from '../gear/blanks';
import { FactorPass, warnOfSpeed } from '../gear/load-factors';
import { steelsOf } from '../gear/materials';
import { common, ofGear, type Pair } from '../gear/pair';
import { checkBending, checkContact, checkPeak, type Bending, type Peak } from '../gear/strength';
import { ratioTolerance, teethAround, wheelTeeth } from '../gear/teeth';
import type { MeshForces } from '../stage';
import { findGeometry, USUAL_WIDTH, type Geometry } from './geometry';
import { holdDiameters, moduleOfHeld, teethOfHeld, type Held } from './held';
import { loadFactors } from './load-factors';
import type { Demand, Task } from './pinion-diameter';
import { bendingStress, contactStress, hasUsualWidth, meshForces } from './stresses';
import { shapeCones } from './teeth';

const MOST_PINION_TEETH = 25;
/** Straight bevel teeth are noisy above this speed. */
const USUAL_TOP_SPEED = 5;

export interface SizePlan {
  readonly leastDiameter?: number;
  readonly leastModule?: number;
  /** Set when the module must follow pinned diameters or teeth: the teeth that the method would take without them. */
  readonly usualTeeth?: Pair<number>;
}

export interface Sized {
  readonly diameter: Quantity;
  readonly meMin: Quantity;
  readonly grade: Quantity;
  readonly geometry: Geometry;
  readonly forces: Pair<MeshForces>;
  readonly contact: Check;
  readonly bending: Bending;
  readonly peak: Peak;
}

interface Toothing {
  readonly meMin: Quantity;
  readonly me: Quantity;
  readonly z: Pair<Quantity>;
  readonly held?: Held;
}

function leastModule(
  sheet: Sheet,
  { T1, u }: Task,
  demand: Demand,
  diameter: Operand,
): [meMin: Quantity, least: Quantity] {
  const { KF, thetaF, sigmaFAllow, mFloor } = demand;
  sheet.heading('module');
  const Re = sheet.formula('ReEstimate', 'mm')`0.5 * ${diameter} * sqrt(${u}^2 + 1)`;
  const b = sheet.formula('bEstimate', 'mm')`${USUAL_WIDTH} * ${Re}`;
  const meMin = sheet.formula(
    'meMin',
    'mm',
  )`14 * 10^3 * ${KF} * ${T1} / (${diameter} * ${b} * ${thetaF} * ${sigmaFAllow})`;
  return [meMin, sheet.formula('mLeast', 'mm')`max(${meMin}, ${mFloor})`];
}

function wantedModule(sheet: Sheet, diameter: Operand, least: Quantity): Quantity {
  const byTeeth = term`${diameter} / ${MOST_PINION_TEETH}`;
  const isHuge = evaluate(byTeeth) > LARGEST_FORGED_MODULE;
  const exact = sheet.formula('meExact', 'mm', { note: sheet.say(isHuge ? 'notes.forgedModule' : 'notes.mostTeeth') });
  return exact`max(${least}, ${isHuge ? LARGEST_FORGED_MODULE : byTeeth})`;
}

function roundModule(sheet: Sheet, wanted: Quantity, { leastModule: atLeast }: SizePlan): Quantity {
  const note = sheet.say((atLeast ?? 0) > wanted.value ? 'notes.byTrial' : 'notes.anyModule');
  return sheet.roundUp('me', wanted, 0.1, { atLeast, note });
}

function moduleThenTeeth(sheet: Sheet, task: Task, demand: Demand, plan: SizePlan, diameter: Quantity): Toothing {
  const [meMin, least] = leastModule(sheet, task, demand, diameter);
  const me = roundModule(sheet, wantedModule(sheet, diameter, least), plan);
  common(sheet).check('module', me, '>=', least, { levers: [me] });
  sheet.heading('teeth');
  const z1 = ofGear(sheet, 0).roundUp('z', common(sheet).formula('z1Exact')`${diameter} / ${me}`, 1, { integer: true });
  return { meMin, me, z: [z1, wheelTeeth(sheet, task.u, z1)] };
}

/** The order of the books that round the wheel's diameter to a standard size and then choose the teeth. */
function teethThenModule(
  sheet: Sheet,
  task: Task,
  demand: Demand,
  plan: SizePlan,
  diameter: Quantity,
  usual: Pair<number>,
): Toothing {
  const { u } = task;
  const held = holdDiameters(sheet, [diameter, term`${u} * ${diameter}`]);
  const size = held[0] ?? (held[1] ? term`${held[1]} / ${u}` : diameter);
  const [meMin, least] = leastModule(sheet, task, demand, size);
  sheet.heading('teeth');
  const pinion = (): Quantity => {
    if (sheet.isPinned('z1')) return ofGear(sheet, 0).choose('z', '', usual[0], { integer: true });
    const exact = common(sheet).formula('z1Exact')`${size} / ${wantedModule(sheet, size, least)}`;
    return ofGear(sheet, 0).roundDown('z', exact, 1, { integer: true });
  };
  const z = teethAround(sheet, u, usual, pinion, teethOfHeld(sheet));
  const me =
    moduleOfHeld(sheet, held, z) ??
    roundModule(sheet, sheet.formula('meExact', 'mm')`max(${least}, ${size} / ${z[0]})`, plan);
  common(sheet).check('module', me, '>=', least, { levers: [me] });
  return { meMin, me, z, held };
}

export function sizeStage(sheet: Sheet, task: Task, demand: Demand, plan: SizePlan, rejected: readonly Trial[]): Sized {
  const { T1, u, n1 } = task;
  const { materials, scheme, thetaH, thetaF, de1Needed } = demand;
  sheet.trials('size', rejected);
  const [room, tried] = [task.leastSize ?? 0, plan.leastDiameter ?? 0];
  const atLeast = Math.max(room, tried);
  const why = !(atLeast > de1Needed.value) ? undefined : tried > room ? 'notes.byTrial' : 'notes.forRoom';
  const diameter = sheet.roundUp('de1Design', de1Needed, 1, { atLeast, note: why && sheet.say(why, { room }) });
  const { meMin, me, z, held } = plan.usualTeeth
    ? teethThenModule(sheet, task, demand, plan, diameter, plan.usualTeeth)
    : moduleThenTeeth(sheet, task, demand, plan, diameter);
  const geometry = findGeometry(sheet, shapeCones(sheet, u, z, ratioTolerance(task.position)), me, n1, held);
  const { b, de, dm, v, YFS } = geometry;

  common(sheet).heading('loadFactors');
  const pass = new FactorPass(sheet, 'refined', demand.estimates);
  const psiBd = pass.sheet.formula('psiBd')`${b} / ${dm[0]}`;
  const { grade, KH, KF } = loadFactors(pass, { materials, scheme, v, psiBd, coarsestGrade: 7 });
  warnOfSpeed(pass.sheet, 'bevel', grade, v);
  if (v.value > USUAL_TOP_SPEED) sheet.remark('fast', { v, most: USUAL_TOP_SPEED }, 'warning');

  const levers = [held?.[1] ?? held?.[0] ?? diameter, ...steelsOf(materials)];
  common(sheet).heading('contact');
  const contact = checkContact(sheet, contactStress(sheet, geometry, T1, KH, thetaH), demand.sigmaHAllow, levers);
  const forces = meshForces(sheet, geometry, T1);
  common(sheet).heading('bending');
  const sigmaF = hasUsualWidth(geometry)
    ? term`2.7 * 10^3 * ${KF} * ${T1} * ${YFS[1]} / (${b} * ${de[0]} * ${me} * ${thetaF})`
    : bendingStress(geometry, term`${KF} * ${forces[0].tangential}`, thetaF);
  const bending = checkBending(sheet, sigmaF, { YFS, m: me, limits: demand.limits }, [me, ...levers]);
  return {
    diameter,
    meMin,
    grade,
    geometry,
    forces,
    contact,
    bending,
    peak: checkPeak(sheet, task, contact.actual, bending, levers),
  };
}
