import { describe, expect, it } from 'vitest';
import { allTables } from '../../tools/table-list';
import { disorderOf } from './order';
import { partOrders } from './part-orders';
import { transmissionOrders } from './transmission-orders';
import { weldOrders } from './weld-orders';

const orders = { ...transmissionOrders, ...partOrders, ...weldOrders };
const tables = (await allTables()).map((table) => [table.id.replace('tables.', ''), table]);

describe('the order of tables', () => {
  it('is stated for every table', () => {
    expect(Object.keys(orders).sort()).toEqual(tables.map(([name]) => name).sort());
  });

  it.each(tables.filter(([name]) => name in orders))('holds in %s, but for the cells with a reason', (name, table) => {
    expect(disorderOf(table, orders[name])).toEqual(Object.keys(orders[name].except ?? {}).sort());
  });
});
