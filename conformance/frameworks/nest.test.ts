import 'reflect-metadata';
import { Get, SetMetadata } from '@nestjs/common';
import { DiscoveryModule, DiscoveryService, MetadataScanner, Reflector } from '@nestjs/core';
import { PathsExplorer } from '@nestjs/core/router/paths-explorer.js';
import { Test } from '@nestjs/testing';
import { partial, patch, when } from 'mockwright';
import { expect, test } from '../support/runner';

class Base {
  onPaid() {
    return 'paid';
  }
}
class Orders extends Base {
  onPlaced() {
    return `placed for ${this.price()}`;
  }
  price() {
    return 1;
  }
}

function decorate(decorator: MethodDecorator, prototype: object, key: string) {
  decorator(prototype, key, Object.getOwnPropertyDescriptor(prototype, key)!);
}
decorate(SetMetadata('event', 'paid'), Base.prototype, 'onPaid');
decorate(SetMetadata('event', 'placed'), Orders.prototype, 'onPlaced');
decorate(Get('price'), Orders.prototype, 'price');

/** Finds handlers as Nest's event and schedule modules do, and runs each. */
async function runHandlers(orders: Orders) {
  const module = await Test.createTestingModule({
    imports: [DiscoveryModule],
    providers: [{ provide: Orders, useFactory: () => orders }],
  }).compile();
  await module.init();
  const { instance } = module
    .get(DiscoveryService)
    .getProviders()
    .find(({ token }) => token === Orders)!;
  const results = module
    .get(MetadataScanner)
    .getAllMethodNames(Object.getPrototypeOf(instance))
    .flatMap((key) => {
      const event = module.get(Reflector).get('event', instance[key]);
      return event ? [[event, instance[key]()]] : [];
    });
  await module.close();
  return results.sort();
}

const makers: [string, () => Orders][] = [
  ['partial', () => partial(Orders)],
  ['partial.bare', () => partial.bare(Orders)],
];

for (const [name, make] of makers) {
  test(`Nest finds each decorated handler of a ${name} once, inherited ones too`, async () => {
    const orders = make();
    when(orders.price).returns(5).once();
    when(orders.onPaid).returns('refunded').once();
    expect(await runHandlers(orders)).toEqual([
      ['paid', 'refunded'],
      ['placed', 'placed for 5'],
    ]);
  });

  test(`Nest's router finds the routes of a ${name}`, () => {
    const orders = make();
    when(orders.price).returns(5).once();
    const routes = new PathsExplorer(new MetadataScanner()).scanForPaths(orders);
    expect(routes.map(({ path, targetCallback }: any) => [path, targetCallback()])).toEqual([
      [['/price'], 5],
    ]);
  });
}

test('Nest finds a patched handler', async () => {
  when(patch(Orders.prototype, 'onPlaced')).returns('patched').once();
  expect(await runHandlers(new Orders())).toContainEqual(['placed', 'patched']);
});
