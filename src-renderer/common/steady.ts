import { computed, type ComputedRef } from 'vue';

/** A computed value of plain data that stays the same object while it reads the same, so what shows it is left alone. */
export function steady<T>(read: () => T): ComputedRef<T> {
  let written: string | undefined;
  return computed<T>((last) => {
    const [value, before] = [read(), written];
    written = JSON.stringify(value);
    return last !== undefined && written === before ? last : value;
  });
}
