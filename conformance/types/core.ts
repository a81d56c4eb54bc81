// Compiled, never run. Each `@ts-expect-error` is a negative test: it fails if its line compiles.
import {
  arg,
  callsOf,
  configure,
  environment,
  forward,
  getter,
  inOrder,
  mock,
  onCall,
  partial,
  patch,
  sandbox,
  setter,
  stub,
  untilCalled,
  verify,
  when,
} from 'mockwright';
import { Factory, withFactory } from 'mockwright/factory';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

interface User {
  name: string;
  address: { city: string; zip: number };
}
interface Api {
  port: number;
  fetch(path: string, options?: { retry: boolean }): Promise<User>;
  save(user: User, mode: 'new' | 'old', count: number): Promise<void>;
  count(): number;
  log(level: number, ...parts: string[]): void;
  rows(): Iterable<number>;
  pages(): AsyncGenerator<string>;
  list(): number[];
  chain(): this;
  optional?(id: number): string;
  get<T>(key: string): Promise<T>;
  map<T, U>(items: T[], fn: (item: T) => U): U[];
}
class Mailer {
  private secret = 1;
  #hidden = 2;
  static create(host: string): Mailer {
    return new Mailer(host, 25);
  }
  constructor(
    readonly host: string,
    readonly port: number,
  ) {}
  send(to: string): number {
    return to.length + this.secret + this.#hidden;
  }
}
declare abstract class Shape {
  abstract area(): number;
}
declare class Single {
  private constructor();
  id(): string;
}
declare class Box<T> {
  constructor(value: T);
  value(): T;
}
declare class Overloaded {
  constructor(port: number);
  constructor(host: string, port: number);
  close(): void;
}
declare const ada: User;

// Doubles are plain `T`.
const api = mock<Api>('Api');
is<Api>()(api);
is<Mailer>()(mock(Mailer, { host: 'a' }));
is<Mailer>()(stub<Mailer>());
is<Shape>()(mock(Shape));
is<Single>()(mock(Single));
is<Api & Shape>()(mock<Api & Shape>({ port: 1, area: () => 2, optional: undefined }));
is<Map<string, number>>()(mock<Map<string, number>>(Map));
is<(id: number) => string>()(mock.fn<(id: number) => string>('fn'));
is<Api>()(forward(api, { count: () => 1 }));
export const inferred: Api = mock();
mock<Api>({ count: mock.fn(), optional: stub.fn() });
// @ts-expect-error no such member
mock<Api>({ prot: 1 });
// @ts-expect-error wrong value
mock<Api>('Api', { port: '1' });
// @ts-expect-error wrong value
mock(Mailer, { host: 1 });

// Arguments and answers.
when(api.fetch).calledWith('/a').resolves(ada).once().delay(1).timeout(2).attempts(3).byDefault();
when(api.fetch).once().rejects(RangeError).calledWith('/a', { retry: true });
when(api.save).resolves();
when(api.count).returnsInOrder(1, 2);
when(api.rows).yields(1, 2);
when(api.pages).yieldsAsync('a');
when(api.chain).returnsSelf();
when(api.optional).calledWith(1).returns('a');
when(api.fetch).answers(async (path, options) => {
  is<string>()(path);
  is<{ retry: boolean } | undefined>()(options);
  return ada;
});
inOrder(when(api.count).returns(1), when(api.fetch).calledWith('/a'));
// @ts-expect-error no function
when(api.port);
// @ts-expect-error wrong argument
when(api.fetch).calledWith(1);
// @ts-expect-error too few arguments
when(api.save).calledWith(ada);
// @ts-expect-error too many arguments
when(api.count).calledWith(1);
// @ts-expect-error wrong answer
when(api.count).returns('1');
// @ts-expect-error wrong answer, after other parts
when(api.fetch).once().calledWith('/a').resolves({ name: 1 });
// @ts-expect-error a promise is needed
when(api.fetch).returns(ada);
// @ts-expect-error a value is needed
when(api.fetch).resolves();
// @ts-expect-error returns no promise
when(api.count).resolves(1);
// @ts-expect-error returns no promise
when(api.count).rejects('no');
// @ts-expect-error returns no promise
when(api.count).delay(1);
// @ts-expect-error returns no object
when(api.count).returnsSelf();
// @ts-expect-error wrong item
when(api.rows).yields('a');
// @ts-expect-error a generator is no array
when(api.list).yields(1);
// @ts-expect-error wrong answer
when(api.count).answers(() => 'a');
// @ts-expect-error wrong answer
when(api.count).returnsInCycle(1, 'a');
// @ts-expect-error no rule
inOrder(api.count, api.fetch);

