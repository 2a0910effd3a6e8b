import { isRecord } from '../../diagnostics/arguments.js';
import { findingsOf, refuse } from '../../diagnostics/error.js';
import { diagnosticOf } from '../../diagnostics/wording.js';
import { DAY } from '../../time/civil.js';
import { checkEventOptions, type EventInput, type EventOptions } from './event-input.js';
import { eventsIn, prepareEvents } from './event-source.js';
import { inLocalZone, readView } from './times/view.js';

/** The names of a feed's parameters, as in FullCalendar's options, and its limit. */
export interface FeedOptions extends EventOptions {
  readonly startParam?: string | undefined;
  readonly endParam?: string | undefined;
  readonly timeZoneParam?: string | undefined;
  /** The longest range to serve. Default: 1,100 days. */
  readonly maxDays?: number | undefined;
}

const LONGEST_BODY = 65_536;

async function readBody({ body }: Request): Promise<string> {
  const [reader, decoder] = [body?.getReader(), new TextDecoder()];
  let text = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if (text.length > LONGEST_BODY) refuse('too-long', `The request's body is longer than ${LONGEST_BODY} characters.`);
  }
  return text;
}

function readJson(text: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(text);
    if (isRecord(data)) return data;
  } catch {
    // Refused below, like any other body that is not an object.
  }
  return refuse('invalid-argument', "The request's body is not a JSON object.");
}

async function parametersOf(request: Request): Promise<Map<string, unknown>> {
  const body = request.method === 'POST' ? await readBody(request) : '';
  const isJson = body !== '' && request.headers.get('content-type')?.includes('json');
  return new Map([
    ...new URL(request.url).searchParams,
    ...(isJson ? Object.entries(readJson(body)) : new URLSearchParams(body)),
  ]);
}

/**
 * Serves the same events as `eventSource` as a JSON feed, by GET or POST. A bad or oversized range gets a 400.
 *
 * @example
 * const events = [{ title: 'Gym', rrule: 'DTSTART:20270301T090000\nRRULE:FREQ=WEEKLY' }];
 * const response = await feedHandler(events)(new Request('http://localhost/?start=2027-03-02&end=2027-03-09'));
 * (await response.json())[0].start; // => '2027-03-08T09:00:00'
 * feedHandler(events, { maxDays: 0 }); // throws invalid-argument
 *
 * @throws {RepeatFlagError} `invalid-argument` for a wrong option, or as eventSource does. The handler answers
 * and does not throw.
 */
export function feedHandler(
  events: readonly EventInput[],
  options: FeedOptions = {},
): (request: Request) => Promise<Response> {
  checkEventOptions(options, ['startParam', 'endParam', 'timeZoneParam', 'maxDays']);
  const { startParam = 'start', endParam = 'end', timeZoneParam = 'timeZone', maxDays = 1100 } = options;
  if (!(maxDays > 0)) refuse('invalid-argument', 'maxDays must be a number above 0.');
  const prepared = prepareEvents(events, options);

  return async (request) => {
    // Node's own IncomingMessage has a method and a url too.
    if (typeof request?.headers?.get !== 'function') refuse('invalid-argument', 'A feed handler takes a web Request.');
    if (!['GET', 'HEAD', 'POST'].includes(request.method))
      return new Response(null, { status: 405, headers: { allow: 'GET, HEAD, POST' } });
    try {
      const parameters = await parametersOf(request);
      const bound = (name: string): unknown => {
        const value = parameters.get(name) ?? refuse('invalid-argument', `The parameter ${name} is missing.`);
        // An offset's plus sign that was not escaped arrives as a space.
        return typeof value === 'string' ? value.replace(/(T[\d:.]+) (?=\d\d:?\d\d$)/, '$1+') : value;
      };
      const view = readView(bound(startParam), bound(endParam), parameters.get(timeZoneParam), [startParam, endParam]);
      const days = Math.ceil((view.end.wall - view.start.wall) / DAY);
      if (days > maxDays)
        refuse(
          'out-of-range',
          `The range from ${startParam} to ${endParam} is ${days} days long, and the limit is ${maxDays}.`,
        );
      return Response.json(eventsIn(prepared, inLocalZone(view, options.localZone)));
    } catch (error) {
      const [finding] = findingsOf(error).map(diagnosticOf);
      return Response.json({ code: finding?.code, message: finding?.message }, { status: 400 });
    }
  };
}
