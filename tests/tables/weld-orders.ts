import { isBetween, isNear } from './order';

const buckling = { along: '-', down: '-=' };
const penetration = { along: '-=', down: '-=' };

export const weldOrders = {
  'weld-angle:angles': {
    family: ({ width }) => width,
    down: { width: '=', thickness: '+', area: '+', z0: '+', mass: '+' },
    laws: {
      designation: ({ name, width, thickness }) => name === `${width}x${thickness}`,
      area: ({ width, thickness, area }) => isNear(area, 1.013 * thickness * (2 * width - thickness), 0.012),
      mass: ({ area, mass }) => isNear(mass, 0.00785 * area, 0.007),
      // The fillets draw the centroid of two plain rectangles a little toward the heel.
      centroid: ({ width: b, thickness: t, z0 }) =>
        isBetween(z0 / ((b * b + b * t - t * t) / (2 * (2 * b - t))), 0.94, 1),
    },
  },
  'weld-beam:flangeOverhangs': { along: '-' },
  'weld-beam:lateralBuckling': { along: '+', down: '-' },
  'weld-beam:panelFactors': { along: '+' },
  'weld-beam:webRatios': { along: '+', down: '+' },
  'weld-column:lengthFactors': {
    along: '?',
    law: (mu, _, ends) => mu === { 'free-fixed': 2, 'pinned-pinned': 1, 'pinned-fixed': 0.7, 'fixed-fixed': 0.5 }[ends],
  },
  'weld-column:mildBuckling': buckling,
  'weld-column:strongBuckling': buckling,
  'weld-column:steels': {
    down: { sigmaY: '+', shearFactor: '+=' },
    laws: { designation: ({ name, sigmaY }) => 10 * name.split('/')[1] === sigmaY },
  },
  'weld-materials:allowableShares': { along: '?', down: '-=', law: (share) => share <= 1 },
  'weld-materials:betaF': penetration,
  'weld-materials:betaZ': penetration,
  // An electrode's type is its strength in kgf/mm².
  'weld-materials:electrodeStrength': {
    along: '+=',
    law: (strength, _, type) => isNear(strength, 9.81 * parseInt(type.slice(1)), 0.006),
  },
  'weld-materials:weldMetalSafety': { along: '+' },
  'weld-materials:wireStrength': { along: '+=', except: { 'PP-AN': 'Flux-cored wire stands after the solid wires.' } },
  'weld-member:resistances': {
    along: '+',
    down: '-=',
    rowGroups: [['tension', 'compression', 'bending', 'filletShear', 'shear']],
  },
  'weld-member:uninspected': { along: '+' },
  'weld-section:plateThicknesses': { steps: [1.06, 1.34] },
  'weld-section:plateWidths': { steps: [1.03, 1.1] },
  'weld-spot:leastNugget': { along: '+' },
  'weld-tank:leastThicknesses': { along: '+' },
  'weld-tank:nominalHeights': { along: '+' },
  'weld-tank:responsibility': { along: '-' },
};
