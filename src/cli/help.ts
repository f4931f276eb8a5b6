import { COMMANDS } from './commands/index.js';
import { table } from './output/format.js';

export function helpText(): string {
  const commands = table([...COMMANDS].map(([name, { parameters, summary }]) => [`  ${name} ${parameters}`, summary]));
  return `Usage: curveclip COMMAND INPUT... [FLAGS]

Commands:
${[...commands].join('\n')}

An input is path data, a file of path data, an .svg or .svgz file, file.svg#id for
one element or group, or - for standard input. Several inputs are one operand each;
given a single SVG, the operands are its shapes. Files that state their size line up
on the page. A length is in the user units of the first SVG, those of its viewBox,
unless it ends in mm, cm, in, pt, pc or px: a kerf is best given as 0.1mm.

What counts:
  --strokes paint          take strokes as the area that they paint; by default only fills count
  --strokes enclose        take unfilled outlines as the area that they enclose, as a laser cuts;
                           offset does so by default
  --exclude ID|COLOUR      leave out a shape, group or layer, or all of a colour; may be repeated
  --fill-rule RULE         nonzero (the default) or evenodd, for inputs that are path data
  --tolerance LENGTH       what counts as contact; for outline, offset and simplify, how far
                           the result may stray; for hit, the pick radius
  --max-crossings N        refuse outlines that cross more often; 13 or 20 million by default

For some commands:
  --keep SIDE              clip: inside (the default) or outside
  --merge                  visible: unite what has one colour
  --width LENGTH           outline: the stroke's width; by default the file's, or 1
  --cap CAP                outline: butt, round or square
  --dashes LENGTHS         outline: dashes and gaps, such as 4,2
  --dash-offset LENGTH     outline: how far into the dashes each line starts
  --join JOIN              outline, offset: miter, round or bevel; round by default for offset
  --miter-limit RATIO      outline, offset: longer miters are bevelled; 4 by default

Output:
  -o, --output FILE        write an SVG file with the input's page, colours, ids and layers,
                           or write it to standard output for -
  --svg FILE               the same as -o; for intersect, a picture of the contacts
  --json                   print JSON
  --precision DIGITS       the most decimals to write in a coordinate; fills stay clean
  --no-arcs                write arcs as cubics
  -q, --quiet              no warnings or progress
  -h, --help               print this help
  -v, --version            print the version

Examples:
  curveclip intersect "M0 0L50 50L0 100Z" "M25 50L75 50"
  curveclip intersect drawing.svg --svg contacts.svg
  curveclip union drawing.svg --exclude white -o merged.svg
  curveclip difference drawing.svg#plate drawing.svg#hole --precision 3
  curveclip clip "M-5 5H15" "M0 0H10V10H0Z" --keep outside
  curveclip outline "M0 0H10" --width 2 --cap round
  curveclip offset -0.5 drawing.svg --join miter -o smaller.svg
  curveclip visible drawing.svg --merge -o layers.svg
  curveclip hit drawing.svg 20 -5 --json

Exit codes:
  0  done, also when the answer is empty or there were warnings
  1  an input is unreadable, invalid or past a limit, or the output could not be written
  2  the command line is wrong
  3  no sound result could be computed; please report it`;
}
