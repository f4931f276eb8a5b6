/** Ever smaller drawings that still have a fault, each with that fault. */
export function* shrinking(drawing, faultOf) {
  // What is known about the whole drawing does not hold for a part of it.
  if (drawing.contours !== undefined) return;
  for (const operands of smaller(drawing.operands)) {
    const candidate = { ...drawing, operands };
    const fault = faultOf(candidate);
    if (!fault) continue;
    yield { drawing: candidate, fault };
    yield* shrinking(candidate, faultOf);
    return;
  }
}

/** Each way to drop one operand, one contour or one command. */
function* smaller(operands) {
  if (operands.length > 1) for (const i of operands.keys()) yield operands.toSpliced(i, 1);
  for (const [i, { d, fillRule }] of operands.entries()) {
    for (const parts of [d.split(/(?=M)/), d.split(/(?=[A-Y])/)]) {
      for (const k of parts.keys()) {
        const rest = parts.toSpliced(k, 1).join('');
        if (/^M.*[ACHLQV]/.test(rest)) yield operands.with(i, { d: rest, fillRule });
      }
    }
  }
}
