// Angular ships ES modules only.
import '@angular/compiler';
import { DOCUMENT, InjectionToken, provideZonelessChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { JSDOM } from 'jsdom';
import { callsOf, mock, stub, when } from 'mockwright';
import * as extended from 'mockwright/extended';
import { messageOf } from '../support/helpers';
import { expect, test } from '../support/runner';

const { document } = new JSDOM().window;
Object.assign(globalThis, { document });
TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

const SERVICE = new InjectionToken<any>('Service');

function injectAndTearDown(provider: object) {
  TestBed.configureTestingModule({
    providers: [
      provideZonelessChangeDetection(),
      { provide: DOCUMENT, useValue: document },
      { provide: SERVICE, ...provider } as any,
    ],
  });
  const service = TestBed.inject(SERVICE);
  TestBed.resetTestingModule();
  return service;
}

class Heroes {
  list() {}
}

const makers: [string, () => any][] = [
  ['mock', () => mock()],
  ['mock of a class', () => mock(Heroes)],
  ['mock.deep', () => mock.deep()],
  ['stub', () => stub()],
  ["extended's mock", () => extended.mock()],
  ["extended's mockDeep", () => extended.mockDeep()],
];

for (const [name, make] of makers) {
  test(`a provider survives the teardown with no call: ${name}`, () => {
    const double = make();
    expect(injectAndTearDown({ useValue: double })).toBe(double);
    expect(injectAndTearDown({ useFactory: () => double })).toBe(double);
    expect(callsOf(double)).toEqual([]);
  });

  test(`a test can expect ngOnDestroy: ${name}`, () => {
    const double = make();
    when(double.ngOnDestroy).returns(undefined);
    injectAndTearDown({ useFactory: () => double });
    expect(double.ngOnDestroy).toHaveBeenCalledTimes(1);
  });
}

test('a hook that the class declares is called like any method, so it needs a rule', () => {
  class Socket {
    ngOnDestroy() {}
  }
  expect(messageOf(() => injectAndTearDown({ useValue: mock(Socket) }))).toContain(
    'Socket.ngOnDestroy() matches no rule',
  );

  const socket = mock(Socket);
  when(socket.ngOnDestroy).once();
  expect(injectAndTearDown({ useValue: socket })).toBe(socket);
});
