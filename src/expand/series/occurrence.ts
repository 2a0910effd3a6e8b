import { DateTime } from 'luxon';
import { brand } from '../../diagnostics/brand.js';
import { refuse } from '../../diagnostics/error.js';
import { DefinedZone } from '../../engine/defined-zone.js';
import type { Instant } from '../../time/civil.js';
import { fixedZone } from '../../time/find-zone.js';
import type { Frame } from './frame.js';
import { LiteOccurrence, makeOccurrence } from './lite-occurrence.js';

/** One date or time of a series. It is immutable. */
export class Occurrence extends LiteOccurrence {
  /** @internal */
  static at(instant: Instant, frame: Frame): Occurrence {
    return makeOccurrence(Occurrence, instant, frame);
  }

  /** Where it ends, exclusively; `undefined` if the series has no duration. */
  override get end(): Occurrence | undefined {
    return this.endAs(Occurrence);
  }

  /**
   * A Luxon `DateTime` in the occurrence's zone, or in UTC if it has none. Luxon cannot know a text's own zone, and
   * gets its offset.
   *
   * @example
   * const first = expand('', { start: '2027-03-01T09:00', zone: 'Asia/Tokyo' }).at(0);
   * first.toDateTime().zoneName; // => 'Asia/Tokyo'
   *
   * @throws Nothing, except `unsupported-runtime` where there is no Intl, which Luxon needs.
   */
  toDateTime(): DateTime {
    if (typeof Intl === 'undefined')
      refuse('unsupported-runtime', 'This runtime has no Intl, which Luxon needs. Use toDate or toString.');
    const zone = this.frame.findZone();
    const { name } = zone instanceof DefinedZone ? fixedZone(this.utcOffset) : zone;
    return DateTime.fromMillis(this.epochMilliseconds, { zone: name });
  }
}

brand(Occurrence, 'Occurrence');
