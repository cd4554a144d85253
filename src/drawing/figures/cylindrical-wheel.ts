import { blankOf } from '../../core/transmissions/cylindrical/groove';
import { cylindricalWheelFigure, type WheelBody } from '../../core/transmissions/cylindrical/wheel';
import { box, dimension, mapShapes, painter, polygon, segment, type Point, type Shape } from '../shapes';

/** Points are (radius, axial position). */
function discOutline({ geometry, bore, hubLength, hubDiameter, rimDiameter, web }: WheelBody): Point[] {
  const { width, core } = blankOf(geometry, 1);
  const [root, face, hubEnd] = [geometry.df[1].value / 2, width.value / 2, hubLength.value / 2];
  const hub = Math.min(hubDiameter.value, core.value) / 2;
  const gap = (geometry.groove?.width.value ?? 0) / 2;
  const notch: Point[] = gap
    ? [
        [root, gap],
        [core.value / 2, gap],
      ]
    : [];
  const recess: Point[] =
    web && rimDiameter
      ? [
          [hub, web.value / 2],
          [rimDiameter.value / 2, web.value / 2],
          [rimDiameter.value / 2, face],
        ]
      : [[hub, face]];
  const side: Point[] = [[bore.value / 2, hubEnd], [hub, hubEnd], ...recess, [root, face], ...notch];
  return [...side, ...side.toReversed().map(([r, y]): Point => [r, -y])];
}

/** An internal wheel is a cup: its web and hub stand beside the teeth, past a groove for the cutter. */
function cupOutline({ geometry, bore, hubLength, hubDiameter, rimDiameter, web }: WheelBody, floor: number): Point[] {
  const [root, face, back] = [geometry.df[1].value / 2, geometry.b[1].value / 2, floor - (web?.value ?? 0)];
  const outer = (rimDiameter?.value ?? 0) / 2;
  return [
    [bore.value / 2, floor],
    [root, floor],
    [root, face],
    [outer, face],
    [outer, back],
    [hubDiameter.value / 2, back],
    [hubDiameter.value / 2, floor - hubLength.value],
    [bore.value / 2, floor - hubLength.value],
  ];
}

/** The axial section, with the axis upright. */
export default painter(cylindricalWheelFigure, (body) => {
  const { geometry, bore, hubLength, hubDiameter, rimDiameter, web, chamfer } = body;
  const { isInternal, d, da, df, m, groove } = geometry;
  const { width } = blankOf(geometry, 1);
  const [rim, gap] = [(rimDiameter?.value ?? 0) / 2, (groove?.width.value ?? 0) / 2];
  const [tip, root, face] = [da[1].value / 2, df[1].value / 2, width.value / 2];
  const floor = -face - 2 * m.value;
  const [hubTop, hubFoot] = isInternal ? [floor, floor - hubLength.value] : [hubLength.value / 2, -hubLength.value / 2];
  const cut = isInternal ? -chamfer.value : chamfer.value;
  const tooth = (top: number, foot: number): Shape =>
    polygon(
      [
        [root, top],
        [tip - cut, top],
        [tip, top - chamfer.value],
        [tip, foot + chamfer.value],
        [tip - cut, foot],
        [root, foot],
      ],
      { fill: 'paper' },
    );
  const half: Shape[] = [
    polygon(isInternal ? cupOutline(body, floor) : discOutline(body), { fill: 'hatch' }),
    ...(groove ? [tooth(face, gap), tooth(-gap, -face)] : [tooth(face, -face)]),
    segment(d[1].value / 2, -face * 1.15, d[1].value / 2, face * 1.15, 'axis'),
  ];
  const outer = isInternal ? rim : tip;
  const [top, foot] = [Math.max(face, hubTop), Math.min(-face, hubFoot)];
  const across = (size: typeof bore, y: number, offset: number, clear: number): Shape =>
    dimension([-size.value / 2, y], [size.value / 2, y], size, offset, clear);
  const hub = hubDiameter.value / 2;
  const webAt = (hub + rim) / 2;
  const webTop = isInternal ? floor : (web?.value ?? 0) / 2;

  return [
    box(-bore.value / 2, hubFoot, bore.value / 2, hubTop),
    ...half,
    ...mapShapes(half, ([r, y]) => [-r, y]),
    segment(0, foot - outer / 50, 0, top + outer / 50, 'axis'),
    ...(rimDiameter ? [across(rimDiameter, face, isInternal ? 36 : 14, top - face)] : []),
    across(da[1], face, web && !isInternal ? 36 : 14, top - face),
    across(bore, hubFoot, -24, hubFoot - foot),
    across(hubDiameter, hubFoot, -46, hubFoot - foot),
    dimension([outer, -face], [outer, face], width, groove ? -48 : -24),
    ...(groove ? [dimension([outer, -gap], [outer, gap], groove.width, -24)] : []),
    dimension([-hub, hubFoot], [-hub, hubTop], hubLength, 14, outer - hub),
    ...(web
      ? [
          dimension(
            [webAt, webTop - web.value],
            [webAt, webTop],
            web,
            isInternal ? -48 : 0,
            isInternal ? outer - webAt : 0,
          ),
        ]
      : []),
  ];
});
