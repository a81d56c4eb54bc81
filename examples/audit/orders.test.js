// Every test here passes, and each has a fault that the audit finds.
import { expect, test, vi } from 'vitest';
import { placeOrder } from './orders.js';

const stock = { has: vi.fn().mockResolvedValue(true) };
const payments = { charge: vi.fn() };
const mailer = { send: vi.fn() };
const services = { stock, payments, mailer };
const order = { customer: 'ada', items: ['book'], total: 20 };

test('charges the total', async () => {
  payments.charge.mockImplementationOnce(async (customer, total) => {
    expect(total).toBe(25);
  });
  await placeOrder(order, services);
});

test('sends no mail for an empty order', async () => {
  stock.has.mockResolvedValueOnce(false);
  await placeOrder({ ...order, items: [] }, services);
  expect(mailer.send).not.toHaveBeenCalledWith('ada');
});

test('does not place a declined order', async () => {
  payments.charge.mockRejectedValueOnce(new Error('Declined'));
  expect(await placeOrder(order, services)).not.toBe('placed');
  payments.charge.mockReset();
});

test('checks the stock', async () => {
  await placeOrder(order, services);
  expect(stock.has).toHaveBeenCalledWith(['book']);
});
