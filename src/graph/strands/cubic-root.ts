/**
 * Where the rising cubic with the control values 0, p, q, d reaches `target`. Each step solves its Taylor parabola, which
 * unlike Newton's step also works at a vertical tangent, and leaves exactly the cubic term as its error.
 */
export function cubicRoot(p: number, q: number, d: number, target: number): number {
  const first = 3 * p;
  const second = 3 * (q - 2 * p);
  const third = d - 3 * (q - p);
  let low = 0;
  let high = 1;
  for (let u = target / d; ; ) {
    const missing = target - u * (first + u * (second + u * third));
    if (missing === 0 || high - low <= Number.EPSILON) return u;
    if (missing > 0) low = u;
    else high = u;
    const speed = first + u * (2 * second + 3 * u * third);
    const step = (2 * missing) / (speed + Math.sqrt(speed * speed + 4 * (second + 3 * u * third) * missing));
    const next = u + step;
    if (next >= low && next <= high && Math.abs(third * step * step * step) <= Number.EPSILON * d) return next;
    u = next > low && next < high ? next : (low + high) / 2;
  }
}
