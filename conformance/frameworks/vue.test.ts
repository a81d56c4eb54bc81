import { callsOf, mock, stub, when } from 'mockwright';
import * as extended from 'mockwright/extended';
import { computed, isReactive, isReadonly, isRef, markRaw, reactive, ref } from 'vue';
import { shallowRef, toRaw, unref, watch } from 'vue';
import { expect, test } from '../support/runner';

class Api {
  load(_: number) {}
}

const makers: [string, () => any][] = [
  ['mock', () => mock()],
  ['mock of a class', () => mock(Api)],
  ['mock.deep', () => mock.deep()],
  ['stub', () => stub()],
  ["extended's mock", () => extended.mock()],
  ["extended's mockDeep", () => extended.mockDeep()],
];

for (const [name, make] of makers) {
  test(`Vue takes a double for a plain value: ${name}`, () => {
    const double = make();
    expect([isRef(double), isReactive(double), isReadonly(double)]).toEqual([false, false, false]);
    for (const same of [toRaw(double), unref(double), shallowRef(double).value])
      expect(same).toBe(double);
    expect(callsOf(double)).toEqual([]);
  });

  test(`markRaw keeps a double out of reactivity, and shows no key: ${name}`, () => {
    const double = make();
    const keys = Object.keys(double);
    expect(markRaw(markRaw(double))).toBe(double);
    expect(reactive({ double }).double).toBe(double);
    expect(ref(double).value).toBe(double);
    expect(Object.keys(double)).toEqual(keys);
    expect(callsOf(double)).toEqual([]);
  });

  test(`a double in reactive state equals that double alone: ${name}`, () => {
    const [double, other, save] = [make(), make(), stub.fn()];
    const held = ref(double).value;
    expect(held).toEqual(double);
    expect(held).not.toEqual(other);
    expect(held).not.toEqual(ref(other).value);
    for (let id = 0; id < 20; id++) when(save).calledWith(id);
    when(save).calledWith(double).returns('saved');
    expect([save(held), save(ref(other).value)]).toEqual(['saved', undefined]);
  });

  test(`calls through ref and reactive meet the rules: ${name}`, () => {
    const double = make();
    when(double.load).calledWith(1).returns('Ada');
    const [held, state] = [ref(double), reactive({ double })];
    const stop = watch(state, () => {}, { deep: true });
    expect([held.value.load(1), computed(() => state.double.load(1)).value]).toEqual([
      'Ada',
      'Ada',
    ]);
    stop();
    expect(toRaw(held.value)).toBe(double);
    expect(toRaw(state.double)).toBe(double);
    expect(callsOf(double).length).toBe(2);
  });
}

test("a drop-in double is not wrapped, as the peers' are not", () => {
  for (const make of [extended.mock, extended.mockDeep] as ((values: object) => any)[]) {
    const double = make({ owner: { id: 1 } });
    expect(reactive([double])[0]).toBe(double);
    expect(ref(double.owner).value).toBe(double.owner);
  }
});

test("a write through reactive reaches a double's field, and what depends on it", () => {
  for (const make of [mock, stub] as ((values: object) => any)[]) {
    const double = make({ count: 1 });
    const state = reactive(double);
    const doubled = computed(() => state.count * 2);
    expect(doubled.value).toBe(2);
    state.count = 2;
    expect([doubled.value, double.count]).toEqual([4, 2]);
  }
});