// `arg.*` takes its type from its position.
const captor = arg.capture<User>();
when(api.save).calledWith(captor, arg.containing('n'), arg.any());
is<User[]>()(captor.values);
is<User | undefined>()(captor.last);
when(api.save).calledWith(
  arg.like({ address: { zip: 1 } }),
  arg.matching(/n/),
  arg.where((count) => (is<number>()(count), true)),
);
when(api.save).calledWith(
  { name: arg.any(), address: arg.where(({ city }) => (is<string>()(city), true)) },
  'new',
  arg.capture(),
);
when(api.save).calledWith(arg.same(ada), arg.rest()).resolves();
when(api.save).calledWith(
  arg.where((user) => user.name === ''),
  'new',
  arg.rest(),
);
when(api.save)
  .calledWith(arg.named({ mode: 'new' }))
  .resolves();
when(api.fetch).calledWith(arg.rest());
when(api.fetch).calledWith('/a', arg.rest());
when(api.fetch).calledWith('/a', arg.like({ retry: true }));
when(api.log).calledWith(1, 'a', 'b', arg.rest());
// @ts-expect-error no string
when(api.save).calledWith(ada, 'new', arg.containing('1'));
// @ts-expect-error no such field
when(api.save).calledWith(arg.like({ nmae: 'Ada' }), 'new', 1);
// @ts-expect-error wrong field
when(api.save).calledWith(arg.like({ address: { zip: '1' } }), 'new', 1);
// @ts-expect-error wrong captor
when(api.fetch).calledWith(captor);
// @ts-expect-error wrong argument before the rest
when(api.save).calledWith(1, arg.rest());
// @ts-expect-error the rest comes last
when(api.save).calledWith(arg.rest(), 'new', 1);

// The arguments select the overload, and so the answer's type.
interface Many {
  pick(kind: 'a'): 1;
  pick(kind: 'b'): 2;
  pick(kind: 'c', size: number): 3;
  pick(kind: number): 4;
  pick(kind: boolean): Promise<5>;
  pick(kind: Date): 6;
  pick(kind: string[]): 7;
  pick(kind: { id: number }): 8;
  pick(kind: null): 9;
  pick(): 10;
}
const { pick } = mock<Many>();
when(pick).calledWith('a').returns(1);
when(pick).calledWith('b').returns(2);
when(pick)
  .calledWith(
    'c',
    arg.where((size) => (is<number>()(size), true)),
  )
  .returns(3);
when(pick).calledWith(0).returns(4);
when(pick).calledWith(true).resolves(5);
when(pick).calledWith(new Date()).returns(6);
when(pick).calledWith(['a']).returns(7);
when(pick).calledWith({ id: arg.any() }).returns(8);
when(pick).calledWith(null).returns(9);
when(pick).calledWith().returns(10);
when(pick).calledWith('c', arg.rest()).once();
when(pick).returns(7);
// @ts-expect-error the answer of another overload
when(pick).calledWith('a').returns(2);
// @ts-expect-error the answer of another overload
when(pick).calledWith(null).returns(10);
// @ts-expect-error no overload
when(pick).calledWith('d');
// @ts-expect-error the answer of no overload
when(pick).returns(11);

// Generic methods need no cast.
when(api.get).calledWith('key').resolves(ada);
when(api.map).calledWith([1], arg.any()).returns(['a']);
is<Promise<User>>()(api.get<User>('key'));

