/** A longer copy of a typed array, by default twice as long. */
export function grown<Values extends Int32Array | Float64Array>(values: Values, length = 2 * values.length): Values {
  const longer = new (values.constructor as new (length: number) => Values)(length);
  longer.set(values);
  return longer;
}
