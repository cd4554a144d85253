import { cos } from './ledger';

const SEATS = [22, 30, 38, 44, 50, 58, 65, 75, 85, Infinity];
const SHOULDER = [3, 3.5, 3.5, 3.5, 4, 4.5, 4.6, 5.1, 5.6, 5.6];
const CORNER = [1.5, 2, 2.5, 3, 3, 3, 3.5, 3.5, 4, 4];
const CHAMFER = [1, 1, 1.2, 1.2, 1.6, 2, 2, 2.5, 2.5, 3];

const bySeat = (row, d) => row[SEATS.findIndex((most) => d <= most)];

/** Dunaev and Lelikov, ch. 3: each step of a shaft stops the part before it. A textbook may thicken or slim a seat. */
export function diameters(shaft, T, hasTextbook) {
  const least = shaft.is('dMin', shaft.within('torsionFactor', 5, 8) * Math.cbrt(T));
  const ends = ['dEnd1', 'dEnd2'].filter(shaft.has).map(shaft.take);
  const end = Math.max(...ends);
  const stepped = ends.length ? end + 2 * bySeat(SHOULDER, end) : least - 3 * bySeat(CORNER, least);
  if (!hasTextbook) shaft.is('dBearingMin', Math.max(stepped, 20));
  const bearing = shaft.within('dBearing', ends.length ? end : 20);
  shaft.holds('dBearing', bearing % 5 === 0, 'a multiple of 5');
  shaft.is('dShoulderMin', bearing + 3 * bySeat(CORNER, bearing));
  if (!shaft.has('dSeat')) return;
  const seat = shaft.within('dSeat', shaft.take('dShoulder'));
  shaft.within('dCollar', shaft.is('dCollarMin', seat + 3 * bySeat(CHAMFER, seat)));
}

/** A reaction acts where the normal to a bearing's contact meets the axis; parts stand at the middles of their hubs. */
export function positions(shaft) {
  const [d, D, width, mounting] = ['d', 'D', 'width', 'mounting'].map(shaft.take);
  const isRoller = /^7\d{3}/.test(shaft.take('bearing'));
  const offset = isRoller
    ? width / 2 + ((d + D) * shaft.take('e')) / 6
    : shaft.has('e')
      ? shaft.take('offset')
      : width / 2;
  const isPair = shaft.has('floating.width');
  const reach = mounting === 'back-to-back' ? width - offset : offset;
  const hub = (i) => shaft.take(`key${i}.hubLength`);
  const faceA = shaft.has('dEnd1') ? shaft.is('xShoulder1', hub(1)) + shaft.within('neck1', d / 2 + 25) : 0;
  shaft.is('xA', faceA + (isPair ? width : reach));
  const widthB = isPair ? shaft.take('floating.width') : width;
  const faceB = shaft.is('xFaceB', faceA + (isPair ? 2 : 1) * width + shaft.take('inside') + widthB);
  shaft.is('xB', faceB - (isPair ? widthB / 2 : reach));
  if (shaft.has('dEnd1')) shaft.is('x1', hub(1) / 2);
  if (shaft.has('dEnd2'))
    shaft.is('x2', shaft.is('xShoulder2', faceB + shaft.within('neck2', d / 2 + 25)) + hub(2) / 2);
  if (shaft.has('overhang')) shaft.is('x2', faceB + shaft.take('overhang'));
  if (shaft.has('x3')) shaft.is('x3', 2 * faceA + 2 * width + shaft.take('inside') - shaft.take('x2'));
}

function wormWheel(part, bore) {
  const [m, b2] = ['m', 'b2'].map(part.take);
  part.is('hubDiameterMin', 1.6 * bore);
  const rim = part.within('rim', part.is('rimMin', Math.max(2 * m, 10)));
  part.is('webMin', Math.max(0.3 * b2, 10));
  part.is('wormWallMin', 2 * m);
  part.size('rimStep', 1.7 * m);
  part.isIfShown('sleeveMin', part.take('da1') + 2);
  part.isIfShown('centreDiameterMax', part.take('df2') - 2 * rim);
  part.isIfShown('setScrewMin', 1.2 * m);
}

export function wheelBody({ kind, part }, bore) {
  if (kind === 'worm') return wormWheel(part, bore);
  const isBevel = kind.endsWith('bevel');
  const m = part.take(isBevel ? 'me' : 'm');
  const wall = part.is('hubWall', (part.within('hubDiameter', part.is('hubDiameterMin', 1.55 * bore)) - bore) / 2);
  const width = part.take(isBevel ? 'b' : 'b2');
  const rim = part.within('rim', part.is('rimMin', isBevel ? 2.5 * m + 2 : 2.2 * m + 0.05 * width));
  const web = isBevel ? Math.max(0.1 * part.take('Re'), rim) : Math.min(Math.max((rim + wall) / 2, width / 4), width);
  part.isIfShown('webMin', web);
  part.is('chamferMin', m / 2);
  const inside = isBevel
    ? part.take('dfe2') * (1 - width / part.take('Re')) - 2 * rim * cos(part.take('delta2'))
    : part.take('df2') - 2 * rim;
  part.within('rimDiameter', inside - 1, inside);
}

