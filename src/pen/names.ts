/** What SVG, canvas and paper.js call the properties of a stroke. Under those names they would go unnoticed. */
// biome-ignore format: one property a line
export const STROKE_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['stroke-width', 'width'], ['strokeWidth', 'width'], ['lineWidth', 'width'],
  ['stroke-linecap', 'cap'], ['strokeLinecap', 'cap'], ['strokeCap', 'cap'], ['lineCap', 'cap'], ['linecap', 'cap'],
  ['stroke-linejoin', 'join'], ['strokeLinejoin', 'join'], ['strokeJoin', 'join'], ['lineJoin', 'join'], ['linejoin', 'join'],
  ['stroke-miterlimit', 'miterLimit'], ['strokeMiterlimit', 'miterLimit'], ['miterlimit', 'miterLimit'],
  ['stroke-dasharray', 'dashes'], ['strokeDasharray', 'dashes'], ['dashArray', 'dashes'], ['lineDash', 'dashes'], ['dash', 'dashes'],
  ['stroke-dashoffset', 'dashOffset'], ['strokeDashoffset', 'dashOffset'], ['lineDashOffset', 'dashOffset'],
]);