// A deep double of a Prisma-shaped client.
type Row = { id: number; name: string };
type FindArgs = { where?: Partial<Row>; select?: { [K in keyof Row]?: boolean } };
type Subset<T, U> = { [K in keyof T]: K extends keyof U ? T[K] : never };
type Payload<T> = T extends { select: infer S } ? Pick<Row, keyof S & keyof Row> : Row;
interface PrismaPromise<T> extends Promise<T> {
  [Symbol.toStringTag]: 'PrismaPromise';
}
interface Prisma {
  user: { findMany<T extends FindArgs>(args?: Subset<T, FindArgs>): PrismaPromise<Payload<T>[]> };
  $transaction<R>(fn: (client: Prisma) => Promise<R>): Promise<R>;
}
const prisma = mock.deep<Prisma>('Prisma');
when(prisma.user.findMany)
  .calledWith({ where: { id: 1 } })
  .resolves([{ id: 1, name: 'Ada' }]);
when(prisma.$transaction).answers((fn) => fn(prisma));
callsOf(prisma).filter((call) => call.member === 'user.findMany');
// @ts-expect-error wrong row
when(prisma.user.findMany).resolves([{ id: '1', name: 'Ada' }]);
// @ts-expect-error wrong filter
when(prisma.user.findMany).calledWith({ where: { id: '1' } });

// Real code.
is<Mailer>()(partial(Mailer, 'host', 25));
is<Box<string>>()(partial(Box, 'a' as string));
is<Shape>()(partial(Shape));
is<Overloaded>()(partial(Overloaded, 1));
is<Mailer>()(partial.bare(Mailer, { host: 'a' }));
when(patch(Mailer, 'create')).calledWith('a').returns(mock(Mailer));
when(patch(Mailer.prototype, 'send', { from: /src/ })).returns(1);
when(patch({ Mailer }, 'Mailer')).calledWith('a', 25).returns(mock(Mailer));
when(patch(globalThis, 'Date')).calledWith(0).returns(new Date());
when(patch(globalThis, 'fetch')).calledWith('/a').resolves(new Response());
when(getter(api, 'port')).returns(80);
when(setter(api, 'port')).calledWith(80);
export function disposes() {
  using now = patch(Date, 'now');
  when(now).returns(1);
}
// @ts-expect-error wrong constructor argument
partial(Mailer, 'host', '25');
// @ts-expect-error missing constructor argument
partial(Mailer, 'host');
// @ts-expect-error wrong constructor argument
when(patch({ Mailer }, 'Mailer')).calledWith(1, 25);
// @ts-expect-error no such member
patch(Date, 'noww');
// @ts-expect-error no function
patch(Math, 'PI');
// @ts-expect-error wrong answer
when(patch(Date, 'now')).returns('1');
// @ts-expect-error no such member
getter(api, 'prot');
// @ts-expect-error wrong value
when(getter(api, 'port')).returns('80');
// @ts-expect-error wrong value
when(setter(api, 'port')).calledWith('80');

export class Signup extends withFactory(Mailer) {
  run() {
    is<Mailer>()(this.createNew(Mailer, this.host, 25));
    is<Box<number>>()(this.createNew(Box, 1 as number));
    is<Overloaded>()(this.createNew(Overloaded, 1));
    // @ts-expect-error wrong constructor argument
    this.createNew(Mailer, 1, 25);
    // @ts-expect-error abstract
    this.createNew(Shape);
  }
}
new Signup('host', 25).addInstance(Mailer, mock(Mailer));
when(partial(Factory).createNew).calledWith(Mailer, 'host', 25).returns(mock(Mailer));
// @ts-expect-error the base's constructor still holds
new Signup(1);
// @ts-expect-error wrong instance
new Factory().addInstance(Mailer, api);

// Sandboxes and watching.
is<number>()(sandbox(() => 1 as number));
is<Promise<User>>()(environment('a', () => {}).run(() => api.fetch('/a')));
verify(api);
for (const call of callsOf(api.fetch)) {
  is<string>()(call.args[0]);
  if (call.result.type === 'return') is<Promise<User>>()(call.result.value);
}
onCall(api, (call) => call.member === 'save' && is<User>()(call.args[0]));
void untilCalled(api.save, { with: [arg.any(), 'new', 1] }).then((call) =>
  is<number>()(call.args[2]),
);
void untilCalled(api.save, { with: [ada, arg.rest()], times: 2 });
// @ts-expect-error wrong argument
void untilCalled(api.fetch, { with: [1] });
// @ts-expect-error no such member
callsOf(api).filter((call) => call.member === 'fecth');
// @ts-expect-error wrong option
configure({ unusedRules: 'shout' });
