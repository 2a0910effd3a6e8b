import { asciiUpper } from '../../../grammar/keywords.js';
import { utcValue } from '../../compose/time-values.js';
import { findingsOf, refuse } from '../../diagnostics/error.js';
import { warning, type Finding } from '../../diagnostics/finding.js';
import { quote } from '../../diagnostics/quote.js';
import { DefinedZone } from '../../engine/defined-zone.js';
import type { Component } from '../../syntax/outline.js';
import { nominalSeconds, printDuration, readDuration, withTimeMark } from '../../time/duration.js';
import { instantOf } from '../../time/moment.js';
import { readZone } from '../../time/read-zone.js';
import { printWall, readTime } from '../../time/time-text.js';
import { readTrigger, RELATIONS } from '../../time/trigger.js';
import { UTC, type Zone } from '../../time/zone.js';
import { propertiesOf, unescapeText, valueIn, type FileLine, type IcsProperty } from './file-lines.js';
import type { FileZones } from './file-zones.js';
import type { WrittenEvent } from './written-event.js';

/** A `VALARM` of an event or a to-do. */
export interface IcsAlarm {
  /** In upper case, such as `DISPLAY`, `AUDIO` or `EMAIL`. One that is `NONE` never rings. */
  readonly action: string | undefined;
  /** An offset such as `-PT15M`, or the ISO time of an alarm that rings once for the series. */
  readonly trigger: string;
  /** What an offset counts from. */
  readonly related: 'START' | 'END';
  /** How many more times it rings, each `duration` after the last. */
  readonly repeat: number;
  readonly duration: string | undefined;
  readonly description: string | undefined;
  /** Its other properties, in the order of the file. */
  readonly properties: readonly IcsProperty[];
}

/** A real alarm has a handful. */
export const MOST_REPEATS = 1000;
const OWN_FIELDS = ['ACTION', 'TRIGGER', 'REPEAT', 'DURATION', 'DESCRIPTION'];

/** Gives the zone that a `TZID` stands for, or refuses it. */
type ZoneReader = (name: string) => Zone;

/** A `TRIGGER`'s value in its tidy form. A time that has a zone is given in UTC. */
function triggerText({ value, parameters }: IcsProperty, zoneNamed: ZoneReader): string {
  const text = asciiUpper(value.trim());
  const time = readTime(text);
  if (time) {
    const zone = time.offset === undefined && parameters.TZID ? zoneNamed(parameters.TZID) : undefined;
    return zone || time.offset !== undefined ? utcValue(instantOf(time, zone ?? UTC)) : printWall(time.wall);
  }
  const sign = text.startsWith('-') ? '-' : '';
  const offset = sign + withTimeMark(text.replace(/^[+-]/, ''));
  if (!/^-?P/.test(offset))
    refuse('invalid-trigger', `A TRIGGER is an offset such as -PT15M, or a time in UTC, not ${quote(value)}.`);
  readTrigger(offset);
  return offset;
}

/** An alarm's `REPEAT` and `DURATION`. If they cannot be used, it still rings once. */
function repetitionOf(
  properties: readonly IcsProperty[],
  warn: (finding: Finding) => void,
): Pick<IcsAlarm, 'repeat' | 'duration'> {
  const count = valueIn(properties, 'REPEAT')?.trim() ?? '0';
  const pause = readDuration(withTimeMark(valueIn(properties, 'DURATION')?.trim() ?? ''));
  const once = { repeat: 0, duration: undefined };
  if (Number(count) === 0) return once;
  if (!/^\+?\d+$/.test(count) || !pause || nominalSeconds(pause) === 0) {
    warn(
      warning(
        'invalid-trigger',
        'REPEAT needs a whole number, and a DURATION such as PT5M. The alarm rings only once.',
      ),
    );
    return once;
  }
  if (Number(count) > MOST_REPEATS) warn(warning('cut-off', `The alarm is repeated only ${MOST_REPEATS} times.`));
  return { repeat: Math.min(Number(count), MOST_REPEATS), duration: printDuration(pause) };
}

function readAlarm({ lines }: Component<FileLine>, zoneNamed: ZoneReader, warn: (finding: Finding) => void): IcsAlarm {
  const properties = propertiesOf(lines);
  const trigger =
    properties.find(({ name }) => name === 'TRIGGER') ?? refuse('invalid-trigger', 'The alarm has no TRIGGER.');
  const written = asciiUpper(trigger.parameters.RELATED?.trim() ?? 'START');
  const related = RELATIONS.find((each) => each === written);
  const [action, description] = [valueIn(properties, 'ACTION'), valueIn(properties, 'DESCRIPTION')];
  return {
    action: action && asciiUpper(action.trim()),
    trigger: triggerText(trigger, zoneNamed),
    related: related ?? refuse('invalid-trigger', `RELATED must be START or END, not ${quote(written)}.`),
    ...repetitionOf(properties, warn),
    description: description && unescapeText(description),
    properties: properties.filter(({ name }) => !OWN_FIELDS.includes(name)),
  };
}

const NO_ALARMS: readonly IcsAlarm[] = Object.freeze([]);

/** An event's alarms. One that cannot be read is left out with a warning, and the event stays. */
export function readAlarms(written: WrittenEvent, fileZones: FileZones): readonly IcsAlarm[] {
  if (written.alarms.length === 0) return NO_ALARMS;
  function zoneNamed(name: string): Zone {
    const defined = fileZones.finderFor(written.calendar).find(name);
    return typeof defined === 'object' ? DefinedZone.of(defined) : readZone(name);
  }
  return written.alarms.flatMap((component) => {
    const warn = (finding: Finding): void => written.report(finding, component.first.number);
    try {
      return readAlarm(component, zoneNamed, warn);
    } catch (error) {
      for (const { code, text } of findingsOf(error)) warn(warning(code, `${text} The alarm is left out.`));
      return [];
    }
  });
}
