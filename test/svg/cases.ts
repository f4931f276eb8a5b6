// Drawings on a page of 50 by 50, each with the area that it paints. The browser tests render them too.
type Case = [name: string, body: string, area: number];

export const PAGE = 'width="50" height="50"';

const square = (attributes = '') => `<rect width="24" height="24" ${attributes}/>`;
const box = (x: number, y: number, width: number, height: number, attributes = 'fill="#fff"') =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${attributes}/>`;
const gradient = (stops: string, attributes = '') => `<linearGradient id="p" ${attributes}>${stops}</linearGradient>`;
const pattern = (body: string) => `<pattern id="p" width="1" height="1">${body}</pattern>`;
const masked = (body: string, attributes = '') =>
  `<mask id="m" ${attributes}>${body}</mask>${square('mask="url(#m)"')}`;
const SERVED = square('fill="url(#p)"');
const BACKED = square('fill="url(#p) red"');
const TWO_STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const SMALL_MASK = `<mask id="m">${box(0, 0, 5, 5)}</mask>`;

export const TRANSPARENCY: Case[] = [
  ['opacity', `${square('opacity="0"')}<rect x="8" y="8" width="8" height="8"/>`, 64],
  ['a little opacity', square('opacity=".1"'), 576],
  ['an ancestor', `<g style="opacity:0%"><g>${square('opacity="1"')}</g></g>`, 0],
  ['a use', `<defs>${square('id="s"')}</defs><use href="#s" opacity="-1"/>`, 0],
  ['fill-opacity', `<g fill-opacity="0">${square()}${box(30, 0, 2, 2, 'fill-opacity="1"')}</g>`, 4],
  ['only the fill', box(5, 5, 10, 10, 'fill-opacity="0" stroke="red" stroke-width="2"'), 80],
  ['only the stroke', box(5, 5, 10, 10, 'stroke-opacity="0" stroke="red" stroke-width="2"'), 100],
  ['fill and stroke', box(5, 5, 10, 10, 'stroke="red" stroke-width="2"'), 144],
  ...[
    'transparent',
    '#f000',
    '#FF000000',
    'rgba(1, 2, 3, 0)',
    'rgb(1 2 3 / 0%)',
    'rgb(1 2 3 / none)',
    'hsla(0, 50%, 50%, 0.0)',
    'oklch(0.5 0.1 20 / 0)',
    'color(srgb 1 0 0 / -1)',
    'color-mix(in srgb, transparent, #0000)',
    'light-dark(transparent, red)',
    'url(#gone) transparent',
  ].map((color): Case => [color, square(`fill="${color}"`), 0]),
  ['currentColor', `<g color="transparent">${square('fill="currentColor"')}</g>`, 0],
  ['a colour made from it', square('color="#0000" fill="rgb(from currentColor r g b)"'), 0],
  ['a filter', square('style="filter: blur(1px) opacity(0)"'), 0],
  ['visibility', square('visibility="collapse"'), 0],
  ['a gradient', gradient(TWO_STOPS) + SERVED, 576],
  ['a gradient with no stops', gradient('') + BACKED, 0],
  ['clear stops', gradient('<stop style="stop-opacity:0"/><stop offset="1" stop-color="#f000"/>') + SERVED, 0],
  [
    'borrowed stops',
    `<radialGradient id="q"><stop stop-opacity="0"/></radialGradient>${gradient('', 'href="#q"')}${SERVED}`,
    0,
  ],
  ['a gradient on a level line', `${gradient(TWO_STOPS)}<path d="M0 5H20" stroke="url(#p)" stroke-width="2"/>`, 0],
  [
    'one in user space',
    `${gradient(TWO_STOPS, 'gradientUnits="userSpaceOnUse"')}<path d="M0 5H20" stroke="url(#p)" stroke-width="2"/>`,
    40,
  ],
  ['a pattern', pattern(square()) + SERVED, 576],
  ['an empty pattern', pattern('') + SERVED, 0],
  ['a pattern of clear shapes', pattern(square('opacity="0"')) + BACKED, 0],
  ['a pattern with no tile', `<pattern id="p">${square()}</pattern>${SERVED}`, 0],
  ['a pattern that paints itself', pattern(SERVED) + SERVED, 0],
];

export const MASKS: Case[] = [
  ['white', masked(box(0, 0, 5, 5)), 25],
  ['empty', masked(''), 0],
  ['black alone', masked(box(0, 0, 5, 5, '')), 0],
  ['black on white', masked(box(0, 0, 10, 10) + box(2, 2, 4, 4, '')), 84],
  ['white on black', masked(box(2, 2, 4, 4, '') + box(0, 0, 10, 10)), 100],
  [
    'rings',
    masked([0, 1, 2, 3, 4, 5, 6].map((i) => box(i, i, 20 - 2 * i, 20 - 2 * i, i % 2 ? '' : 'fill="white"')).join('')),
    400 - 324 + 256 - 196 + 144 - 100 + 64,
  ],
  ['clear shapes', masked(box(0, 0, 5, 5) + box(0, 0, 9, 9, 'opacity="0"')), 25],
  ['a white stroke', masked('<path d="M0 5H20" stroke="rgb(100%,100%,100%)" stroke-width="2"/>'), 40],
  ['a black stroke', masked(box(5, 5, 10, 10, 'fill="#fff" stroke="#000" stroke-width="2"')), 64],
  [
    'a stroke under its fill',
    masked(box(5, 5, 10, 10, 'fill="#fff" stroke="#000" stroke-width="2" paint-order="stroke"')),
    100,
  ],
  ['a region', masked(box(0, 0, 30, 30), 'x="0" y="25%" width=".5" height=".25"'), 72],
  ['a region in user space', masked(box(0, 0, 30, 30), 'maskUnits="userSpaceOnUse" x="2" width="10%"'), 120],
  ['no region', masked(box(0, 0, 30, 30), 'width="0"'), 0],
  [
    'the default region cuts a wide stroke',
    `<mask id="m">${box(0, 0, 50, 50)}</mask>${box(10, 10, 10, 10, 'stroke="red" stroke-width="8" mask="url(#m)"')}`,
    144,
  ],
  ['a level line has no box', `${SMALL_MASK}<path d="M0 2H20" stroke="red" stroke-width="4" mask="url(#m)"/>`, 0],
  ['contents in the box', masked(box(0.5, 0, 0.25, 0.5), 'maskContentUnits="objectBoundingBox"'), 72],
  [
    'a clip inside',
    `<clipPath id="c">${box(0, 0, 2, 9)}</clipPath>${masked(`<g clip-path="url(#c)">${box(0, 0, 5, 5)}</g>`)}`,
    10,
  ],
  ['a mask inside', `<mask id="n">${box(0, 0, 2, 9)}</mask>${masked(`<g mask="url(#n)">${box(0, 0, 5, 5)}</g>`)}`, 10],
  ['itself inside', masked(box(0, 0, 5, 5, 'fill="#fff" mask="url(#m)"')), 25],
  ["the mask's own effects", masked(box(0, 0, 5, 5), 'opacity="0" transform="scale(2)"'), 25],
  [
    'a group',
    `${SMALL_MASK}<g mask="url(#m)" transform="scale(2)">${box(0, 0, 9, 2, '')}${box(0, 4, 9, 9, '')}</g>`,
    60,
  ],
  ['two masks', `<mask id="n">${box(3, 0, 9, 9)}</mask><g mask="url(#n)">${masked(box(0, 0, 5, 5))}</g>`, 10],
  [
    'copies',
    `${SMALL_MASK}<defs>${square('id="s"')}</defs><use href="#s" mask="url(#m)"/><use href="#s" x="10" mask="url(#m)"/>`,
    50,
  ],
  ['mask-image', SMALL_MASK + square('style="mask-image:url(#m)"'), 25],
  ['a mode', `<mask id="m">${box(0, 0, 5, 5, '')}</mask>${square('style="mask:url(#m) alpha"')}`, 25],
  ['a missing mask', square('mask="url(#gone)"'), 576],
  [
    "Figma's frame",
    `<g fill="none"><mask id="m" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="2" y="2" width="10" height="10">
    ${box(2, 2, 10, 10, 'fill="#D9D9D9"')}</mask><g mask="url(#m)">${square('fill="#1C1B1F"')}</g></g>`,
    100,
  ],
  [
    "Figma's inside stroke",
    `<g fill="none"><mask id="m" fill="white"><rect x="5" y="5" width="20" height="20"/></mask>
    ${box(5, 5, 20, 20, 'stroke="black" stroke-width="4" mask="url(#m)"')}</g>`,
    400 - 256,
  ],
  [
    "Figma's outside stroke",
    `<g fill="none"><mask id="m" maskUnits="userSpaceOnUse" x="3" y="3" width="24" height="24" fill="black">${box(3, 3, 24, 24)}
    <path d="M5 5H25V25H5Z"/></mask><path d="M5 5H25V25H5Z" stroke="black" stroke-width="4" mask="url(#m)"/></g>`,
    576 - 400,
  ],
];

const styled = (css: string) =>
  `<style>${css}</style>${box(0, 0, 1, 1, 'class="b"')}${box(2, 0, 1, 2, 'class="a"')}<g/>${box(4, 0, 1, 4, 'class="a"')}`;

export const STYLES: Case[] = [
  ['calc', '<rect width="40" height="30" style="width:calc(40px)"/>', 1200],
  ...['-1px', 'wide', '5 5', ''].map((value): Case => [`a width of ${value}`, square(`style="width:${value}"`), 576]),
  ['a valid width', square('style="width:10px;width:wide"'), 240],
  ['a width of auto', square('style="width:auto"'), 0],
  ['an inherited width', `<g style="width:5px">${square('style="width:inherit"')}</g>`, 120],
  ['an x of auto', '<rect x="45" width="10" height="10" style="x:auto"/>', 50],
  ['bare path data', '<path d="M0 0H9V9H0Z" style="d:M0 0H5V5H0Z"/>', 81],
  ['bad path data', `<path d="M0 0H9V9H0Z" style="d:path('M0 0H5V5H0ZL')"/>`, 81],
  ['display', square('display="none" style="display:sometimes"'), 0],
  ['display: contents', `<g style="display:contents" opacity="0" transform="scale(2)">${square()}</g>`, 576],
  ['opacity', square('opacity="0" style="opacity:1px"'), 0],
  ...['rgb(1,2)', 'hsl(red)', 'url(#p) bleu'].map(
    (value): Case => [value, square(`fill="none" style="fill:${value}"`), 0],
  ),
  ...['', 'scale(1),scale(1)', 'scale (1)', 'scale(1) far'].map(
    (value): Case => [`a transform of ${value}`, square(`transform="scale(2)" style="transform:${value}"`), 2304],
  ),
  ['a mask', SMALL_MASK + square('mask="url(#m)" style="mask:thin"'), 25],
  [
    'dashes',
    '<path d="M0 5H20" stroke="red" stroke-width="2" stroke-dasharray="5" style="stroke-dasharray:1,,9"/>',
    20,
  ],
  ['a variable that is no colour', `<g fill="none">${square('fill="red" style="--a:bleu;fill:var(--a)"')}</g>`, 0],
  ['the font shorthand', '<rect width="2em" height="1" style="font:italic 700 10px/2 serif"/>', 20],
  ['a comment in an attribute', square('fill="/* off */ none"'), 0],
  ['a nested svg', `<style>svg{width:100%}</style><svg width="10" height="10" style="x:45px">${square()}</svg>`, 100],
  [
    'a symbol',
    `<symbol id="s" style="width:1px">${square()}</symbol><use href="#s" width="10" style="width:2px"/>`,
    240,
  ],
  ['the place of a use', `<defs>${square('id="s"')}</defs><use href="#s" style="x:48px"/>`, 48],
  ['a url that is no paint', `<g id="p"/>${BACKED}`, 576],
  ['the same with no fallback', `<g id="p"/>${SERVED}`, 0],
  ['a pattern that cannot paint', `<pattern id="p"/>${BACKED}`, 576],
  [
    'context paint through two uses',
    `<defs>${square('id="s" fill="context-fill" stroke="none"')}<use id="u" href="#s" fill="context-stroke"/></defs>
    <use href="#u" stroke="teal" fill="none"/>`,
    576,
  ],
  ['context paint with no use', square('fill="context-fill"'), 0],
  ['commas in path data', '<path d="M10,10, L50,10, L50,50 Z"/>', 800],
  ...(
    [
      ['rect:nth-child(1 of .a)', 2],
      ['rect:nth-last-child(odd of .a, .b)', 5],
      [':nth-child(2 of :nth-child(n + 2 of rect))', 4],
      ['rect:nth-of-type(2n + 1)', 5],
      ['rect:last-of-type', 4],
      [':is(.b, :unheard-of)', 1],
      ['*|rect:has(+ g)', 2],
      ['.a:not(:hover, :disabled)', 6],
      ['.a, :nth-child(first)', 0],
      ['.a, :contains(x)', 0],
      ['.a, [class!=b]', 0],
      ['.a, #1', 0],
      ['.a, g >', 0],
    ] as const
  ).map(([selector, hidden]): Case => [selector, styled(`${selector}{fill:none}`), 7 - hidden]),
];

/** Each is written for `fill`, and comes to this colour and opacity. */
export const COLORS: [text: string, hex: string, opacity: number][] = [
  ['Teal', '#008080', 1],
  ['#F80', '#ff8800', 1],
  ['#ff880033', '#ff8800', 0.2],
  ['rgb(300, 0, 16)', '#ff0010', 1],
  ['rgba(100%, 20%, 0%, .6)', '#ff3300', 0.6],
  ['hsl(.5turn 100% 20%)', '#006666', 1],
  ['hwb(120 20% 20%)', '#33cc33', 1],
  ['lab(100 0 0)', '#ffffff', 1],
  ['color(display-p3 0 1 0)', '#00ff00', 1],
  ['color-mix(in srgb, red 20%, blue)', '#3300cc', 1],
];

/** The root's attributes, and the map from user units to the page that they make. */
export const PAGES: [attributes: string, matrix: number[]][] = [
  ['width="1in" height="2in" viewBox="1 2 8 16"', [12, 0, 0, 12, -12, -24]],
  ['style="width:1in;height:2in" width="5" height="5" viewBox="0 0 8 8"', [12, 0, 0, 12, 0, 48]],
  ['width="96" height="192" viewBox="0 0 8 8" preserveAspectRatio="none"', [12, 0, 0, 24, 0, 0]],
  ['width="96" height="192" viewBox="0 0 8 8" preserveAspectRatio="xMaxYMin slice"', [24, 0, 0, 24, -96, 0]],
  ['width="1in" height="1in"', [1, 0, 0, 1, 0, 0]],
  ['width="200" height="100" viewBox="0 0 20 10" transform="scale(1,-1)"', [10, 0, 0, -10, 0, 100]],
  ['width="200" height="100" style="transform:rotate(90deg);transform-origin:0 100%"', [0, 1, -1, 0, 100, 100]],
];
