import type { Line, Piece } from '../../../grammar/tree.js';
import { withTimeMark } from '../../time/duration.js';
import { printWall, readTime } from '../../time/time-text.js';
import { replacing } from '../read/reporter.js';
import { basicForm } from '../time-value.js';
import type { ProducerForm } from './form.js';

/** Google's birthdays have `20270814Z`. */
function dateWithZ(piece: Piece): ProducerForm | undefined {
  if (!/^\d{8}Z$/i.test(piece.text)) return undefined;
  return {
    covers: piece,
    message: 'A date has no Z, since it is in no zone.',
    fix: replacing(piece, piece.text.slice(0, -1)),
  };
}

/** `20270302T090000Z/PT1H/`. */
function straySlash(piece: Piece): ProducerForm | undefined {
  if (!/^[^/]+\/[^/]+\/$/.test(piece.text)) return undefined;
  return {
    covers: piece,
    message: 'A period does not end with a slash.',
    fix: replacing(piece, piece.text.slice(0, -1)),
  };
}

/** `P3600S` and `PT1W`, alone or at the end of a period. */
function misplacedTimeMark({ text, start, end }: Piece): ProducerForm | undefined {
  const covers = { start: start + text.indexOf('/') + 1, end };
  const written = text.slice(covers.start - start);
  const tidy = withTimeMark(written);
  if (tidy === written) return undefined;
  const message = `A T goes after weeks and days, and before hours, minutes and seconds: ${tidy}.`;
  return { covers, message, fix: replacing(covers, tidy) };
}

/** The form in one value of a line of dates or of a `DURATION`, if it has one. */
export function timeForm(piece: Piece, { kind }: Line): ProducerForm | undefined {
  if (kind === 'duration') return misplacedTimeMark(piece);
  return dateWithZ(piece) ?? (kind === 'dates' ? (straySlash(piece) ?? misplacedTimeMark(piece)) : undefined);
}

/** The form in an `UNTIL`, such as Kendo's `2027-03-02T09:00:00.000+01:00`. */
export function untilForm(piece: Piece): ProducerForm | undefined {
  const time = piece.value === undefined ? readTime(piece.text) : undefined;
  if (time?.offset === undefined) return dateWithZ(piece);
  const utc = `${basicForm(printWall(Math.floor(time.wall) - time.offset))}Z`;
  return {
    covers: piece,
    message: `UNTIL has no offset or fraction. In UTC it is ${utc}.`,
    fix: replacing(piece, utc),
  };
}
