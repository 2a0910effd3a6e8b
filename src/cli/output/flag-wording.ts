/** Phrases in which the library names its options, each with the wording for someone who has only flags. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/Pass the calendar option: .*$/, 'Give --calendar: cn, a country such as US, none, or a file.'],
  [/it needs the start option, .*$/, 'it needs --start.'],
  [/(?<=[Pp]ass (?:a later |an earlier )?)through(?=[.,])/, '--through'],
  [/A zone that you pass will stand in for it\.$/, 'Give --zone to stand in for it.'],
  [/(?<=needs a start with a time of day), not a date\.$/, ', such as --start "today 9:00".'],
  [/^workdayOffset(?= must)/, '--workday-offset'],
];

/** A finding's message for a person at the command line. JSON keeps the library's own words. */
export function inFlagWording(message: string): string {
  return REWORDINGS.reduce((text, [phrase, wording]) => text.replace(phrase, wording), message);
}
