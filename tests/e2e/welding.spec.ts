import { expect } from '@playwright/test';
import { byDepth } from '../support/depth';
import { field, pin, result, test } from './site';

/** One exercise of each class of the practicum, with its answers. */
const exercises = [
  {
    calculator: 'butt-weld',
    given: { N: '20 кН', thickness: '3' },
    pins: { sigmaAllow: '160' },
    answers: { lengthMin: '41,67 мм' },
  },
  {
    calculator: 'spot-weld',
    given: { N: '10 кН', thickness: '2', length: '240', tauAllow: '70' },
    answers: { d: '7 мм', tau: '64,96 МПа' },
  },
  { calculator: 'truss-node', given: { N1: '405,9 кН' }, pins: { heelLeg1: '8' }, answers: { heelLength1: '120 мм' } },
  {
    calculator: 'welded-beam',
    given: { span: '16 м', q: '10', N: '190 кН', sigmaAllow: '160' },
    answers: { Qmax: '175 000 Н', hMin: '1016 мм' },
  },
  {
    calculator: 'welded-column',
    given: { N: '940 кН', length: '8 м' },
    pins: { flangeWidth: '280', flangeThickness: '10', webHeight: '200', webThickness: '8' },
    answers: { slenderness: '112,2', sigma: '327,2 МПа' },
    fails: true,
  },
  {
    calculator: 'spherical-tank',
    given: { volume: '600', sigmaU: '500', density: '800', overpressure: '0,2' },
    answers: { thicknessMin: '6,051 мм', thickness: '9 мм' },
  },
];

for (const { calculator, given, pins = {}, answers, fails = false } of byDepth(exercises.slice(-2), exercises)) {
  test(`an exercise is worked: ${calculator}`, async ({ page, open }) => {
    await open(`new/${calculator}`);
    for (const [name, typed] of Object.entries(given)) await field(page, name).fill(typed);
    for (const [id, typed] of Object.entries(pins)) await pin(page, id, typed);
    for (const [id, text] of Object.entries(answers)) await expect(result(page, id)).toHaveText(text);
    await expect(page.locator('.step-link').getByRole('img')).toHaveAccessibleName(
      fails ? 'Не выполнено' : 'Выполнено',
    );
    await expect(page.locator('.aside .picture svg').first()).toBeVisible();
  });
}

test('a variant fills the form and names the project in one step, which can be undone', async ({ page, open }) => {
  await open('new/welded-beam');
  await field(page, 'span').fill('7777');
  const picker = page.getByLabel('Вариант задания');
  const title = await picker.locator('optgroup option').nth(1).textContent();
  await picker.selectOption({ label: title });
  await expect(field(page, 'span')).not.toHaveValue('7777');
  await expect(page.getByLabel('Название проекта')).toHaveValue(title);
  await page.getByRole('button', { name: 'Отменить' }).click();
  await expect(field(page, 'span')).toHaveValue('7777');
});
