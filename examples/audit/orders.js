export async function placeOrder(order, { stock, payments, mailer }) {
  if (order.items.length === 0) return 'empty';
  if (!(await stock.has(order.items))) return 'sold out';
  try {
    await payments.charge(order.customer, order.total);
  } catch {
    return 'declined';
  }
  await mailer.send(order.customer, 'Thank you');
  return 'placed';
}
