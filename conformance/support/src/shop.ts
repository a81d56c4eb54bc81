export class Circle {
  constructor(readonly radius: number) {}
}

export class Square {
  constructor(readonly side: number) {}
}

export class Rates {
  async of(_currency: string): Promise<number> {
    return 1;
  }
}

export async function greet(users: any, logger: any, id: unknown) {
  const user = await users.find(id);
  logger.info('found');
  return `Hello, ${user.name}`;
}

export function nameOf(user: any) {
  return user.name;
}

export function titleOf(users: any, id: number) {
  return nameOf(users.byId(id)).toUpperCase();
}

export function visitorOf(users: any, id: number) {
  const user = id === 0 ? users.guest() : users.byId(id);
  users.touch();
  return user.name;
}

export function total(cart: any) {
  let sum = 0;
  for (const { price } of cart.items()) sum += price;
  return sum;
}

export function cheapest(metrics: any, offers: any[]) {
  metrics.count('cheapest');
  return offers[0].price;
}
