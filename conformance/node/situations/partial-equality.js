import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mock, stub } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';

for (const [name, make] of Object.entries({ mock, stub, dropIn })) {
  test(name, () => {
    const [one, other] = [make(), make()];
    assert.partialDeepStrictEqual({ user: one, id: 1 }, { user: one });
    assert.throws(() => assert.partialDeepStrictEqual({ user: one }, { user: other }));
  });
}