/** The room that each closed stage takes along its wheel's shaft, and between its two shafts. */
export function rooms(drive, reducer, firstShaft) {
  const layout = drive.part('layout');
  const gap = layout.take('gap');
  reducer.forEach(({ kind, part, d1 }, index) => {
    const i = index + 1;
    const [driving, driven] = [0, 1].map((side) => drive.part(`shaft${firstShaft + index + side}`));
    const ring = layout.isIfShown(`expectedRing${i}`, 2 * driving.take('dBearing') + 15);
    if (kind === 'bevel')
      layout.is(`slotMin${i}`, (driven.take('key1.hubLength') + d1 + Math.max(part.take('dae1'), ring)) / 2);
    else if (kind === 'worm') {
      layout.is(`wormRoomMin${i}`, Math.max(0.9 * part.take('daM2'), part.take('b1') + 2 * gap));
      layout.isIfShown(`wormBoss${i}`, ring + 20);
    } else {
      const outer = (shaft) => Math.max(shaft.take('D'), shaft.has('floating.D') ? shaft.take('floating.D') : 0);
      layout.is(`ringsRoom${i}`, (outer(driving) + outer(driven)) / 2 + 8);
      if (!layout.has(`wheelClearsRoom${i}`)) return;
      const fast = reducer[0];
      const tip = fast.part.take({ bevel: 'dae2', worm: 'daM2' }[fast.kind] ?? 'da2');
      layout.is(`wheelClearsRoom${i}`, (tip + driven.take('dShoulder') + gap) / 2);
    }
  });
}

/** A coaxial reducer has two bays, with the inner bearings of its outer shafts in a wall between them. */
export function coaxialHousing(drive, [fast, slow], firstShaft) {
  const layout = drive.part('layout');
  const [input, middle, output] = [0, 1, 2].map((count) => drive.part(`shaft${firstShaft + count}`));
  const tip = (first, second) => Math.max(fast.part.take(first), slow.part.take(second));
  layout.is('gearSpan', (tip('da1', 'da2') + tip('da2', 'da1')) / 2 + slow.distance);
  const side = layout.take(layout.has('sideGap') ? 'sideGap' : 'gap');
  const left = Math.max(fast.part.take('b1'), middle.take('key1.hubLength')) + 2 * side;
  const right = Math.max(slow.part.take('b1'), output.take('key1.hubLength')) + 2 * side;
  const least = (input.take('dBearing') + output.take('dBearing')) / 2 + 35;
  const wall = layout.within('middleWall', least, least + 1);
  middle.is('inside', layout.is('innerWidth', left + wall + right) + 10);
  middle.is('x1', middle.take('xInnerA') + 5 + left / 2);
  middle.is('x2', middle.take('xInnerB') - 5 - right / 2);
  input.is('x2', (input.take('xInnerA') + input.take('xInnerB')) / 2);
  output.is('x1', (output.take('xInnerA') + output.take('xInnerB')) / 2);
}

/** The length and the width inside a housing whose shafts are all parallel and side by side. */
export function parallelHousing(drive, reducer, firstShaft) {
  const layout = drive.part('layout');
  const [fast, slow] = [reducer[0].part, reducer.at(-1).part];
  const distances = reducer.reduce((sum, stage) => sum + stage.distance, 0);
  const span = layout.is('gearSpan', fast.take('da1') / 2 + distances + slow.take('da2') / 2);
  const gap = layout.take('gap');
  layout.within('innerLength', span + 2 * gap, span + 2 * gap + layout.take('ringOverreach') + 1);
  const slots = reducer.map(({ part }, index) => {
    const least = Math.max(part.take('b1'), drive.take(`shaft${firstShaft + index + 1}.key1.hubLength`));
    return layout.is(`slot${index + 1}`, least);
  });
  const side = layout.has('sideGap') ? layout.take('sideGap') : gap;
  const least = slots.reduce((sum, slot) => sum + slot + gap / 2, 2 * side - gap / 2);
  const width = layout.within('innerWidth', least, least + 1);
  layout.is('bathArea', layout.take('innerLength') * width);

  // Both gears of a pair stand at one distance from the left wall.
  const fromWall = (number, part) =>
    drive.take(`shaft${number}.x${part}`) - drive.take(`shaft${number}.xInnerA`) - layout.take('setBack');
  reducer.forEach((_, index) => {
    const place = index === reducer.length - 1 ? side + slots[index] / 2 : width - side - slots[index] / 2;
    const places = [fromWall(firstShaft + index, 2), fromWall(firstShaft + index + 1, 1)];
    layout.holds(
      `place${index + 1}`,
      places.every((at) => Math.abs(at - place) < 1e-6),
      `${place}, not ${places}`,
    );
  });
}
