import { figureKind, type Quantity } from '../../sheet/entry';
import { iterate } from '../../sheet/iterate';
import type { Sheet } from '../../sheet/sheet';
import { flexibleTransmission, type FlexibleLoad, type FlexibleMethod } from '../flexible/load';
import type { FlexibleStage } from '../stage';
import { checkChain } from './checks';
import { chainGeometry, guardChain, type Geometry } from './geometry';
import { reviseChain, type ChainTrial } from './revise';
import { chainFields, serviceFactor, type ChainOptions } from './service';
import { chooseChain, chooseTeeth, type ChainPlan } from './sizing';

export const chainDriveFigure = figureKind<
  Pick<Geometry, 'sprockets' | 'links' | 'a'> & Readonly<Record<'t' | 'slope' | 'shaftLoad', Quantity>>
>('chain:figures.drive');

function design(sheet: Sheet, load: FlexibleLoad, options: ChainOptions): FlexibleStage {
  const designed = iterate<ChainPlan, ChainTrial>(
    sheet,
    {},
    (plan, rejected) => {
      const service = serviceFactor(sheet, load, options, plan.lubrication);
      const teeth = chooseTeeth(sheet, load, plan);
      const needs = { z1: teeth.z1, Ke: service.Ke, wishedStrands: options.strands };
      const sizing = chooseChain(sheet, load, needs, plan, rejected);
      const geometry = chainGeometry(sheet, teeth, sizing, service.span);
      return { ...service, ...teeth, ...sizing, ...geometry, ...checkChain(sheet, load, service, sizing, geometry) };
    },
    (plan, trial) => reviseChain(sheet, options, plan, trial),
  );
  const { chain, t, z1, z2, uActual, sprockets, width, links, a, shaftLoad } = designed;
  guardChain(sheet, designed);
  sheet.remark('designation', { chain, links, z1, z2 }, 'result');
  sheet.figure(chainDriveFigure, { sprockets, links, a, t, shaftLoad, slope: load.slope });
  sheet.headline(chain, z1, z2);
  return { uActual, diameters: [sprockets[0].d, sprockets[1].d], width, distance: a, shaftLoad };
}

export const chainMethod: FlexibleMethod<typeof chainFields> = {
  namespace: 'chain',
  fields: chainFields,
  conventions: ['chainPitch', 'wholeSizes'],
  design,
};
export const chainTransmission = flexibleTransmission(chainMethod);
