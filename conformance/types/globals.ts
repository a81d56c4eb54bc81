// `patch.value`, with the types of the DOM and of Vite.
import { mock, partialData, patch, stub } from 'mockwright';

patch.value(globalThis, 'ResizeObserver', stub.fn());
patch.value(
  window,
  'ResizeObserver',
  class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
);
patch.value(navigator, 'geolocation', stub());
patch.value(navigator, 'geolocation', mock<Geolocation>('Geolocation'));
patch.value(window, 'screen', partialData({ width: 320 }));
patch.value(navigator, 'onLine', false);
patch.value(globalThis, 'IntersectionObserver', undefined);
patch.value(process, 'platform', 'win32');
patch.value(process.env, 'TZ', 'Asia/Tokyo');
patch.value(process.env, 'API_KEY', undefined);
patch.value(import.meta.env, 'MODE', 'production');
patch.value(import.meta.env, 'VITE_API', '/api');
// @ts-expect-error wrong value
patch.value(globalThis, 'ResizeObserver', class {});
// @ts-expect-error wrong value
patch.value(navigator, 'geolocation', stub<Storage>());
// @ts-expect-error no such field
patch.value(window, 'screen', partialData({ width: 320, hieght: 1 }));
// @ts-expect-error no such platform
patch.value(process, 'platform', 'windows');
// @ts-expect-error a variable is a string
patch.value(process.env, 'PORT', 80);
// @ts-expect-error wrong value
patch.value(import.meta.env, 'DEV', 'true');
// @ts-expect-error no object
patch.value('text', 'length', 1);

declare const settings: { readonly port: number; host?: string };
patch.value(settings, 'port', 80);
patch.value(settings, 'host', 'localhost');
// @ts-expect-error the value of another key
patch.value(settings, 'port', 'localhost');
// @ts-expect-error null is not undefined
patch.value(settings, 'host', null);

// A key that the type lacks is taken for a mistake, until a type argument declares it.
patch.value<{ __DEV__: boolean }>(globalThis, '__DEV__', true);
// @ts-expect-error no such key
patch.value(globalThis, 'ResizeObsrever', undefined);
// @ts-expect-error no such key
patch.value<{ __DEV__: boolean }>(globalThis, '__PROD__', true);
// @ts-expect-error wrong value
patch.value<{ __DEV__: boolean }>(globalThis, '__DEV__', 1);
