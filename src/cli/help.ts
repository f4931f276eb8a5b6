import { COMMANDS } from './commands.js';
import { table } from './format.js';

export function helpText(): string {
  const commands = table([...COMMANDS].map(([name, { parameters, summary }]) => [`  ${name} ${parameters}`, summary]));
  return `Usage: curveclip COMMAND INPUT... [FLAGS]

Commands:
${[...commands].join('\n')}

An input is path data, a file of path data, an .svg or .svgz file, file.svg#id for
one element or group, or - for standard input. Several inputs are one operand each;
given a single SVG, the operands are its shapes.

Flags:
  --json                   print JSON
  -o, --output FILE        write the result as an SVG file, or to standard output for -
  --svg FILE               the same as -o; for intersect, a picture of the contacts
  --tolerance DISTANCE     what counts as contact; for hit, the pick radius
  --max-crossings N        refuse outlines that cross more often; 13 or 20 million by default
  --precision DIGITS       the most decimals to write in a coordinate; fills stay clean
  --fill-rule RULE         nonzero (the default) or evenodd, for inputs that are path data
  --keep SIDE              for clip: inside (the default) or outside
  --no-arcs                write arcs as cubics
  -q, --quiet              no warnings or progress
  -h, --help               print this help
  -v, --version            print the version

Examples:
  curveclip intersect "M0 0L50 50L0 100Z" "M25 50L75 50"
  curveclip intersect drawing.svg --svg contacts.svg
  curveclip union drawing.svg -o merged.svg
  curveclip difference drawing.svg#plate drawing.svg#hole --precision 3
  curveclip clip "M-5 5H15" "M0 0H10V10H0Z" --keep outside
  curveclip hit drawing.svg 20 -5 --json

Exit codes:
  0  done, also when the answer is empty or there were warnings
  1  an input is unreadable, invalid or past a limit, or the output could not be written
  2  the command line is wrong
  3  no sound result could be computed; please report it`;
}
