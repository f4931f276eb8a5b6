/** Makes each thing's image only once, so that what shapes share they also go on sharing. */
export function remembering<From, To>(make: (from: From) => To): (from: From) => To {
  const known = new Map<From, To>();
  return (from) => {
    const to = known.get(from) ?? make(from);
    known.set(from, to);
    return to;
  };
}
