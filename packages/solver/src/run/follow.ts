/** A function that converts what another gives, and keeps its answer until that gives something new. */
export function follow<From, To>(read: () => From | undefined, convert: (value: From) => To): () => To | undefined {
  let last: From | undefined;
  let converted: To | undefined;
  return () => {
    const latest = read();
    if (latest && latest !== last) [last, converted] = [latest, convert(latest)];
    return converted;
  };
}
